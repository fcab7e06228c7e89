package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Everything that a call could run, where inference settles for what it most likely runs. */
final class Dispatch {
  private static final int MOST_NAMESAKES = 100;

  private final Inference in;
  private final Openness openness;

  Dispatch(Inference inference, Openness openness) {
    this.in = inference;
    this.openness = openness;
  }

  /** The functions; none if the call may reach something that we can't see. */
  List<Node> allTargets(Node call) {
    Node callee = Paths.callee(call);
    Type type = in.typeOf(callee);
    Node name = Paths.nameToken(callee);
    if (name != null && in.variable(name) == null) {
      type = type.or(alternatives(name));
    }
    List<Node> targets = new ArrayList<>();
    for (Value value : type.values()) {
      List<Node> functions = in.calls.targets(Type.of(value), callee);
      if (functions.isEmpty() && value != Value.Plain.NULL) {
        return List.of();
      }
      targets.addAll(functions);
    }
    return targets;
  }

  /** What else the slot may hold: a namesake in another file, an override, a replacement. */
  private Type alternatives(Node name) {
    String text = Paths.text(name);
    Type owner = in.slots.ownerOf(name);
    List<Declaration> declarations = in.slots.declarationsOf(name, owner);
    boolean isOwn = in.members.isDeclaredByScript(owner, text);
    if (declarations.isEmpty()
        || isReplaced(text, declarations)
        || !(isOwn
            ? owner.isComplete() || Slots.fallsBackToRoot(name)
            : isFullySeen(owner, name))) {
      return Type.UNKNOWN;
    }
    Type type = in.members.typeOfAll(declarations);
    for (Value value : owner.values()) {
      if (Members.holderOfMembers(value) instanceof Value.Created created) {
        type = type.or(in.members.typeOfAll(openness.overrides(created, text)));
      }
      if (declarations.get(0).document().isBuiltIn() && hasNoSetDialect(name)) {
        type = type.or(inAnyDialect(value, text));
      }
    }
    return type;
  }

  /** A global or built-in is reached only if {@code this} has no slot of that name. */
  private boolean isFullySeen(Type owner, Node name) {
    if (!Slots.fallsBackToRoot(name)) {
      return owner.isComplete();
    }
    String text = Paths.text(name);
    boolean hasNamesake =
        in.catalog.has(Relation.MEMBER, text) || in.catalog.has(Relation.ADDED, text);
    return owner.has(new Value.Root())
        ? owner.isComplete() || !hasNamesake
        : openness.isSeen(owner);
  }

  private boolean isReplaced(String name, List<Declaration> declarations) {
    List<Occurrence> writes = in.catalog.find(Relation.ASSIGNED, name);
    if (writes.size() > MOST_NAMESAKES) {
      return true;
    }
    for (Occurrence write : writes) {
      Node token = in.catalog.token(write);
      if (in.variable(token) == null) {
        List<Declaration> written = in.slots.declarationsOf(token);
        if (written.isEmpty() || !Collections.disjoint(written, declarations)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasNoSetDialect(Node at) {
    return in.catalog.documentOf(at).configuration().dialect() == null;
  }

  private Type inAnyDialect(Value owner, String name) {
    Type type = Type.NOTHING;
    for (Dialect dialect : Dialect.PRESETS) {
      type =
          type.or(
              in.members.typeOfAll(
                  in.members.builtIn(owner, dialect).getOrDefault(name, List.of())));
      Declaration global = in.globals.builtIns(dialect).get(name);
      if (global != null) {
        type = type.or(in.slots.typeOf(global));
      }
    }
    return type;
  }
}
