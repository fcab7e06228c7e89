package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What happens to a value after it is made: the slots, elements and delegates that it gets. */
public final class Mutations {
  /** With no more writes of a slot's name than this, each is examined, whatever its receiver. */
  private static final int FEW_WRITES = 8;

  private static final int MOST_EXAMINED = 32;

  /** The expressions for a value in some writes to it, and whether those are all. */
  public record Writes(List<Node> receivers, boolean isComplete) {}

  private final Inference in;
  private final Solver.Memo<Value, List<Declaration>> added;
  private final Solver.Memo<Value, List<Declaration>> loaded;
  private final Solver.Memo<Value, Boolean> computed;

  public Mutations(Inference inference) {
    this.in = inference;
    this.added = inference.solver.lists();
    this.loaded = inference.solver.lists();
    this.computed = inference.solver.memo(false, unused -> true);
  }

  /** A quick test, which for most names makes the search below needless. */
  boolean mayAdd(Value owner, String name) {
    return in.catalog.has(Relation.ADDED, name)
        || (!(owner instanceof Value.ClassAt) && in.catalog.has(Relation.GLOBAL, name));
  }

  /** The declarations that add the slot of that name. */
  List<Declaration> slotsAdded(Value owner, String name) {
    List<Declaration> found = new ArrayList<>(0);
    if (owner instanceof Value.Created made && in.documentOf(made.node()).isBuiltIn()) {
      return found;
    }
    List<Occurrence> writes = in.catalog.find(Relation.ADDED, name);
    boolean examinesAll =
        in.speculates && writes.size() <= FEW_WRITES && !isTheHostsGlobal(owner, name);
    for (Occurrence write : writes) {
      if (examinesAll || in.aliases.goesBy(owner, write.detail(), write)) {
        addIfOwnedBy(owner, write, found);
      }
    }
    if (owner instanceof Value.TableAt table) {
      for (Occurrence write :
          in.catalog.findFrom(in.documentOf(table.node()), Relation.GLOBAL, name, FEW_WRITES)) {
        if (write.detail().isEmpty()) {
          addIfOwnedBy(owner, write, found);
        }
      }
      loadedInto(table).stream().filter(slot -> slot.name().equals(name)).forEach(found::add);
    }
    return found;
  }

  /** Tracing every {@code scope.self <- e} could use up the budget that a plain type needs. */
  private boolean isTheHostsGlobal(Value owner, String name) {
    return owner instanceof Value.Root
        && in.catalog.find(Relation.GLOBAL, name).stream()
            .anyMatch(slot -> slot.document().isDeclaration());
  }

  /** One declaration for each slot that is added. */
  public List<Declaration> slotsAdded(Value owner) {
    return added.get(owner, () -> findAdded(owner));
  }

  private List<Declaration> findAdded(Value owner) {
    List<Declaration> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    addFirsts(owner, in.aliases.about(owner, Relation.MUTATED), seen, found);
    if (owner instanceof Value.TableAt table) {
      for (LocalVariable parameter : parametersGiven(table)) {
        Aliases.Alias alias = new Aliases.Alias(parameter.name(), parameter.function().node());
        addFirsts(owner, in.aliases.find(Relation.MUTATED, alias), seen, found);
      }
      List<Node> bodies = new ArrayList<>(List.of(table.node()));
      found.stream()
          .filter(slot -> slot.kind() == DeclarationKind.METHOD)
          .forEach(method -> bodies.add(method.node()));
      for (Node body : bodies) {
        addFirsts(
            owner,
            in.aliases.find(Relation.OWN, new Aliases.Alias(Relation.ANY, body)),
            seen,
            found);
      }
      found.addAll(loadedInto(table));
    }
    return found;
  }

  private void addFirsts(
      Value owner, List<Occurrence> writes, Set<String> seen, List<Declaration> found) {
    for (Occurrence write : writes) {
      String name = write.detail();
      if (!Relation.isMark(name) && !seen.contains(name) && addIfOwnedBy(owner, write, found)) {
        seen.add(name);
      }
    }
  }

  private List<LocalVariable> parametersGiven(Value.TableAt table) {
    return in.aliases.about(table, Relation.PASSED).stream()
        .limit(FEW_WRITES)
        .map(argument -> NamePaths.expressionOf(in.catalog.token(argument)))
        .filter(argument -> NamePaths.whole(argument).hasParent(Kind.CALL))
        .flatMap(argument -> in.callers.parametersFor(argument).stream())
        .toList();
  }

  /** The writes that have that mark. */
  public Writes writes(Value value, String mark) {
    List<Node> receivers = new ArrayList<>(0);
    boolean isComplete = true;
    int examined = 0;
    for (Occurrence write : in.aliases.about(value, Relation.MUTATED)) {
      if (!write.detail().equals(mark)) {
        continue;
      }
      if (++examined > MOST_EXAMINED) {
        return new Writes(receivers, false);
      }
      Node receiver = NamePaths.expressionOf(in.catalog.token(write));
      Type type = in.typeOf(receiver);
      if (holds(type, value)) {
        receivers.add(receiver);
      } else {
        isComplete &= !type.isPartial();
      }
    }
    return new Writes(receivers, isComplete);
  }

  /** Whether it may be written under keys that the code does not spell. */
  boolean hasComputedWrites(Value value) {
    return computed.get(
        value,
        () -> {
          Writes writes = writes(value, Relation.COMPUTED);
          return !writes.isComplete() || !writes.receivers().isEmpty();
        });
  }

  /** The top-level slots of the scripts that a loader runs with the table as their scope. */
  private List<Declaration> loadedInto(Value.TableAt table) {
    return loaded.get(table, () -> findLoaded(table));
  }

  private List<Declaration> findLoaded(Value.TableAt table) {
    List<Declaration> slots = new ArrayList<>(0);
    for (Occurrence argument : in.aliases.passedToLoaders(table)) {
      Node scope = NamePaths.expressionOf(in.catalog.token(argument));
      Document script =
          in.scripts.loadedBy(Objects.requireNonNull(NamePaths.whole(scope).parent()));
      if (script != null && in.typeOf(scope).has(table)) {
        slots.addAll(in.scripts.topLevelSlots(script));
      }
    }
    return slots;
  }

  private boolean addIfOwnedBy(Value owner, Occurrence write, List<Declaration> found) {
    Node token = in.catalog.token(write);
    return in.slots.ownerOf(token).has(owner) && found.add(in.declaration(token));
  }

  /** Whether a type has the value, or an instance of it. */
  static boolean holds(Type type, Value value) {
    return type.values().stream().anyMatch(each -> each.holder().equals(value));
  }
}
