package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Which slot a name token stands for, and what that slot holds. */
final class Slots {
  private static final int MOST_ASSIGNMENTS_EXAMINED = 24;

  /** A slot that starts with a value is followed into other files only for this many writes. */
  private static final int FEW_ASSIGNMENTS = 6;

  private final Inference in;
  private final Solver.Memo<Node, Type> types;

  Slots(Inference inference) {
    this.in = inference;
    this.types = inference.solver.typeMemo();
  }

  /** The value in which the token's name is looked up first, or declared. */
  Type ownerOf(Node token) {
    Node receiver = Paths.receiverOf(token);
    if (receiver != null) {
      return in.typeOf(receiver);
    }
    Node parent = Objects.requireNonNull(token.parent());
    if (!token.is(Kind.NAME) && (parent.kind().isMember() || parent.is(Kind.ENUM_MEMBER))) {
      return in.typeOf(Objects.requireNonNull(in.declaration(token).literal()));
    }
    return switch (parent.kind()) {
      case ROOT_ACCESS, CONST_DECLARATION, ENUM_DECLARATION -> Type.ROOT;
      default -> in.environments.thisAt(token);
    };
  }

  /** A lookup in {@code this} that fails goes on in the root table. */
  static boolean fallsBackToRoot(Node token) {
    Node receiver = Paths.receiverOf(token);
    if (receiver != null) {
      return receiver.is(Kind.THIS);
    }
    return token.is(Kind.NAME)
        || token.hasParent(Kind.FUNCTION_DECLARATION)
        || token.hasParent(Kind.FREE_VARIABLES);
  }

  /** The declarations of the slot that a token uses, the most telling first. */
  List<Declaration> declarationsOf(Node token) {
    return declarationsOf(token, ownerOf(token));
  }

  List<Declaration> declarationsOf(Node token, Type owner) {
    String name = Paths.text(token);
    List<Declaration> found = in.members.find(owner, name, token);
    if (fallsBackToRoot(token) && !in.members.isDeclaredByScript(owner, name)) {
      List<Declaration> global = in.globals.find(name, token);
      return global.isEmpty() ? found : global;
    }
    return found;
  }

  Type typeOf(Node token, Type owner) {
    String name = Paths.text(token);
    if (fallsBackToRoot(token) && !in.members.isDeclaredByScript(owner, name)) {
      Type global = in.globals.typeOf(name, token);
      if (!global.isUnknown() || in.members.find(owner, name, token).isEmpty()) {
        // Whoever writes `this.` expects a member, which an ancestor that we can't see may have.
        boolean mayBeHidden = Paths.receiverOf(token) != null && !owner.equals(Type.ROOT);
        return mayBeHidden ? global.orOther() : global;
      }
    }
    return in.members.typeOf(owner, name, token);
  }

  /** What a slot is declared with, and what is assigned to it later. */
  Type typeOf(Declaration slot) {
    return types.get(slot.nameToken(), () -> compute(slot));
  }

  private Type compute(Declaration slot) {
    Node node = slot.node();
    Type documented = in.docTypes.tagged(node, "type", Type.UNKNOWN);
    if (documented != null) {
      return documented;
    }
    Node value = slot.value();
    if (value == null) {
      return node.is(Kind.ENUM_MEMBER) ? Type.INTEGER : Type.UNKNOWN;
    }
    Type initial = in.typeOf(value);
    boolean isFixed =
        value.kind().isFunction()
            || value.kind().isClass()
            || node.is(Kind.CONST_DECLARATION)
            || node.is(Kind.ENUM_DECLARATION)
            || slot.document().isBuiltIn();
    if (isFixed) {
      return initial;
    }
    // A slot that starts as null is a placeholder, which code that we can't see may fill as well.
    Type assigned = assigned(slot, initial.isUnknown());
    return initial.or(initial.equals(Type.NULL) ? assigned.orOther() : assigned);
  }

  private Type assigned(Declaration slot, boolean isPlaceholder) {
    String name = slot.name();
    int total = in.catalog.find(Relation.ASSIGNED, name).size();
    if (total == 0) {
      return Type.NOTHING;
    }
    if (!in.speculates && (isPlaceholder || total > MOST_ASSIGNMENTS_EXAMINED)) {
      return Type.UNKNOWN;
    }
    Type type = Type.NOTHING;
    int examined = 0;
    for (Occurrence write : nearestWrites(slot)) {
      if (write.document() != slot.document() && !isPlaceholder && total > FEW_ASSIGNMENTS) {
        break;
      }
      examined++;
      Node token = in.catalog.token(write);
      Expr.Assignment assignment = Paths.assignmentTo(Paths.expressionOf(token));
      if (assignment == null || (token.is(Kind.NAME) && in.variable(token) != null)) {
        continue;
      }
      List<Declaration> written = declarationsOf(token);
      if (written.contains(slot)) {
        type = type.or(in.typeOf(assignment.value().node()));
      } else if (written.isEmpty()) {
        type = type.orOther();
      }
    }
    return examined < total ? type.orOther() : type;
  }

  /** In a file with many classes, the writes that matter follow the declaration. */
  private List<Occurrence> nearestWrites(Declaration slot) {
    List<Occurrence> here = in.catalog.find(slot.document(), Relation.ASSIGNED, slot.name());
    if (here.size() <= MOST_ASSIGNMENTS_EXAMINED) {
      return in.catalog.findFrom(
          slot.document(), Relation.ASSIGNED, slot.name(), MOST_ASSIGNMENTS_EXAMINED);
    }
    int after = Occurrence.firstFrom(here, slot.nameToken().start());
    int first = Math.min(after, here.size() - MOST_ASSIGNMENTS_EXAMINED);
    return here.subList(first, first + MOST_ASSIGNMENTS_EXAMINED);
  }

  /** How many slots of any owner have that name. */
  int countNamed(String name) {
    return in.catalog.find(Relation.MEMBER, name).size()
        + in.catalog.find(Relation.ADDED, name).size()
        + in.catalog.find(Relation.GLOBAL, name).size();
  }

  /** Slots of any owner that have that name, starting in the file of a node. */
  List<Declaration> named(String name, Node from, int most) {
    Document home = in.catalog.documentOf(from);
    List<Declaration> found = new ArrayList<>();
    for (Relation relation : List.of(Relation.MEMBER, Relation.ADDED, Relation.GLOBAL)) {
      for (Occurrence slot : in.catalog.findFrom(home, relation, name, most - found.size())) {
        found.add(in.declaration(in.catalog.token(slot)));
      }
    }
    return found;
  }
}
