package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Where a lookup goes on: base classes, delegates, and the parents that a loader gives. */
public final class Ancestry {
  private static final int MOST_DESCENDANTS = 1_000;

  private final Inference in;
  private final Solver.Memo<Value, Type> parents;
  private final Solver.Memo<Value, Type> lineages;
  private final Solver.Memo<Value, List<Value>> children;

  public Ancestry(Inference inference) {
    this.in = inference;
    this.parents = inference.solver.types();
    this.lineages = inference.solver.types();
    this.children = inference.solver.lists();
  }

  /** What {@code base}, {@code parent} or {@code getdelegate()} gives. */
  public Type parentsOf(Type type) {
    return type.map(this::parentsOf);
  }

  /** Nothing if it has none; partial if it has one that we can't see. */
  private Type parentsOf(Value value) {
    Value child = value.holder();
    return canHaveParents(child)
        ? parents.get(
            child, () -> Type.union(in.parts.of(child), this::parentsOfPart).withoutNull())
        : Type.NOTHING;
  }

  private static boolean canHaveParents(Value value) {
    return value instanceof Value.ClassAt || value instanceof Value.TableAt;
  }

  /** All the way up, the nearest first, with the tables whose slots a loop copies in. */
  public Type ancestorsOf(Value value) {
    Value child = value.holder();
    return canHaveParents(child) ? lineages.get(child, () -> findAncestors(child)) : Type.NOTHING;
  }

  private Type findAncestors(Value child) {
    Type nearest = parentsOf(child).or(in.copies.sourcesOf(child));
    return nearest
        .or(Type.union(nearest.values(), this::ancestorsOf))
        .keep(value -> !value.equals(child));
  }

  public boolean isOrExtends(Value value, Value ancestor) {
    Type ancestors = ancestorsOf(value);
    return in.parts.of(ancestor.holder()).stream()
        .anyMatch(part -> part.equals(value.holder()) || ancestors.has(part));
  }

  /** A quick test: whether anything names a parent that is called as this value is. */
  boolean mayHaveChildren(Value value) {
    return canHaveParents(value.holder()) && in.catalog.has(Relation.EXTENDED, nameOf(value));
  }

  /** The classes or objects that name this one as their parent. */
  public List<Value> childrenOf(Value parent) {
    return mayHaveChildren(parent)
        ? children.get(parent.holder(), () -> findChildren(parent.holder()))
        : List.of();
  }

  private List<Value> findChildren(Value parent) {
    Set<Value> found = new LinkedHashSet<>();
    for (Occurrence clause : in.catalog.find(Relation.EXTENDED, nameOf(parent))) {
      Node token = in.catalog.token(clause);
      Type named =
          clause.detail().equals(Relation.DELEGATE) ? delegatingTo(token) : extending(token);
      for (Value child : named.values()) {
        if (in.parts.of(parent).stream().anyMatch(parentsOf(child)::has)) {
          found.add(child);
        }
      }
    }
    return List.copyOf(found);
  }

  private static Type extending(Node name) {
    Node clause = name.hasParent(Kind.CALL) ? name.parent() : name.ancestor(Kind.EXTENDS_CLAUSE);
    Node child =
        clause == null ? null : clause.is(Kind.CALL) ? clause.child(Kind.TABLE) : clause.parent();
    if (child == null) {
      return Type.NOTHING;
    }
    return Type.of(child.is(Kind.TABLE) ? new Value.TableAt(child) : new Value.ClassAt(child));
  }

  private Type delegatingTo(Node name) {
    Node use = Objects.requireNonNull(NamePaths.whole(NamePaths.expressionOf(name)).parent());
    return in.typeOfOptional(
        use.is(Kind.DELEGATION)
            ? new Expr.Delegation(use).table().node()
            : CallSites.callReceiver(use));
  }

  /** A table may have several delegates in turn, so each is listed once. */
  public List<Value> descendantsOf(Value root) {
    List<Value> family = new ArrayList<>(List.of(root));
    Set<Value> seen = new HashSet<>(family);
    for (int i = 0; i < family.size() && family.size() < MOST_DESCENDANTS; i++) {
      childrenOf(family.get(i)).stream().filter(seen::add).forEach(family::add);
    }
    return family.subList(1, family.size());
  }

  private static String nameOf(Value value) {
    Node holder =
        canHaveParents(value.holder())
            ? Holders.holder(((Value.Created) value.holder()).node())
            : null;
    return holder == null ? "" : NamePaths.text(holder);
  }

  private Type parentsOfPart(Value part) {
    Node literal = ((Value.Created) part).node();
    Type tagged = in.docTypes.tagged(literal, "extends");
    Type documented = tagged == null ? Type.NOTHING : tagged.map(value -> Type.of(value.holder()));
    if (part instanceof Value.ClassAt) {
      Expr base = new ClassDefinition(literal).base();
      return base == null ? documented : in.typeOf(base.node()).map(Type::of).or(documented);
    }
    return documented
        .or(delegateSetOn(literal))
        .or(in.scripts.parentOf(literal))
        .or(
            Type.union(
                in.mutations.writes(part, Relation.DELEGATE).receivers(), this::delegateSetOn));
  }

  private Type delegateSetOn(Node table) {
    Node whole = NamePaths.whole(table);
    Node parent = whole.parent();
    if (parent != null && parent.is(Kind.DELEGATION) && whole.end() == parent.end()) {
      return in.typeOf(new Expr.Delegation(parent).delegate().node());
    }
    Node call = CallSites.methodCallOn(table);
    return call != null && CallSites.calleeName(call).equals("setdelegate")
        ? in.typeOfOptional(CallSites.argument(call, 0))
        : Type.NOTHING;
  }
}
