package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The names that a value goes by.
 *
 * <p>Asking every write in the project for its receiver would be too slow. So we look up the facts
 * about these names, and infer the receivers of only those.
 */
public final class Aliases {
  private static final int MOST_NAMES = 48;
  private static final int MOST_HOPS = 2;
  private static final int MOST_SCOPES = 6;

  /** A name of a value within a function or file; if that is null, in the whole project. */
  record Alias(String name, @Nullable Node scope) {
    boolean covers(Occurrence fact) {
      return scope == null
          || (scope.tree() == fact.document().tree() && scope.touches(fact.offset()));
    }
  }

  /** They follow from the text alone, so all requests can share them. */
  private static final Derived<Project, Map<Value, Names>> NAMES =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private static final Derived<Project, Map<Value, List<Occurrence>>> LOADER_ARGUMENTS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  /** The aliases of one value, and the documents of their scopes. */
  private record Names(List<Alias> aliases, List<Document> homes) {}

  private final Inference in;
  private final Map<Value, List<Alias>> aliases = new HashMap<>();

  public Aliases(Inference inference) {
    this.in = inference;
  }

  /** The facts whose key is a name that the value goes by. They may be about another value. */
  List<Occurrence> about(Value value, Relation relation) {
    List<Occurrence> found = new ArrayList<>();
    for (Alias alias : of(value)) {
      found.addAll(find(relation, alias));
    }
    return found;
  }

  /** The arguments of loaders that have one of the value's names. */
  List<Occurrence> passedToLoaders(Value value) {
    return in.project
        .derived(LOADER_ARGUMENTS)
        .computeIfAbsent(
            value,
            unused ->
                about(value, Relation.PASSED).stream()
                    .filter(argument -> in.project.isLoader(argument.detail()))
                    .toList());
  }

  List<Occurrence> find(Relation relation, Alias alias) {
    Node scope = alias.scope();
    return scope == null
        ? in.catalog.find(relation, alias.name())
        : in.catalog.between(
            in.documentOf(scope), relation, alias.name(), scope.fullStart(), scope.end());
  }

  /** Whether that name, where a fact stands, is one of the value's. */
  boolean goesBy(Value value, String name, Occurrence at) {
    for (Alias alias : of(value)) {
      if (alias.name().equals(name) && alias.covers(at)) {
        return true;
      }
    }
    return false;
  }

  List<Alias> of(Value value) {
    return aliases.computeIfAbsent(value, this::recall);
  }

  private List<Alias> recall(Value value) {
    Map<Value, Names> shared = in.project.derived(NAMES);
    Names names = shared.get(value);
    if (names == null) {
      List<Alias> found = findAliases(value);
      names =
          new Names(
              found,
              found.stream()
                  .map(Alias::scope)
                  .filter(Objects::nonNull)
                  .map(in::documentOf)
                  .distinct()
                  .toList());
      shared.put(value, names);
    }
    names.homes().forEach(in.catalog::enter);
    return names.aliases();
  }

  private List<Alias> findAliases(Value value) {
    Set<Alias> names = new LinkedHashSet<>(firstNames(value));
    for (int hop = 0; hop < MOST_HOPS; hop++) {
      List.copyOf(names).forEach(name -> addAliases(name, names));
    }
    return names.stream()
        .filter(name -> name.scope() == null || !names.contains(new Alias(name.name(), null)))
        .toList();
  }

  private void addAliases(Alias name, Set<Alias> names) {
    for (Relation relation : List.of(Relation.SLOT_ALIAS, Relation.LOCAL_ALIAS)) {
      for (Occurrence alias : find(relation, name)) {
        if (names.size() >= MOST_NAMES) {
          return;
        }
        Alias everywhere = new Alias(alias.detail(), null);
        if (!names.contains(everywhere)) {
          // A name that many functions give it may as well be looked for in all.
          boolean isLocal =
              relation == Relation.LOCAL_ALIAS
                  && names.stream().filter(known -> known.name().equals(alias.detail())).count()
                      < MOST_SCOPES;
          names.add(
              isLocal ? new Alias(alias.detail(), scopeOf(in.catalog.token(alias))) : everywhere);
        }
      }
    }
  }

  /** Where a name that is declared as a local, or merely assigned, is worth looking for. */
  private static Node scopeOf(Node name) {
    return name.hasParent(Kind.VARIABLE) ? NamePaths.enclosingFunction(name) : name.tree().root();
  }

  private List<Alias> firstNames(Value value) {
    if (value instanceof Value.Root) {
      return List.of(new Alias("getroottable()", null), new Alias("getconsttable()", null));
    }
    List<Alias> names = new ArrayList<>(2);
    for (Function.Parameter parameter : in.hooks.parametersGiven(value)) {
      names.add(new Alias(parameter.name(), parameter.node().ancestor(Kind.CALL)));
    }
    if (value instanceof Value.Host host) {
      names.add(new Alias(host.path().substring(host.path().lastIndexOf('.') + 1), null));
    }
    if (!(value instanceof Value.Created created) || in.documentOf(created.node()).isBuiltIn()) {
      return names;
    }
    Node holder = Holders.holder(created.node());
    boolean isLocal = holder != null && in.variable(holder) != null;
    if (holder != null) {
      names.add(new Alias(NamePaths.text(holder), isLocal ? scopeOf(holder) : null));
    }
    if (value instanceof Value.TableAt || value instanceof Value.ClassAt) {
      names.add(new Alias("this", created.node()));
    }
    // What a function makes, it may return.
    Node function = NamePaths.enclosingFunction(created.node());
    Node maker = function.is(Kind.FILE) ? null : Holders.holder(function);
    if (maker != null && (isLocal || created.node().hasParent(Kind.RETURN_STATEMENT))) {
      names.add(new Alias(NamePaths.text(maker) + "()", null));
    }
    return names;
  }
}
