package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What happens to a value after it is made: the slots, elements and delegates that it gets.
 *
 * <p>Asking every write in the project for its receiver would be too slow. So we take the names
 * that the value goes by, look up the writes to those, and infer the receivers of only these.
 */
final class Mutations {
  private static final int MOST_NAMES = 48;

  /** With no more writes of a slot's name than this, each is examined, whatever its receiver. */
  private static final int FEW_WRITES = 8;

  private static final int MOST_RECEIVERS_EXAMINED = 32;

  /** A name of a value within a function or file; if that is null, in the whole project. */
  private record Alias(String name, @Nullable Node scope) {}

  private final Inference in;
  private final Map<Value, List<Alias>> aliases = new HashMap<>();

  Mutations(Inference inference) {
    this.in = inference;
  }

  /** A quick test, which for most names makes the search below needless. */
  boolean mayAdd(Value owner, String name) {
    return in.catalog.has(Relation.ADDED, name)
        || (owner instanceof Value.TableAt && in.catalog.has(Relation.GLOBAL, name));
  }

  /** The declarations that add the slot of that name. */
  List<Declaration> slotsAdded(Value owner, String name) {
    List<Declaration> found = new ArrayList<>(0);
    if (isBuiltIn(owner)) {
      return found;
    }
    List<Occurrence> writes = in.catalog.find(Relation.ADDED, name);
    boolean examinesAll = in.speculates && writes.size() <= FEW_WRITES;
    for (Occurrence write : writes) {
      if (examinesAll || goesBy(owner, write)) {
        addIfOwnedBy(owner, write, found);
      }
    }
    if (owner instanceof Value.TableAt table) {
      Document home = in.catalog.documentOf(table.node());
      for (Occurrence write : in.catalog.findFrom(home, Relation.GLOBAL, name, FEW_WRITES)) {
        if (!write.token().hasParent(Kind.ROOT_ACCESS)) {
          addIfOwnedBy(owner, write, found);
        }
      }
      loadedInto(table).stream().filter(slot -> slot.name().equals(name)).forEach(found::add);
    }
    return found;
  }

