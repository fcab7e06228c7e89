package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Base classes, delegates, and the parents that {@code inherit("path", {...})} names. */
final class Ancestry {
  private static final int MOST_ANCESTORS = 32;

  private final Inference in;
  private final Solver.Memo<Value, Type> parents;
  private final Solver.Memo<Value, List<Value>> lineages;

  Ancestry(Inference inference) {
    this.in = inference;
    this.parents = inference.solver.typeMemo();
    this.lineages = inference.solver.listMemo();
  }

  /** What {@code base}, {@code parent} or {@code getdelegate()} gives. */
  Type parentsOf(Type type) {
    return type.map(this::parentsOf);
  }

  /** Nothing if it has none; unknown if it has one that we can't see. */
  Type parentsOf(Value value) {
    Value child = Members.holderOfMembers(value);
    if (child instanceof Value.ClassAt type) {
      return parents.get(child, () -> basesOf(type.node()));
    }
    return child instanceof Value.TableAt table
        ? parents.get(child, () -> delegatesOf(table))
        : Type.NOTHING;
  }

  /** All the way up, the nearest first. */
  List<Value> ancestorsOf(Value value) {
    return lineages.get(value, () -> findAncestors(value));
  }

  private List<Value> findAncestors(Value value) {
    List<Value> ancestors = new ArrayList<>(parentsOf(value).values());
    for (int i = 0; i < ancestors.size() && ancestors.size() < MOST_ANCESTORS; i++) {
      for (Value parent : parentsOf(ancestors.get(i)).values()) {
        if (!ancestors.contains(parent)) {
          ancestors.add(parent);
        }
      }
    }
    return ancestors;
  }

  /** The classes or objects that name this one as their parent. */
  List<Value.Created> childrenOf(Value.Created parent) {
    Node holder = Paths.holder(parent.node());
    List<Value.Created> children = new ArrayList<>();
    String name = holder == null ? "" : Paths.text(holder);
    for (Occurrence clause : in.catalog.find(Relation.EXTENDED, name)) {
      Node token = in.catalog.token(clause);
      Node owner =
          token.hasParent(Kind.CALL) ? token.parent() : token.ancestor(Kind.EXTENDS_CLAUSE);
      Node node =
          owner == null ? null : owner.is(Kind.CALL) ? owner.child(Kind.TABLE) : owner.parent();
      if (node != null) {
        Value.Created child =
            node.is(Kind.TABLE) ? new Value.TableAt(node) : new Value.ClassAt(node);
        if (parentsOf(child).has(parent)) {
          children.add(child);
        }
      }
    }
    return children;
  }

  private Type basesOf(Node type) {
    Expr base = new ClassDefinition(type).base();
    Type written = base == null ? Type.NOTHING : in.typeOf(base.node());
    return written.or(documented(type));
  }

  private Type documented(Node node) {
    Type type = in.docTypes.tagged(node, "extends", Type.UNKNOWN);
    return type == null ? Type.NOTHING : type.map(value -> Type.of(Members.holderOfMembers(value)));
  }

  private Type delegatesOf(Value.TableAt table) {
    Node literal = table.node();
    Type type = documented(literal).or(delegateSetOn(literal)).or(inheritedFields(literal));
    Node call = literal.parent();
    if (call != null && call.is(Kind.CALL) && Paths.isInheritance(call)) {
      type = type.or(in.scripts.objectNamedBy(call));
    }
    for (Node receiver : in.mutations.receivers(table, Relation.DELEGATE)) {
      type = type.or(delegateSetOn(receiver));
    }
    return type;
  }

  private Type delegateSetOn(Node table) {
    Node whole = Paths.whole(table);
    Node parent = whole.parent();
    if (parent != null && parent.is(Kind.DELEGATION) && whole.end() == parent.end()) {
      return in.typeOf(new Expr.Delegation(parent).delegate().node());
    }
    Node call = Paths.methodCallOn(table);
    boolean sets = call != null && Paths.calleeName(call).equals("setdelegate");
    Node delegate = call != null && sets ? Paths.argument(call, 0) : null;
    return delegate == null ? Type.NOTHING : in.typeOf(delegate);
  }

  /** In {@code inherit("path", { m = {...} })}, {@code m} is merged with the parent's. */
  private Type inheritedFields(Node literal) {
    Node slot = literal.parent();
    if (slot == null || !slot.is(Kind.SLOT) || !new Member.Slot(slot).name().equals("m")) {
      return Type.NOTHING;
    }
    Node call = Objects.requireNonNull(slot.parent()).parent();
    return call != null && call.is(Kind.CALL) && Paths.isInheritance(call)
        ? in.members.typeOf(in.scripts.objectNamedBy(call), "m", literal)
        : Type.NOTHING;
  }
}
