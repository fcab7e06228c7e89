package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.LocalVariable;
import dev.scurry.syntax.traits.Behaviour;
import java.util.Objects;

/**
 * A function that is bound to an object which nothing else holds. In C, the object dies at once.
 */
public final class TemporaryEnvironment implements Check {
  @Override
  public void run(Findings findings) {
    if (findings.document().dialect().has(Behaviour.STRONG_BINDENV)) {
      return;
    }
    for (Node call : findings.nodes(Kind.CALL)) {
      Node object =
          CallSites.calleeName(call).equals("bindenv") ? CallSites.argument(call, 0) : null;
      if (object != null && (isNew(object, findings) || diesAtReturn(object, call, findings))) {
        report(findings, object);
      }
    }
    for (Node environment : findings.nodes(Kind.ENVIRONMENT)) {
      Expr object = new Function(Objects.requireNonNull(environment.parent())).environment();
      if (object != null && isNew(object.node(), findings)) {
        report(findings, object.node());
      }
    }
  }

  private static boolean isNew(Node object, Findings findings) {
    Node tip = NamePaths.tip(object);
    return switch (tip.kind()) {
      case TABLE, ARRAY, CLASS_EXPRESSION -> true;
      case UNARY -> new Expr.Unary(tip).operator() == Kind.CLONE;
      case CALL -> {
        Node receiver = CallSites.callReceiver(tip);
        yield (receiver != null && CallSites.calleeName(tip).equals("setdelegate"))
            ? isNew(receiver, findings)
            : makesALoneInstance(tip, findings);
      }
      default -> false;
    };
  }

  private static boolean makesALoneInstance(Node call, Findings findings) {
    Semantics semantics = findings.semantics();
    Type callee = semantics.typeOf(findings.document(), CallSites.callee(call));
    return callee.isSurely(RuntimeType.CLASS)
        && semantics.canSeeAllOf(callee)
        && semantics.signatures(findings.document(), call).stream()
            .noneMatch(constructor -> mayStoreThis(constructor.function()));
  }

  private static boolean mayStoreThis(Node node) {
    return node.is(Kind.CALL)
        || (node.is(Kind.THIS) && NamePaths.nextLink(node) == null)
        || node.children().stream().anyMatch(TemporaryEnvironment::mayStoreThis);
  }

  /** {@code local state = {}; return f.bindenv(state)}. */
  private static boolean diesAtReturn(Node object, Node call, Findings findings) {
    LocalVariable variable =
        object.is(Kind.NAME) ? findings.document().bindings().variable(object) : null;
    if (variable == null
        || variable.origin() != LocalVariable.Origin.LOCAL
        || variable.isCaptured()
        || !NamePaths.whole(call).hasParent(Kind.RETURN_STATEMENT)) {
      return false;
    }
    Node value = new Declaration(findings.document(), variable.declaration()).value();
    return value != null
        && isNew(value, findings)
        && variable.uses().stream()
            .allMatch(
                use ->
                    use.equals(object)
                        || (NamePaths.nextLink(use) != null
                            && CallSites.methodCallOn(use) == null));
  }

  private static void report(Findings findings, Node object) {
    findings.report(
        Code.TEMPORARY_ENVIRONMENT,
        object,
        "a function holds its environment weakly and nothing else keeps this one, so in C 'this' will be null");
  }
}
