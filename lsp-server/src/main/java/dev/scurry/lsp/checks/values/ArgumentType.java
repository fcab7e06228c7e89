package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** An argument that can't be of the type that a declaration file gives its parameter. */
public final class ArgumentType implements Check {
  @Override
  public void run(Findings findings) {
    Semantics semantics = findings.semantics();
    for (Node call : findings.nodes(Kind.CALL)) {
      if (!call.hasParent(Kind.CHAIN) || Paths.argument(call, 0) == null || Uses.isTried(call)) {
        continue;
      }
      List<Signature> likely = semantics.signatures(findings.document(), call);
      if (!likely.isEmpty() && likely.stream().allMatch(each -> each.document().isDeclaration())) {
        check(findings, call, likely);
      }
    }
  }

  private static void check(Findings findings, Node call, List<Signature> likely) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    List<Expr> arguments = new Link.Call(call).arguments();
    List<Type> types =
        arguments.stream().map(each -> semantics.typeOf(document, each.node())).toList();
    Optional<Signature> closest =
        likely.stream()
            .filter(signature -> signature.accepts(types.size()))
            .max(Comparator.comparingInt(signature -> firstRejected(semantics, signature, types)));
    int index =
        closest.map(signature -> firstRejected(semantics, signature, types)).orElse(types.size());
    if (index == types.size()) {
      return;
    }
    List<Signature> possible = semantics.allPossibleSignatures(document, call);
    if (possible.isEmpty()
        || possible.stream()
            .anyMatch(
                each ->
                    each.accepts(types.size())
                        && firstRejected(semantics, each, types) == types.size())) {
      return;
    }
    Signature signature = closest.orElseThrow();
    String wanted =
        semantics.declaredTypeOf(signature, index).map(semantics::label).orElse("another type");
    String message =
        "'%s' takes %s for '%s', but is given %s"
            .formatted(
                signature.name(),
                wanted,
                signature
                    .parameters()
                    .get(Math.min(index, signature.parameters().size() - 1))
                    .name(),
                semantics.label(types.get(index)));
    findings
        .report(Code.ARGUMENT_TYPE, arguments.get(index).node(), message)
        .see(signature, "it is declared here");
  }

  /** The number of arguments, if all fit. */
  private static int firstRejected(Semantics semantics, Signature signature, List<Type> types) {
    int index = 0;
    while (index < types.size() && !semantics.rejects(signature, index, types.get(index))) {
      index++;
    }
    return index;
  }
}
