package dev.scurry.syntax;

import dev.scurry.text.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * How to read a text.
 *
 * @param encoding decides the bytes of literals, and so whether a character literal is one byte
 * @param onProgress hears of each token that is read, each node that is bound and each instruction
 *     that is compiled, and may throw to end the work
 */
public record ParseOptions(
    Dialect dialect, Mode mode, Encoding encoding, @Nullable Runnable onProgress) {
  /** What the text is. */
  public enum Mode {
    SCRIPT,
    /** A {@code .d.nut} file, in which a function may lack its body. */
    DECLARATIONS,
    /** One expression, as a debugger evaluates it. The tree holds it as a statement. */
    EXPRESSION
  }

  public ParseOptions(Dialect dialect, Mode mode, Encoding encoding) {
    this(dialect, mode, encoding, null);
  }

  /** For a script in UTF-8. */
  public static ParseOptions of(Dialect dialect) {
    return new ParseOptions(dialect, Mode.SCRIPT, Encoding.UTF_8);
  }

  public ParseOptions with(Dialect newDialect) {
    return new ParseOptions(newDialect, mode, encoding, onProgress);
  }

  public ParseOptions with(Mode newMode) {
    return new ParseOptions(dialect, newMode, encoding, onProgress);
  }

  public ParseOptions with(Encoding newEncoding) {
    return new ParseOptions(dialect, mode, newEncoding, onProgress);
  }

  public ParseOptions watchedBy(Runnable listener) {
    return new ParseOptions(dialect, mode, encoding, listener);
  }

  public void noteProgress() {
    if (onProgress != null) {
      onProgress.run();
    }
  }
}
