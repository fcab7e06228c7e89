package dev.scurry.api.debug;

import org.jspecify.annotations.Nullable;

/**
 * A place where a script can be stopped: before a statement, a loop's condition or step, a
 * function's closing brace, or a call. Code runs at full speed past points that are not armed.
 */
public final class Point {
  final int instruction;

  private final ScriptFunction function;
  private final Source source;
  private final Position position;
  private final @Nullable String callee;
  private boolean isArmed;

  private Point(ScriptFunction function, int instruction, int offset, @Nullable String callee) {
    this.function = function;
    this.instruction = instruction;
    this.callee = callee;
    source = function.source().holding(offset);
    position = function.source().positionAt(offset);
  }

  static Point statement(ScriptFunction function, int instruction, int offset) {
    return new Point(function, instruction, offset, null);
  }

  /** The point of a call lies at the name before its parenthesis. */
  static Point call(ScriptFunction function, int instruction, int parenthesis) {
    String text = function.prototype.chunk.source.text();
    int end = parenthesis;
    while (end > 0 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
      end--;
    }
    int start = end;
    while (start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return start < end && text.startsWith("(", parenthesis)
        ? new Point(function, instruction, start, text.substring(start, end))
        : new Point(function, instruction, parenthesis, "");
  }

  public ScriptFunction function() {
    return function;
  }

  /** The text that it is in: its function's, or a file that is included there. */
  Source source() {
    return source;
  }

  public Position position() {
    return position;
  }

  /**
   * Whether this is a call whose arguments have been evaluated, and not the start of a statement.
   */
  public boolean isCall() {
    return callee != null;
  }

  /**
   * The name that a call is made by: {@code buy} in {@code shop.buy(1)}. Empty if there is none.
   */
  public String callee() {
    return callee == null ? "" : callee;
  }

  /** Has {@link DebugListener#reached} called here, or no longer. Only on the script's thread. */
  public void setArmed(boolean armed) {
    if (armed != isArmed) {
      isArmed = armed;
      function.patch(this);
    }
  }

  boolean isArmed() {
    return isArmed;
  }

  @Override
  public String toString() {
    return source + ":" + position.line() + ":" + position.column();
  }
}
