package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.CopyLoop;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Slots that a loop copies, as in {@code foreach (k, v in source) target[k] <- v}. */
public final class Copies {
  private static final int MOST_EXAMINED = 24;

  /** {@code function} is the name of the function around the loop, or empty. */
  private record Loop(Occurrence fact, Node source, Node target, String function) {}

  private static final Derived<Project, List<Loop>> LOOPS = new Derived<>(Copies::findLoops);

  private final Inference in;
  private final Solver.Memo<Value, List<Value>> sources;

  public Copies(Inference inference) {
    this.in = inference;
    this.sources = inference.solver.lists();
  }

  /** The tables and classes whose slots are copied into one. */
  public Type sourcesOf(Value target) {
    return Type.union(allSourcesOf(target), Type::of);
  }

  /** There can be more of them than a type holds. */
  public List<Value> allSourcesOf(Value target) {
    return !in.catalog.has(Relation.COPIED, Relation.ANY)
        ? List.of()
        : sources.get(target, () -> findSources(target));
  }

  /** The slots of that name that are copied into the root table. */
  List<Declaration> globalsNamed(String name) {
    if (in.slots.countNamed(name) == 0) {
      return List.of();
    }
    return allSourcesOf(new Value.Root()).stream()
        .flatMap(source -> in.members.inherited(source, name).stream())
        .distinct()
        .toList();
  }

  /** Whether a value has a slot only by a copy, which may have changed what it holds. */
  boolean isCopy(Declaration slot, Value owner) {
    Node literal = slot.literal();
    if (literal == null
        || slot.document().isBuiltIn()
        || (owner.holder() instanceof Value.Created made && made.node().equals(literal))) {
      return false;
    }
    return allSourcesOf(owner.holder()).stream()
        .anyMatch(source -> source instanceof Value.Created made && made.node().equals(literal));
  }

  private List<Value> findSources(Value target) {
    Set<Value> found = new LinkedHashSet<>();
    Set<String> copiers = new HashSet<>();
    for (Loop loop : in.project.derived(LOOPS)) {
      in.catalog.enter(loop.fact().document());
      String name = loop.fact().detail();
      boolean mayBeIt =
          in.aliases.goesBy(target, name, loop.fact())
              || (name.equals("this") && target instanceof Value.Root);
      if (mayBeIt && Mutations.holds(in.typeOf(loop.target()), target)) {
        found.addAll(valuesOf(loop.source()));
      }
      copiers.add(loop.function());
    }
    for (Node argument : argumentsFor(target, copiers)) {
      for (LocalVariable parameter : in.callers.parametersFor(argument)) {
        found.addAll(
            copiedInto(parameter, Objects.requireNonNull(NamePaths.whole(argument).parent())));
      }
    }
    found.remove(target);
    return List.copyOf(found);
  }

  /** Where the value is passed to a function of one of those names. */
  private List<Node> argumentsFor(Value value, Set<String> functions) {
    List<Node> arguments = new ArrayList<>(0);
    Node call = value instanceof Value.TableAt table ? table.node().parent() : null;
    if (call != null && call.is(Kind.CALL) && functions.contains(CallSites.calleeName(call))) {
      arguments.add(((Value.TableAt) value).node());
    }
    for (Occurrence passed : in.aliases.about(value, Relation.PASSED)) {
      if (functions.contains(passed.detail()) && arguments.size() < MOST_EXAMINED) {
        Node argument = NamePaths.expressionOf(in.catalog.token(passed));
        if (NamePaths.whole(argument).hasParent(Kind.CALL)
            && Mutations.holds(in.typeOf(argument), value)) {
          arguments.add(argument);
        }
      }
    }
    return arguments;
  }

  /** A function such as {@code merge(a, b)} copies what this very call gives it. */
  private List<Value> copiedInto(LocalVariable parameter, Node call) {
    List<Value> found = new ArrayList<>();
    for (Loop loop : in.project.derived(LOOPS)) {
      if (loop.target().tree() == parameter.declaration().tree()
          && in.variable(loop.target()) == parameter) {
        int index = parameter.function().parameters().indexOf(in.variable(loop.source()));
        Node source = index < 0 ? loop.source() : CallSites.argument(call, index);
        found.addAll(source == null ? List.of() : valuesOf(source));
      }
    }
    return found;
  }

  /** In a loop over a table of tables, that is every one of them. */
  private List<Value> valuesOf(Node source) {
    LocalVariable variable = in.variable(source);
    Node outer = variable == null ? null : variable.declaration().parent();
    List<Value> values = new ArrayList<>();
    if (outer != null && outer.is(Kind.FOREACH_STATEMENT)) {
      for (Value container : in.typeOf(new Stmt.Foreach(outer).container().node()).values()) {
        in.members.allOwn(container).forEach(slot -> values.addAll(in.contents.of(slot).values()));
      }
    }
    values.addAll(in.typeOf(source).values());
    return values.stream()
        .map(Value::holder)
        .filter(
            v ->
                v instanceof Value.TableAt
                    || v instanceof Value.ClassAt
                    || v instanceof Value.EnumAt)
        .toList();
  }

  private static List<Loop> findLoops(Project project) {
    List<Loop> loops = new ArrayList<>();
    for (Occurrence fact : new Catalog(project).find(Relation.COPIED, Relation.ANY)) {
      Node key = fact.token();
      Node function = NamePaths.enclosingFunction(key);
      Node name = function.is(Kind.FILE) ? null : Holders.holder(function);
      CopyLoop.Write write = CopyLoop.writeWith(key);
      loops.add(
          new Loop(fact, write.source(), write.target(), name == null ? "" : NamePaths.text(name)));
    }
    return loops;
  }
}
