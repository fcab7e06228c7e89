package dev.scurry.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The tokens and short expressions that were parsed lately, in any text. Most code repeats them,
 * and sharing them makes the trees of a project less than half as large.
 *
 * <p>Each has one slot, which the next with a like hash takes over. Shapes are immutable, so
 * threads need no lock: a lost write costs only a copy.
 */
final class CommonShapes {
  /** Longer code seldom repeats, and would be kept alive here. */
  private static final int WIDEST = 160;

  private static final int SLOT_BITS = 15;
  private static final @Nullable Shape[] SLOTS = new Shape[1 << SLOT_BITS];
  private static final @Nullable String[] NAMES = new String[1 << SLOT_BITS];

  private CommonShapes() {}

  /** The lexer's token, under that kind. */
  static Shape token(Kind kind, Lexer lexer, String text) {
    int trivia = lexer.start - lexer.fullStart;
    int width = lexer.end - lexer.fullStart;
    boolean isNamed = kind == Kind.NAME || kind == Kind.IDENTIFIER;
    int hash = mix(mix(mix(kind.ordinal(), trivia), width), isNamed ? lexer.wordHash : 0);
    boolean isCommon = width <= WIDEST && lexer.errors.isEmpty();
    Shape known = SLOTS[slotOf(hash)];
    if (isCommon
        && known != null
        && known.kind == kind
        && known.trivia == trivia
        && known.width == width
        && text.startsWith(known.name, lexer.start)) {
      return known;
    }
    String name = isNamed ? name(lexer, text) : "";
    int flags = lexer.errors.isEmpty() ? 0 : Shape.HAS_ERRORS;
    // A literal's text is not in its shape, so what holds one can't stand for other code.
    boolean spellsItself = isCommon && (isNamed || !kind.spelling().isEmpty());
    Shape token = new Shape(kind, trivia, width, name, flags, spellsItself ? hash : Shape.UNIQUE);
    if (isCommon) {
      SLOTS[slotOf(hash)] = token;
    }
    return token;
  }

  /** Names that are one object are quick to compare, and are hashed once. */
  private static String name(Lexer lexer, String text) {
    int slot = slotOf(mix(0, lexer.wordHash));
    int length = lexer.end - lexer.start;
    String name = NAMES[slot];
    if (name == null || name.length() != length || !text.startsWith(name, lexer.start)) {
      name = text.substring(lexer.start, lexer.end);
      NAMES[slot] = length <= WIDEST ? name : null;
    }
    return name;
  }

  /** The node whose children are those of the stack from {@code first} up to {@code end}. */
  static Shape node(Kind kind, Shape[] stack, int first, int end, int flags) {
    boolean mayRepeat = flags == 0 && (kind.isLink() || kind.isExpression());
    int hash = mayRepeat ? hashOf(kind, stack, first, end) : Shape.UNIQUE;
    Shape known = hash == Shape.UNIQUE ? null : SLOTS[slotOf(hash)];
    if (known != null && known.kind == kind && hasChildren(known, stack, first, end)) {
      return known;
    }
    Shape[] children = new Shape[end - first];
    System.arraycopy(stack, first, children, 0, children.length);
    Shape node = new Shape(kind, children, flags, hash);
    if (hash != Shape.UNIQUE) {
      SLOTS[slotOf(hash)] = node;
    }
    return node;
  }

  private static int hashOf(Kind kind, Shape[] stack, int first, int end) {
    int hash = kind.ordinal();
    int width = 0;
    for (int i = first; i < end; i++) {
      width += stack[i].width;
      if (stack[i].hash == Shape.UNIQUE || width > WIDEST) {
        return Shape.UNIQUE;
      }
      hash = mix(hash, stack[i].hash);
    }
    return hash;
  }

  private static boolean hasChildren(Shape node, Shape[] stack, int first, int end) {
    boolean isSame = node.children.length == end - first;
    for (int i = first; isSame && i < end; i++) {
      isSame = node.children[i - first] == stack[i];
    }
    return isSame;
  }

  private static int mix(int hash, int more) {
    return (Integer.rotateLeft(hash, 5) + more) * 0x9E3779B1;
  }

  private static int slotOf(int hash) {
    return hash >>> (Integer.SIZE - SLOT_BITS);
  }
}
