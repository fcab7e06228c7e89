package dev.scurry.syntax;

/**
 * A token or node apart from its place: immutable, with widths and no offsets, so that the trees
 * before and after an edit can share it. Outside this package it is only an identity, under which
 * facts about code can be cached: nodes of one shape have the same tokens, though not always the
 * same comments.
 */
public final class Shape {
  private static final Shape[] NO_CHILDREN = {};

  static final int HAS_ERRORS = 1;

  // What the code says about its dialect, gathered here so that asking costs no walk.
  static final int NEEDS_3_0 = 1 << 1;
  static final int NEEDS_3_1 = 1 << 2;
  static final int NEEDS_3_2 = 1 << 3;
  static final int USES_BASE = 1 << 4;
  static final int USES_PARENT = 1 << 5;
  static final int USES_VARGC = 1 << 6;

  /** The hash of a shape whose parents are never shared. */
  static final int UNIQUE = 0;

  static final Shape MISSING = new Shape(Kind.MISSING, 0, 0, "", HAS_ERRORS, UNIQUE);

  final Kind kind;

  /** The width of the whitespace and comments before the first token. */
  final int trivia;

  /** The width with that trivia. */
  final int width;

  /** The text of an identifier or name; empty for other kinds. */
  final String name;

  final Shape[] children;
  final short height;
  final byte flags;

  /** By which {@link CommonShapes} finds the nodes that hold this. */
  final int hash;

  Shape(Kind kind, int trivia, int width, String name, int flags, int hash) {
    this.hash = hash;
    this.kind = kind;
    this.trivia = trivia;
    this.width = width;
    this.name = name;
    this.children = NO_CHILDREN;
    this.height = 0;
    this.flags = (byte) (flags | evidence(kind, name));
  }

  Shape(Kind kind, Shape[] children, int ownFlags, int hash) {
    this.hash = hash;
    int leading = 0;
    int total = 0;
    int tallest = 0;
    int allFlags = ownFlags;
    for (Shape child : children) {
      if (total == 0) {
        leading = child.trivia;
      }
      total += child.width;
      tallest = Math.max(tallest, child.height);
      allFlags |= child.flags;
    }
    this.kind = kind;
    this.trivia = leading;
    this.width = total;
    this.name = "";
    this.children = children;
    this.height = (short) (tallest + 1);
    this.flags = (byte) allFlags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean has(Kind wanted) {
    boolean found = kind == wanted;
    for (int i = 0; !found && i < children.length; i++) {
      found = children[i].has(wanted);
    }
    return found;
  }

  Shape lastChild() {
    return children[children.length - 1];
  }

  private static int evidence(Kind kind, String name) {
    return switch (kind) {
      case AT, THREE_WAY -> NEEDS_3_0;
      case FILE_KEYWORD, LINE_KEYWORD -> NEEDS_3_1;
      case RAWCALL -> NEEDS_3_2;
      case NAME, BASE, PARENT, VARGC ->
          switch (kind == Kind.NAME ? name : kind.spelling()) {
            case "base" -> USES_BASE;
            case "parent" -> USES_PARENT;
            case "vargc" -> USES_VARGC;
            default -> 0;
          };
      default -> 0;
    };
  }
}
