package dev.scurry.api;

import dev.scurry.compiler.CompileError;
import dev.scurry.text.LineIndex;

/**
 * A text is not valid Squirrel. The {@linkplain #getMessage message} is written for people; the
 * {@linkplain #value value} has the words of the C compiler, which is what scripts see.
 */
public final class CompileException extends SquirrelException {
  private static final long serialVersionUID = 1L;

  private final String sourceName;
  private final int line;
  private final int column;

  CompileException(Value value, CompileError origin) {
    super(origin.error.message(), value, origin, null);
    LineIndex lines = LineIndex.of(origin.source.text());
    sourceName = origin.chunkName.toString();
    line = lines.line(origin.error.start()) + 1;
    column = lines.column(origin.error.start()) + 1;
    place = JavaTraces.place(sourceName, line);
  }

  /** The name under which the text was compiled. */
  public String sourceName() {
    return sourceName;
  }

  /** The line of the first error, counted from 1. */
  public int line() {
    return line;
  }

  /** The column of the first error, counted from 1 in Java characters. */
  public int column() {
    return column;
  }
}
