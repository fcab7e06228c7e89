package dev.scurry.lsp.types.loaders;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.declared.TypeContext;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.platform.Loader;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What loaders load, and the objects that those with a role make of it. */
public final class Scripts {
  private static final int MOST_DECLARATIONS = 16;

  private record Request(Document from, String path) {}

  private static final Derived<Project, Map<Request, Optional<Document>>> RESOLVED =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private static final Derived<Project, Map<Loader.Role, List<String>>> BY_ROLE =
      new Derived<>(Scripts::byRole);

  private final Inference in;
  private final Map<Document, Set<Document>> loaded = new HashMap<>();

  private final Map<Document, Set<String>> pathSets = new HashMap<>();

  /** By the name of the platform. */
  private final Map<String, List<String>> loaderNames = new HashMap<>();

  public Scripts(Inference inference) {
    this.in = inference;
  }

  private @Nullable Loader loaderOf(Node call) {
    return in.documentOf(call).configuration().loader(CallSites.calleeName(call));
  }

  public Loader.@Nullable Role roleOf(Node call) {
    Loader loader = loaderOf(call);
    return loader == null ? null : loader.role();
  }

  /** What a loader's call gives; null for any other call. */
  public @Nullable Type resultOf(Node call) {
    Loader.Role role = roleOf(call);
    if (role == null || role == Loader.Role.HOOKS) {
      return null;
    }
    if (role == Loader.Role.INHERITS) {
      return CallSites.isDerivation(call) ? in.typeOfOptional(CallSites.argument(call, 1)) : null;
    }
    if (role == Loader.Role.OBJECT) {
      return objectNamedBy(call);
    }
    Document script = loadedBy(call);
    if (script == null) {
      return null;
    }
    Node file = script.tree().root();
    return CallSites.calleeName(call).equals("loadfile")
        ? Type.of(new Value.FunctionAt(file))
        : in.returns.of(TypeContext.of(file));
  }

  /** The script that a call's first argument names, alone or at the end of a sum. */
  public @Nullable Document loadedBy(Node call) {
    Node path = CallSites.pathArgument(call);
    if (path == null) {
      return null;
    }
    return in.project
        .derived(RESOLVED)
        .computeIfAbsent(
            new Request(in.documentOf(call), NamePaths.text(path)),
            request -> in.project.resolveScript(request.from(), request.path()))
        .map(in.catalog::enter)
        .orElse(null);
  }

  public boolean loads(Document from, Document script) {
    return loaded.computeIfAbsent(from, this::findLoaded).contains(script);
  }

  private Set<Document> findLoaded(Document from) {
    Set<Document> scripts = new HashSet<>();
    for (String loader :
        loaderNames.computeIfAbsent(
            from.configuration().platform().name(),
            unused -> Loaders.names(from.configuration()))) {
      for (Occurrence use : in.catalog.find(from, Relation.CALLED, loader)) {
        Node call = callOf(use);
        Document script = call == null ? null : loadedBy(call);
        if (script != null) {
          scripts.add(script);
        }
      }
    }
    return scripts;
  }

  /** Whether any script's loader call names this one. */
  public boolean isLoaded(Document script) {
    return callsLoading(script).findAny().isPresent();
  }

  public List<Document> loadersOf(Document script) {
    return callsLoading(script).map(in::documentOf).distinct().toList();
  }

  private Stream<Node> callsLoading(Document script) {
    return callsNaming(script.id().stem(), Loaders.names(script.configuration())).stream()
        .filter(call -> loadedBy(call) == script);
  }

  /** The calls of those loaders whose paths end in that name. */
  List<Node> callsNaming(String stem, List<String> loaders) {
    return loaders.stream()
        .flatMap(loader -> in.catalog.find(Relation.CALLED, loader).stream())
        .filter(use -> use.detail().equalsIgnoreCase(stem))
        .map(this::callOf)
        .filter(Objects::nonNull)
        .toList();
  }

  private @Nullable Node callOf(Occurrence callee) {
    return NamePaths.nextLink(NamePaths.expressionOf(in.catalog.token(callee)));
  }

  /** The names of the platform's loaders that have a role. */
  List<String> loadersThat(Loader.Role role) {
    return in.project.lasting(BY_ROLE).getOrDefault(role, List.of());
  }

  private static Map<Loader.Role, List<String>> byRole(Project project) {
    Map<Loader.Role, List<String>> names = new EnumMap<>(Loader.Role.class);
    new TreeMap<>(project.platform().loaders())
        .forEach(
            (name, loader) ->
                names.computeIfAbsent(loader.role(), unused -> new ArrayList<>()).add(name));
    return names;
  }

