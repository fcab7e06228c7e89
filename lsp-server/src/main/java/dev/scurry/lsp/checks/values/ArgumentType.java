package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** An argument that can't be of the type that a declaration file gives its parameter. */
public final class ArgumentType implements Check {

  private static final Set<String> BLANKS = Set.of("\"\"", "0", "false");

  private record Mismatch(Node argument, Signature signature, String message) {}

  @Override
  public void run(Findings findings) {
    Map<String, List<Mismatch>> alike = new LinkedHashMap<>();
    for (Node call : findings.nodes(Kind.CALL)) {
      if (call.hasParent(Kind.CHAIN)
          && CallSites.argument(call, 0) != null
          && !Uses.isTried(call)
          && isWorthTyping(findings, call)) {
        mismatchIn(findings, call)
            .ifPresent(
                found ->
                    alike.computeIfAbsent(found.message(), unused -> new ArrayList<>()).add(found));
      }
    }
    for (List<Mismatch> group : alike.values()) {
      for (Mismatch found : group) {
        Document home = found.signature().document();
        // What a file does again and again works, in some version of the game.
        if (group.size() <= Clusters.MOST_SLIPS || !home.isBundled() || home.isBuiltIn()) {
          findings
              .report(Code.ARGUMENT_TYPE, found.argument(), found.message())
              .see(found.signature(), "it is declared here");
        }
      }
    }
  }

  /** A routine call is looked at only for a string where another type may belong. */
  private static boolean isWorthTyping(Findings findings, Node call) {
    return !Commonplace.isCall(findings, call) || call.child(Kind.STRING) != null;
  }

  private static Optional<Mismatch> mismatchIn(Findings findings, Node call) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    List<Signature> likely = semantics.signatures(document, call);
    if (likely.isEmpty() || !likely.stream().allMatch(each -> each.document().isDeclaration())) {
      return Optional.empty();
    }
    List<Expr> arguments = new Link.Call(call).arguments();
    int count = arguments.size();
    ToIntFunction<Signature> fitting = signature -> countFitting(findings, signature, arguments);
    Signature closest =
        likely.stream()
            .filter(signature -> signature.accepts(count))
            .max(Comparator.comparingInt(fitting))
            .orElse(null);
    int index = closest == null ? count : fitting.applyAsInt(closest);
    if (closest == null || index == count) {
      return Optional.empty();
    }
    List<Signature> possible = semantics.allPossibleSignatures(document, call);
    if (possible.isEmpty()
        || possible.stream()
            .anyMatch(each -> each.accepts(count) && fitting.applyAsInt(each) == count)) {
      return Optional.empty();
    }
    Node argument = arguments.get(index).node();
    String message =
        "'%s' takes %s as argument %d, but is given %s"
            .formatted(
                closest.name(),
                semantics
                    .declaredTypeOf(closest, index)
                    .map(semantics::label)
                    .orElse("another type"),
                index + 1,
                semantics.label(semantics.typeOf(document, argument)));
    return Optional.of(new Mismatch(argument, closest, message));
  }

  /** How many arguments come before the first that is refused. */
  private static int countFitting(Findings findings, Signature signature, List<Expr> arguments) {
    int index = 0;
    while (index < arguments.size()
        && !refuses(findings, signature, index, arguments.get(index).node())) {
      index++;
    }
    return index;
  }

  private static boolean refuses(Findings findings, Signature signature, int index, Node argument) {
    // A table's methods are often copied into a class of the game.
    if (signature.declaredType(index) == null || argument.is(Kind.THIS)) {
      return false;
    }
    Semantics semantics = findings.semantics();
    Type given = semantics.typeOf(findings.document(), argument);
    return semantics.rejects(signature, index, given)
        && !standsForNothing(findings, signature, index, argument)
        && !(given.isInstance() && endsInAFit(findings, signature, index, argument));
  }

  /** A game's operator may give its right operand's class, as in {@code angles + Vector()}. */
  private static boolean endsInAFit(Findings findings, Signature signature, int index, Node sum) {
    return sum.is(Kind.BINARY)
        && !refuses(findings, signature, index, Objects.requireNonNull(sum.lastChild()));
  }

  /** Where a game takes an object or null, it takes what is no object for null. */
  private static boolean standsForNothing(
      Findings findings, Signature signature, int index, Node argument) {
    return BLANKS.contains(argument.text())
        && !signature.document().isBuiltIn()
        && findings.semantics().declaredTypeOf(signature, index).stream()
            .map(Type::runtimeTypes)
            .anyMatch(Set.of(RuntimeType.INSTANCE, RuntimeType.NULL)::equals);
  }
}
