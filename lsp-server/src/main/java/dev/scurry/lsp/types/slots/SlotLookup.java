package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Which slot a name token stands for. */
public final class SlotLookup {
  private static final List<Relation> DECLARING =
      List.of(Relation.MEMBER, Relation.ADDED, Relation.GLOBAL);

  private final Inference in;

  public SlotLookup(Inference inference) {
    this.in = inference;
  }

  /** The value in which the token's name is looked up first, or declared. */
  public Type ownerOf(Node token) {
    Node receiver = NamePaths.receiverOf(token);
    if (receiver != null) {
      return in.typeOf(receiver);
    }
    Node parent = Objects.requireNonNull(token.parent());
    if (!token.is(Kind.NAME) && (parent.kind().isMember() || parent.is(Kind.ENUM_MEMBER))) {
      return in.typeOf(Objects.requireNonNull(in.declaration(token).literal()));
    }
    return switch (parent.kind()) {
      case ROOT_ACCESS, CONST_DECLARATION, ENUM_DECLARATION -> Type.ROOT;
      default -> isConstant(token) ? Type.ROOT : in.environments.thisAt(token);
    };
  }

  /** The compiler replaces a constant before anything is looked up. */
  private boolean isConstant(Node token) {
    return token.is(Kind.NAME) && in.globals.isEarlierConstant(token);
  }

  /** A lookup in {@code this} that fails goes on in the root table. */
  public static boolean fallsBackToRoot(Node token) {
    Node receiver = NamePaths.receiverOf(token);
    if (receiver != null) {
      return receiver.is(Kind.THIS);
    }
    return token.is(Kind.NAME)
        || token.hasParent(Kind.FUNCTION_DECLARATION)
        || token.hasParent(Kind.FREE_VARIABLES);
  }

  /** The declarations of the slot that a token uses, the most telling first. */
  public List<Declaration> declarationsOf(Node token) {
    return declarationsOf(token, ownerOf(token));
  }

  public List<Declaration> declarationsOf(Node token, Type owner) {
    String name = NamePaths.text(token);
    if (fallsBackToRoot(token) && !in.members.isDeclaredByScript(owner, name)) {
      List<Declaration> global = in.globals.find(name, token);
      if (!global.isEmpty()) {
        return global;
      }
    }
    return in.members.find(owner, name, token);
  }

  public Type typeOf(Node token, Type owner) {
    if (owner.equals(Type.NOTHING)) {
      return owner;
    }
    Type type = lookUp(token, owner);
    return type.partialIf(in.proves && !type.isPartial() && isReadTooEarly(token, owner));
  }

  private Type lookUp(Node token, Type owner) {
    String name = NamePaths.text(token);
    boolean isOnThis = fallsBackToRoot(token);
    if (isOnThis && !in.members.isDeclaredByScript(owner, name)) {
      Type global = in.globals.typeOf(name, token);
      Type supplied = Type.union(owner.values(), value -> in.overriding.inDescendants(value, name));
      if (!supplied.isUnknown() && global.isUnknown()) {
        return supplied.partial();
      }
      if (!global.isUnknown() || in.members.find(owner, name, token).isEmpty()) {
        // An ancestor that we can't see may have it, if it is written as a member or known as one.
        boolean isLikeAMember =
            NamePaths.receiverOf(token) != null || in.catalog.has(Relation.MEMBER, name);
        boolean mayBeHidden =
            isLikeAMember && !owner.equals(Type.ROOT) && !in.openness.isSeen(owner);
        return global.partialIf(mayBeHidden || !supplied.equals(Type.NOTHING));
      }
    }
    Type type = in.members.typeOf(owner, name, token);
    Type overrides = Type.union(owner.values(), value -> in.overriding.inDescendants(value, name));
    // An instance that was just made is of that very class; `this` is often of a subclass.
    return isOnThis ? type.or(overrides) : type.partialIf(!overrides.equals(Type.NOTHING));
  }

  /**
   * As in {@code old <- f; f <- ...}: what is read before a slot is made must be someone else's.
   */
  private boolean isReadTooEarly(Node token, Type owner) {
    if (NamePaths.nextLink(NamePaths.expressionOf(token)) != null
        || in.documentOf(token).isDeclaration()) {
      return false;
    }
    List<Declaration> slots = declarationsOf(token, owner);
    for (Declaration slot : slots) {
      Node name = slot.nameToken();
      if (name.tree() != token.tree()
          || name.start() <= token.start()
          || slot.literal() != null
          || !NamePaths.enclosingFunction(name).equals(NamePaths.enclosingFunction(token))) {
        return false;
      }
    }
    return !slots.isEmpty();
  }

  /** How many slots of any owner have that name. */
  public int countNamed(String name) {
    int count = 0;
    for (Relation relation : DECLARING) {
      count += in.catalog.count(relation, name);
    }
    return count;
  }

  /** Whether any slot of that name is in a file that one can see. */
  public boolean isNamedInSightOf(String name, Document from) {
    return DECLARING.stream()
        .flatMap(relation -> in.catalog.find(relation, name).stream())
        .anyMatch(slot -> in.project.sees(from, slot.document()));
  }

  /** Slots of any owner that have that name, starting in the file of a node. */
  public List<Declaration> named(String name, Node from, int most) {
    Document home = in.documentOf(from);
    List<Declaration> found = new ArrayList<>();
    for (Relation relation : DECLARING) {
      for (Occurrence slot : in.catalog.findFrom(home, relation, name, most - found.size())) {
        if (in.project.sees(home, slot.document())) {
          found.add(in.declaration(in.catalog.token(slot)));
        }
      }
    }
    return found;
  }
}