  /**
   * A script's object is its slot that is named like the file. Without the script it is the host's.
   */
  Type objectNamedBy(Node call) {
    Document script = loadedBy(call);
    Node path = CallSites.argument(call, 0);
    if (script == null) {
      return path != null && path.is(Kind.STRING)
          ? Type.of(hostObject(path)).or(declaredObject(call, NamePaths.text(path)))
          : Type.UNKNOWN;
    }
    List<Occurrence> slots = in.catalog.find(script, Relation.GLOBAL, script.id().stem());
    Node value = slots.isEmpty() ? null : in.declaration(in.catalog.token(slots.get(0))).value();
    return value == null ? Type.of(new Value.Host(script.id().stem())) : in.typeOf(value);
  }

  /** The platform's sets of paths may say of what class the object is. That is never complete. */
  private Type declaredObject(Node call, String path) {
    Loader loader = loaderOf(call);
    if (!in.speculates || loader == null) {
      return Type.NOTHING;
    }
    List<String> paths = new ArrayList<>(List.of(path));
    loader.under().forEach(folder -> paths.add(folder + "/" + path));
    return Type.union(
        pathSets(call), set -> Type.union(paths, each -> in.stringSets.typeOf(set, each, call)));
  }

  /** The sets that the declarations of the loaders with a role name for their paths. */
  private Set<String> pathSets(Node from) {
    return pathSets.computeIfAbsent(
        in.documentOf(from),
        unused -> {
          Set<String> sets = new TreeSet<>();
          for (Loader.Role role :
              List.of(Loader.Role.OBJECT, Loader.Role.INHERITS, Loader.Role.HOOKS)) {
            for (String loader : loadersThat(role)) {
              in.slots
                  .named(loader, from, MOST_DECLARATIONS)
                  .forEach(slot -> sets.addAll(in.stringSets.setsFor(slot, 0)));
            }
          }
          return sets;
        });
  }

  private static Value hostObject(Node path) {
    return new Value.Host(CallSites.stem(NamePaths.text(path)));
  }

  /**
   * The parent that a loader gives a table: as its second argument, or as a slot that is merged.
   */
  public Type parentOf(Node table) {
    Node around = Objects.requireNonNull(table.parent());
    if (isChild(table)) {
      return objectNamedBy(around);
    }
    Node object = around.is(Kind.SLOT) ? around.parent() : null;
    Node call = object != null && isChild(object) ? object.parent() : null;
    Loader loader = call == null ? null : loaderOf(call);
    String name = NamePaths.name(Objects.requireNonNullElse(around.child(Kind.IDENTIFIER), table));
    return call != null && loader != null && loader.merges().contains(name)
        ? in.members.typeOf(objectNamedBy(call), name, table)
        : Type.NOTHING;
  }

  /** Whether a table is the second argument of a loader that makes it a child. */
  public boolean isChild(Node table) {
    Node call = table.parent();
    return call != null
        && call.is(Kind.CALL)
        && CallSites.isDerivation(call)
        && roleOf(call) == Loader.Role.INHERITS;
  }

  /** A child holds each of its ancestors under that one's name. */
  public Type ancestorNamed(Value child, String name) {
    if (!(child instanceof Value.TableAt table) || !isChild(table.node())) {
      return Type.NOTHING;
    }
    return in.ancestry.ancestorsOf(child).keep(ancestor -> name.equals(stemOf(ancestor)));
  }

  /** The name of the script whose object a value is; empty if it is none's. */
  public String stemOf(Value value) {
    if (value instanceof Value.Host host) {
      return host.path();
    }
    Node holder =
        value instanceof Value.TableAt table && makesObjects()
            ? Holders.holder(table.node())
            : null;
    return holder != null && NamePaths.text(holder).equals(in.documentOf(holder).id().stem())
        ? NamePaths.text(holder)
        : "";
  }

  /** Whether a table is a script's object, or a slot of one. */
  public boolean isPartOfAnObject(Node table) {
    Node outer = table.hasParent(Kind.SLOT) ? table.ancestor(Kind.TABLE) : null;
    return !stemOf(new Value.TableAt(table)).isEmpty()
        || (outer != null && isPartOfAnObject(outer));
  }

  private boolean makesObjects() {
    return in.project.lasting(BY_ROLE).keySet().stream().anyMatch(role -> role != Loader.Role.RUNS);
  }

  /** The slots that running a script makes in its {@code this}. */
  public List<Declaration> topLevelSlots(Document script) {
    return in.catalog.find(script, Relation.OWN, Relation.ANY).stream()
        .map(in.catalog::token)
        .filter(token -> NamePaths.enclosingFunction(token).is(Kind.FILE))
        .map(in::declaration)
        .toList();
  }
}
