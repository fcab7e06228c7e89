package dev.scurry.syntax;

import dev.scurry.text.Encoding;

/**
 * How to read a text.
 *
 * @param encoding decides the bytes of literals, and so whether a character literal is one byte
 */
public record ParseOptions(Dialect dialect, Mode mode, Encoding encoding) {
  /** What the text is. */
  public enum Mode {
    SCRIPT,
    /** A {@code .d.nut} file, in which a function may lack its body. */
    DECLARATIONS,
    /** One expression, as a debugger evaluates it. The tree holds it as a statement. */
    EXPRESSION
  }

  /** For a script in UTF-8. */
  public static ParseOptions of(Dialect dialect) {
    return new ParseOptions(dialect, Mode.SCRIPT, Encoding.UTF_8);
  }

  public ParseOptions with(Dialect newDialect) {
    return new ParseOptions(newDialect, mode, encoding);
  }

  public ParseOptions with(Mode newMode) {
    return new ParseOptions(dialect, newMode, encoding);
  }

  public ParseOptions with(Encoding newEncoding) {
    return new ParseOptions(dialect, mode, newEncoding);
  }
}
