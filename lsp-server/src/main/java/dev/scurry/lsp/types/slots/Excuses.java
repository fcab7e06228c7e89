package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Node;
import java.util.function.Predicate;

/** Looks for signs that a member which lookup has not found is there after all, or may be. */
final class Excuses {
  /** With more places than this to examine, one of them is assumed to be such a sign. */
  private static final int MOST_EXAMINED = 24;

  private final Inference in;

  Excuses(Inference inference) {
    this.in = inference;
  }

  boolean exist(Type receiver, Node token) {
    boolean canGainSlots =
        receiver.values().stream()
            .anyMatch(
                value ->
                    value.holder() instanceof Value.Created || value instanceof Value.RecordOf);
    return any(Relation.TESTED, token, test -> tests(test, receiver, token))
        || (canGainSlots && any(Relation.ADDED, token, write -> mayAddTo(receiver, write)))
        || (receiver.runtimeTypes().contains(RuntimeType.TABLE)
            && any(Relation.GLOBAL, token, write -> mayAddTo(receiver, write)));
  }

  private boolean any(Relation relation, Node token, Predicate<Node> test) {
    String name = NamePaths.text(token);
    return in.catalog.count(relation, name) > MOST_EXAMINED
        || in.catalog.find(relation, name).stream().map(in.catalog::token).anyMatch(test);
  }

  /** {@code "name" in x} excuses that name on what {@code x} is, or on what is spelt as it is. */
  private boolean tests(Node string, Type receiver, Node token) {
    Node tested = NamePaths.receiverOf(string);
    Node used = NamePaths.receiverOf(token);
    if (tested == null) {
      return true;
    }
    String key = NamePaths.key(tested);
    boolean isSpeltAlike = key.equals(used == null ? "this" : NamePaths.key(used));
    boolean isNear = NamePaths.enclosingFunction(string).equals(NamePaths.enclosingFunction(token));
    return (isSpeltAlike && (isNear || !key.equals("this")))
        || overlaps(in.typeOf(tested), receiver);
  }

  private boolean mayAddTo(Type receiver, Node write) {
    Type owner = in.slots.ownerOf(write);
    return (owner.isPartial() && !owner.isTheHosts())
        || owner.has(RuntimeType.TABLE)
        || owner.has(RuntimeType.CLASS)
        || overlaps(owner, receiver);
  }

  private boolean overlaps(Type some, Type others) {
    for (Value one : some.withoutNull().values()) {
      for (Value other : others.values()) {
        if (in.ancestry.isOrExtends(one, other) || in.ancestry.isOrExtends(other, one)) {
          return true;
        }
      }
    }
    return false;
  }
}
