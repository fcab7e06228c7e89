package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code this} is in each function, judged by where the function is written or stored. */
public final class ThisTypes {
  private static final Set<String> REBINDING = Set.of("bindenv", "call", "pcall");

  private final Inference in;
  private final Solver.Memo<Node, Type> types;

  public ThisTypes(Inference inference) {
    this.in = inference;
    this.types = inference.solver.types();
  }

  public Type thisAt(Node node) {
    Node function = NamePaths.enclosingFunction(node);
    return function.is(Kind.FILE) ? Type.ROOT : types.get(function, () -> compute(function));
  }

  private Type compute(Node function) {
    Type documented = in.docTypes.tagged(function, "this");
    if (documented != null) {
      return documented;
    }
    Node bound = boundEnvironment(function);
    if (bound != null) {
      return in.typeOf(bound);
    }
    Node holder = in.hooks.slotOf(function);
    if (holder == null) {
      // Whoever calls it decides. Most often that is code with the same `this` as its author's.
      return thisAt(function).partial();
    }
    return whereStored(function, holder).or(givenLater(function, holder));
  }

  private Type whereStored(Node function, Node holder) {
    Declaration slot = in.declaration(holder);
    if (slot.isVariable() || (holder.is(Kind.NAME) && in.variable(holder) != null)) {
      return thisAt(function).partial();
    }
    Type owner = in.slots.ownerOf(holder);
    if (slot.isStatic()) {
      return owner;
    }
    return owner.map(
        value -> Type.of(value.receiver()).partialIf(in.proves && in.escapes.lends(value, slot)));
  }

  /** What the function's own file passes in {@code f.bindenv(x)} or {@code f.call(x)}. */
  private Type givenLater(Node function, Node holder) {
    Type type = Type.NOTHING;
    for (Occurrence use :
        in.catalog.find(in.documentOf(function), Relation.USED, NamePaths.text(holder))) {
      Node access = REBINDING.contains(use.detail()) ? NamePaths.expressionOf(use.token()) : null;
      Node call = access == null ? null : NamePaths.nextLink(access);
      Node environment = call == null || !call.is(Kind.CALL) ? null : CallSites.argument(call, 0);
      if (access != null
          && environment != null
          && in.typeOf(new Link.Access(access).receiver()).has(new Value.FunctionAt(function))) {
        type = type.or(in.typeOf(environment));
      }
    }
    return type;
  }

  private static @Nullable Node boundEnvironment(Node function) {
    Expr environment = new Function(function).environment();
    if (environment != null) {
      return environment.node();
    }
    Node call = CallSites.methodCallOn(function);
    return call != null && CallSites.calleeName(call).equals("bindenv")
        ? CallSites.argument(call, 0)
        : null;
  }
}
