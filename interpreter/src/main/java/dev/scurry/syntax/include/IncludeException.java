package dev.scurry.syntax.include;

import dev.scurry.syntax.Directive;
import dev.scurry.syntax.SyntaxError;

/** An {@code @include} can't be followed. */
public final class IncludeException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The file that holds the line. */
  public final transient Expansion.Part part;

  public final transient SyntaxError error;

  IncludeException(Expansion.Part part, Directive.Include line, String message) {
    super(message);
    this.part = part;
    error = new SyntaxError(line.start(), line.end(), message, message, 0);
  }
}
