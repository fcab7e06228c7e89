package dev.scurry.lsp.types.loaders;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.platform.Loader;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Patches to a script's object: {@code hook("path", function(q) {...})}. In there a method is
 * replaced by a wrapper, {@code q.f = @(original) function(a) {...}}, which is given the method and
 * returns its successor.
 */
public final class ScriptHooks {
  private final Inference in;

  public ScriptHooks(Inference inference) {
    this.in = inference;
  }

  /** The object, or the method that is replaced; null if the function is no hook and no wrapper. */
  public @Nullable Type firstParameterOf(Node function) {
    if (isHook(function)) {
      return in.scripts.objectNamedBy(Objects.requireNonNull(function.parent()));
    }
    Node slot = wrappedSlot(function);
    return slot == null ? null : in.slots.typeOf(slot, in.slots.ownerOf(slot)).partial();
  }

  /** The name of the variable or slot that a function ends up in, through a wrapper if need be. */
  public @Nullable Node slotOf(Node function) {
    // For the sake of stack traces, a successor is often written `{ function f() {} }.f`.
    Node table = function.is(Kind.METHOD) ? function.parent() : null;
    Node access = table != null && table.is(Kind.TABLE) ? NamePaths.nextLink(table) : null;
    Node result = NamePaths.whole(access != null ? access : function);
    boolean isReturned = result.hasParent(Kind.LAMBDA) || result.hasParent(Kind.RETURN_STATEMENT);
    Node slot = isReturned ? wrappedSlot(NamePaths.enclosingFunction(result)) : null;
    return slot != null ? slot : Holders.holder(function);
  }

  /** The parameters by which hooks know an object. */
  public List<Function.Parameter> parametersGiven(Value object) {
    String stem = in.scripts.stemOf(object);
    if (stem.isEmpty()) {
      return List.of();
    }
    List<Function.Parameter> parameters = new ArrayList<>(0);
    for (Node call : in.scripts.callsNaming(stem, in.scripts.loadersThat(Loader.Role.HOOKS))) {
      Node hook = CallSites.argument(call, 1);
      if (hook != null && hook.kind().isFunction()) {
        new Function(hook).parameters().stream().limit(1).forEach(parameters::add);
      }
    }
    return parameters;
  }

  private boolean isHook(Node function) {
    Node call = function.parent();
    return call != null && call.is(Kind.CALL) && in.scripts.roleOf(call) == Loader.Role.HOOKS;
  }

  private @Nullable Node wrappedSlot(Node wrapper) {
    if (!wrapper.is(Kind.LAMBDA)
        || !wrapper.hasParent(Kind.ASSIGNMENT)
        || !isHook(NamePaths.enclosingFunction(wrapper))) {
      return null;
    }
    Node slot = Holders.holder(wrapper);
    return slot != null && NamePaths.receiverOf(slot) != null && !NameTokens.declares(slot)
        ? slot
        : null;
  }
}
