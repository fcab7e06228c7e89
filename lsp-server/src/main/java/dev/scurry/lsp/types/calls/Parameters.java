package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.declared.TypeContext;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What a function's parameters are given: as declared, or else by all that calls it. */
public final class Parameters {
  /** How many functions a callback is followed through, each passing it to the next. */
  private static final int MOST_HOPS = 2;

  private record Parameter(Node function, int index) {}

  private final Inference in;
  private final Solver.Memo<Parameter, Type> types;

  public Parameters(Inference inference) {
    this.in = inference;
    this.types = inference.solver.searches();
  }

  public Type typeOf(Node function, int index) {
    Type documented = in.docTypes.parameter(TypeContext.of(function), index);
    if (in.documentOf(function).isDeclaration()) {
      return documented == null ? Type.UNKNOWN : documented;
    }
    return in.docTypes.orInferred(
        documented,
        () -> types.get(new Parameter(function, index), () -> inferred(function, index)));
  }

  private Type inferred(Node function, int index) {
    Type hooked = index == 0 ? in.hooks.firstParameterOf(function) : null;
    if (hooked != null) {
      return hooked;
    }
    Type type = Type.NOTHING;
    boolean overrides = false;
    for (Node model : in.overriding.modelsOf(function)) {
      if (index < new Function(model).parameters().size()) {
        type = type.or(typeOf(model, index));
        overrides = true;
      }
    }
    if (type.isPartial() && !in.speculates) {
      return type;
    }
    Callers.Uses uses = in.callers.of(function);
    boolean isUnused = !overrides && uses.calls().isEmpty() && uses.handings().isEmpty();
    boolean isComplete = uses.isComplete() && !isUnused;
    // What the game declares that it passes holds, whoever else may call the function too.
    if (overrides
        && type.isComplete()
        && uses.calls().isEmpty()
        && in.overriding.isCalledByHost(function)) {
      return type;
    }
    if (!isComplete && !in.speculates) {
      return Type.UNKNOWN;
    }
    Expr fallback = new Function(function).parameters().get(index).defaultValue();
    type =
        type.or(in.typeOfOptional(fallback == null ? null : fallback.node()))
            .or(passedIn(uses.calls(), index))
            .or(Type.union(uses.handings(), handing -> passedBy(handing, index, 0)));
    if (type.isUnknown() && !isComplete) {
      type = type.or(passedIn(uses.probableCalls(), index));
    }
    // That no caller passes more than null today is no reason to call the function wrong.
    return type.partialIf(!isComplete || type.isSurelyNull());
  }

  private Type passedIn(List<Node> calls, int index) {
    return Type.union(calls, call -> in.typeOfOptional(CallSites.argument(call, index)));
  }

  /** What a function is called with by the code that an expression gives it to. */
  private Type passedBy(Node handing, int index, int hops) {
    Node next = NamePaths.nextLink(handing);
    Node rebinding = CallSites.methodCallOn(handing);
    if (next != null && next.is(Kind.CALL)) {
      return in.typeOfOptional(CallSites.argument(next, index));
    }
    if (rebinding != null && Set.of("call", "pcall").contains(CallSites.calleeName(rebinding))) {
      return in.typeOfOptional(CallSites.argument(rebinding, index + 1));
    }
    Node carrier = Holders.carrier(handing);
    if (hops > MOST_HOPS) {
      return Type.UNKNOWN;
    }
    if (carrier.hasParent(Kind.CALL)) {
      return passedToCallback(carrier, index, hops);
    }
    Node holder = in.speculates ? Holders.holder(carrier) : null;
    return holder == null ? Type.UNKNOWN : passedThrough(holder, index);
  }

  private Type passedToCallback(Node argument, int index, int hops) {
    Node call = Objects.requireNonNull(argument.parent());
    Type type = Type.NOTHING;
    for (Node target : in.calls.targets(call)) {
      TypeContext site = new TypeContext(target, call, in.calls.receiverOf(call));
      type = type.or(in.docTypes.callbackParameter(site, CallSites.argumentIndex(argument), index));
    }
    if (!type.equals(Type.NOTHING) || !in.speculates) {
      return type.partialIf(type.isUnknown() || in.typeOf(CallSites.callee(call)).isPartial());
    }
    for (LocalVariable parameter : in.callers.parametersFor(argument)) {
      type = type.or(Type.union(parameter.uses(), use -> passedBy(use, index, hops + 1)));
    }
    return type.partial();
  }

  /** A callback that is kept in a slot or a local is called by that name, most likely nearby. */
  private Type passedThrough(Node holder, int index) {
    Type type = Type.UNKNOWN;
    for (Occurrence use :
        in.catalog.find(in.documentOf(holder), Relation.CALLED, NamePaths.text(holder))) {
      Node token = use.token();
      Node call = NamePaths.nextLink(NamePaths.expressionOf(token));
      if (call != null && Objects.equals(in.variable(token), in.variable(holder))) {
        type = type.or(in.typeOfOptional(CallSites.argument(call, index)));
      }
    }
    return type;
  }
}
