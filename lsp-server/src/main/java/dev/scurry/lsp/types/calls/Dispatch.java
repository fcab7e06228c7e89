package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.slots.SlotLookup;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** Everything that a call could run, where inference settles for what it most likely runs. */
public final class Dispatch {
  private final Inference in;

  public Dispatch(Inference inference) {
    this.in = inference;
  }

  /** The functions; none if the call may reach something that we can't see. */
  public List<Node> allTargets(Node call) {
    Node callee = CallSites.callee(call);
    Type type = in.typeOf(callee);
    Node name = NamePaths.nameToken(callee);
    if (name != null && in.variable(name) == null) {
      type = type.or(alternatives(name));
    }
    List<Node> targets = new ArrayList<>();
    for (Value value : type.withoutNull().values()) {
      List<Node> functions = in.calls.targets(Type.of(value), callee);
      if (functions.isEmpty()) {
        return List.of();
      }
      targets.addAll(functions);
    }
    return type.isPartial() ? List.of() : targets;
  }

  /** What else the slot may hold: a namesake in another file, or in another dialect. */
  private Type alternatives(Node name) {
    String text = NamePaths.text(name);
    Type owner = in.slots.ownerOf(name);
    List<Declaration> declarations = in.slots.declarationsOf(name, owner);
    boolean isOwn = in.members.isDeclaredByScript(owner, text);
    if (declarations.isEmpty() || !(isOwn || isFullySeen(owner, name))) {
      return Type.UNKNOWN;
    }
    Type type = in.contents.ofAll(declarations);
    if (declarations.get(0).document().isBuiltIn() && in.members.isDialectOpen(name)) {
      type = type.or(Type.union(owner.values(), value -> inAnyDialect(value, text)));
    }
    return type;
  }

  /** A global or built-in is reached only if {@code this} has no slot of that name. */
  private boolean isFullySeen(Type owner, Node name) {
    if (!SlotLookup.fallsBackToRoot(name)) {
      return owner.isComplete();
    }
    String text = NamePaths.text(name);
    boolean hasNamesake =
        in.catalog.has(Relation.MEMBER, text) || in.catalog.has(Relation.ADDED, text);
    return owner.has(new Value.Root())
        ? owner.isComplete() || !hasNamesake
        : in.openness.isSeen(owner);
  }

  private Type inAnyDialect(Value owner, String name) {
    Type type = Type.NOTHING;
    for (Dialect dialect : Dialect.PRESETS) {
      type =
          type.or(
              in.contents.ofAll(in.members.builtIn(owner, dialect).getOrDefault(name, List.of())));
      Declaration global = in.library.globals(dialect).get(name);
      if (global != null) {
        type = type.or(in.contents.of(global));
      }
    }
    return type;
  }
}
