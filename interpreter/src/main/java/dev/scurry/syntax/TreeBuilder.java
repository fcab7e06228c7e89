package dev.scurry.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stack of finished shapes. A node is made by wrapping everything above a mark. */
final class TreeBuilder {
  /** The code is nested more deeply than {@link SyntaxTree#MAX_HEIGHT}. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  private final String text;

  /** Recent tokens by hash. Most tokens repeat, and sharing them halves the size of a tree. */
  private final @Nullable Shape[] tokens;

  private Shape[] stack = new Shape[64];

  /** Flags raised when the stack had this size, for the next node that reaches down that far. */
  private byte[] raised = new byte[65];

  private int size;

  TreeBuilder(String text, boolean expectsFewTokens) {
    this.text = text;
    int slots = expectsFewTokens ? 64 : Math.min(Math.max(text.length() / 4, 16), 1 << 13);
    this.tokens = new Shape[Integer.highestOneBit(slots)];
  }

  int mark() {
    return size;
  }

  Shape last() {
    return stack[size - 1];
  }

  void raise(int flag) {
    raised[size] |= (byte) flag;
  }

  void push(Shape shape) {
    reserve(1);
    stack[size++] = shape;
  }

  void pushAll(Shape[] shapes, int from, int to) {
    reserve(to - from);
    System.arraycopy(shapes, from, stack, size, to - from);
    size += to - from;
  }

  /** Pushes the lexer's token under that kind. */
  void pushToken(Kind kind, Lexer lexer) {
    int trivia = lexer.start - lexer.fullStart;
    int width = lexer.end - lexer.fullStart;
    boolean named = kind == Kind.NAME || kind == Kind.IDENTIFIER;
    int hash = ((named ? lexer.wordHash : width) * 31 + trivia) * 31 + kind.spelling().hashCode();
    int slot = (hash ^ (hash >>> 13)) & (tokens.length - 1);
    Shape token = tokens[slot];
    int flags = lexer.errors.isEmpty() ? 0 : Shape.HAS_ERRORS;
    if (token == null
        || token.kind != kind
        || token.trivia != trivia
        || token.width != width
        || (token.flags & Shape.HAS_ERRORS) != flags
        || (named && !text.startsWith(token.name, lexer.start))) {
      String name = named ? text.substring(lexer.start, lexer.end) : "";
      token = new Shape(kind, trivia, width, name, flags);
      tokens[slot] = token;
    }
    push(token);
  }

  void finish(int mark, Kind kind) {
    int flags = 0;
    for (int i = mark; i <= size; i++) {
      flags |= raised[i];
      raised[i] = 0;
    }
    Shape[] children = new Shape[size - mark];
    System.arraycopy(stack, mark, children, 0, children.length);
    Shape node = new Shape(kind, children, flags);
    if (node.height > SyntaxTree.MAX_HEIGHT) {
      throw new TooDeep();
    }
    size = mark;
    push(node);
  }

  private void reserve(int count) {
    if (size + count > stack.length) {
      stack = Arrays.copyOf(stack, Math.max(2 * stack.length, size + count + 64));
      raised = Arrays.copyOf(raised, stack.length + 1);
    }
  }
}
