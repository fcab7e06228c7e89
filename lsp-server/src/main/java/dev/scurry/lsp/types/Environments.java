package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import org.jspecify.annotations.Nullable;

/** What {@code this} is in each function, judged by where the function is written or stored. */
final class Environments {
  private final Inference in;
  private final Solver.Memo<Node, Type> types;

  Environments(Inference inference) {
    this.in = inference;
    this.types = inference.solver.typeMemo();
  }

  Type thisAt(Node node) {
    return thisIn(Paths.enclosingFunction(node));
  }

  Type thisIn(Node function) {
    return function.is(Kind.FILE) ? Type.ROOT : types.get(function, () -> compute(function));
  }

  private Type compute(Node function) {
    Type documented = in.docTypes.tagged(function, "this", Type.UNKNOWN);
    if (documented != null) {
      return documented;
    }
    Node bound = boundEnvironment(function);
    if (bound != null) {
      return in.typeOf(bound);
    }
    Node holder = Paths.holder(function);
    Declaration slot = holder == null ? null : in.declaration(holder);
    if (holder == null || slot == null || slot.isVariable() || isLocal(holder)) {
      // Whoever calls it decides. Most often that is code with the same `this` as its author's.
      return thisAt(function).orOther();
    }
    Type owner = in.slots.ownerOf(holder);
    if (slot.isStatic()) {
      return owner;
    }
    return owner.map(v -> Type.of(v instanceof Value.ClassAt c ? new Value.InstanceOf(c) : v));
  }

  private boolean isLocal(Node token) {
    return token.is(Kind.NAME) && in.variable(token) != null;
  }

  private static @Nullable Node boundEnvironment(Node function) {
    Expr environment = new Function(function).environment();
    if (environment != null) {
      return environment.node();
    }
    Node call = Paths.methodCallOn(function);
    return call != null && Paths.calleeName(call).equals("bindenv")
        ? Paths.argument(call, 0)
        : null;
  }
}