  /** The declarations that add any slot. */
  List<Declaration> slotsAdded(Value owner) {
    List<Declaration> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Occurrence write : about(owner, Relation.MUTATED)) {
      if (!isMark(write.detail())
          && !seen.contains(write.detail())
          && addIfOwnedBy(owner, write, found)) {
        seen.add(write.detail());
      }
    }
    if (owner instanceof Value.TableAt table) {
      List<Node> bodies = new ArrayList<>(List.of(table.node()));
      found.stream()
          .filter(slot -> slot.kind() == DeclarationKind.METHOD)
          .forEach(method -> bodies.add(method.node()));
      for (Occurrence write : within(bodies, Relation.OWN, Relation.ANY)) {
        if (!seen.contains(write.detail()) && addIfOwnedBy(owner, write, found)) {
          seen.add(write.detail());
        }
      }
      found.addAll(loadedInto(table));
    }
    return found;
  }

  /** The expressions for the value in the writes that have that mark. */
  List<Node> receivers(Value value, String mark) {
    List<Occurrence> writes = new ArrayList<>(about(value, Relation.MUTATED));
    if (value instanceof Value.TableAt table) {
      writes.addAll(within(List.of(table.node()), Relation.MUTATED, "this"));
    }
    return writes.stream()
        .filter(write -> write.detail().equals(mark))
        .limit(MOST_RECEIVERS_EXAMINED)
        .map(write -> Paths.expressionOf(in.catalog.token(write)))
        .filter(receiver -> in.typeOf(receiver).has(value))
        .toList();
  }

  /** The facts whose key is a name that the value goes by. They may be about another value. */
  List<Occurrence> about(Value value, Relation relation) {
    List<Occurrence> found = new ArrayList<>();
    for (Alias alias : aliasesOf(value)) {
      found.addAll(find(relation, alias));
    }
    return found;
  }

  /** The facts with that key inside any of the nodes. */
  List<Occurrence> within(List<Node> nodes, Relation relation, String key) {
    List<Occurrence> found = new ArrayList<>();
    for (Node node : nodes) {
      found.addAll(find(relation, new Alias(key, node)));
    }
    return found;
  }

  /** The top-level slots of the scripts in {@code IncludeScript("path", table)}. */
  private List<Declaration> loadedInto(Value.TableAt table) {
    List<Declaration> slots = new ArrayList<>(0);
    for (Alias alias : aliasesOf(table)) {
      for (Occurrence argument : find(Relation.PASSED, alias)) {
        if (!in.project.isLoader(argument.detail())) {
          continue;
        }
        Node scope = Paths.expressionOf(in.catalog.token(argument));
        Node call = Objects.requireNonNull(Paths.whole(scope).parent());
        Document script = in.scripts.loadedBy(call);
        if (script != null && in.typeOf(scope).has(table)) {
          slots.addAll(in.scripts.topLevelSlots(script));
        }
      }
    }
    return slots;
  }

  private boolean addIfOwnedBy(Value owner, Occurrence write, List<Declaration> found) {
    Node token = in.catalog.token(write);
    return in.slots.ownerOf(token).has(owner) && found.add(in.declaration(token));
  }

  private boolean goesBy(Value value, Occurrence write) {
    for (Alias alias : aliasesOf(value)) {
      Node scope = alias.scope();
      if (alias.name().equals(write.detail())
          && (scope == null
              || (scope.tree() == write.document().tree() && scope.touches(write.offset())))) {
        return true;
      }
    }
    return false;
  }

  private List<Occurrence> find(Relation relation, Alias alias) {
    Node scope = alias.scope();
    return scope == null
        ? in.catalog.find(relation, alias.name())
        : Occurrence.within(
            scope, in.catalog.find(in.catalog.documentOf(scope), relation, alias.name()));
  }

  private List<Alias> aliasesOf(Value value) {
    return aliases.computeIfAbsent(value, this::findAliases);
  }

  private List<Alias> findAliases(Value value) {
    Set<Alias> names = new LinkedHashSet<>(firstNames(value));
    for (Alias name : List.copyOf(names)) {
      addAliases(name, names);
    }
    for (Alias name : List.copyOf(names)) {
      addAliases(name, names);
    }
    return List.copyOf(names);
  }

  private void addAliases(Alias name, Set<Alias> names) {
    for (Relation relation : List.of(Relation.SLOT_ALIAS, Relation.LOCAL_ALIAS)) {
      for (Occurrence alias : find(relation, name)) {
        if (names.size() >= MOST_NAMES) {
          return;
        }
        Alias everywhere = new Alias(alias.detail(), null);
        if (!names.contains(everywhere)) {
          boolean isLocal = relation == Relation.LOCAL_ALIAS;
          names.add(
              isLocal ? new Alias(alias.detail(), scopeOf(in.catalog.token(alias))) : everywhere);
        }
      }
    }
  }

  /** Where a name that is declared as a local, or merely assigned, is worth looking for. */
  private static Node scopeOf(Node name) {
    return name.hasParent(Kind.VARIABLE) ? Paths.enclosingFunction(name) : name.tree().root();
  }

  private List<Alias> firstNames(Value value) {
    if (value instanceof Value.Root) {
      return List.of(new Alias("getroottable()", null), new Alias("getconsttable()", null));
    }
    if (value instanceof Value.Host host) {
      return List.of(new Alias(host.path().substring(host.path().lastIndexOf('.') + 1), null));
    }
    if (!(value instanceof Value.Created created) || isBuiltIn(value)) {
      return List.of();
    }
    List<Alias> names = new ArrayList<>(2);
    Node holder = Paths.holder(created.node());
    boolean isLocal = holder != null && in.declaration(holder).isVariable();
    if (holder != null) {
      names.add(new Alias(Paths.text(holder), isLocal ? scopeOf(holder) : null));
    }
    // What a function makes, it may return.
    Node function = Paths.enclosingFunction(created.node());
    Node maker = function.is(Kind.FILE) ? null : Paths.holder(function);
    if (maker != null && (isLocal || created.node().hasParent(Kind.RETURN_STATEMENT))) {
      names.add(new Alias(Paths.text(maker) + "()", null));
    }
    return names;
  }

  private boolean isBuiltIn(Value value) {
    return value instanceof Value.Created made && in.catalog.documentOf(made.node()).isBuiltIn();
  }

  private static boolean isMark(String detail) {
    return detail.equals(Relation.COMPUTED)
        || detail.equals(Relation.ELEMENT)
        || detail.equals(Relation.DELEGATE);
  }
}
