package dev.scurry.syntax;

import java.util.Arrays;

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

  private Shape[] stack = new Shape[64];

  /** Flags raised when the stack had this size, for the next node that reaches down that far. */
  private byte[] raised = new byte[65];

  private int size;

  TreeBuilder(String text) {
    this.text = text;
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
    push(CommonShapes.token(kind, lexer, text));
  }

  void finish(int mark, Kind kind) {
    int flags = 0;
    for (int i = mark; i <= size; i++) {
      flags |= raised[i];
      raised[i] = 0;
    }
    Shape node = CommonShapes.node(kind, stack, mark, size, flags);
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
