package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** {@code list.filter(@(x) x > 0)}: a function that can't take what an array's method gives it. */
public final class CallbackCount implements Check {
  /** The methods that pass two arguments in every dialect, and what those are. */
  private static final Map<String, String> PASSED =
      Map.of(
          "filter", "an index and an element",
          "sort", "two elements",
          "reduce", "the result so far and an element");

  @Override
  public void run(Findings findings) {
    for (Node call : findings.nodes(Kind.CALL)) {
      Node callback = CallSites.argument(call, 0);
      if (callback == null || !callback.kind().isFunction() || callback.hasErrors()) {
        continue;
      }
      String method = CallSites.calleeName(call);
      if (PASSED.containsKey(method)
          && !Signature.of(findings.document(), callback).accepts(2)
          && isOnAnArray(findings, call)) {
        findings.report(
            Code.ARGUMENT_COUNT,
            Objects.requireNonNullElse(callback.child(Kind.PARAMETERS), callback),
            "'%s' calls this function with 2 arguments: %s".formatted(method, PASSED.get(method)));
      }
    }
  }

  /** An unknown value is taken for an array if no other such method takes a function alone. */
  private static boolean isOnAnArray(Findings findings, Node call) {
    Node receiver = CallSites.callReceiver(call);
    if (receiver == null || CallSites.argument(call, 1) != null) {
      return false;
    }
    Semantics semantics = findings.semantics();
    Type type = semantics.typeOf(findings.document(), receiver).withoutNull();
    if (!type.isUnknown()) {
      return type.runtimeTypes().equals(Set.of(RuntimeType.ARRAY));
    }
    return Stream.of(Relation.MEMBER, Relation.ADDED)
        .flatMap(
            relation -> semantics.catalog().find(relation, CallSites.calleeName(call)).stream())
        .filter(slot -> !slot.document().isBuiltIn())
        .map(slot -> semantics.typeOf(new Declaration(slot.document(), slot.token())))
        .flatMap(method -> semantics.signatures(method, findings.document()).stream())
        .noneMatch(signature -> signature.accepts(1));
  }
}
