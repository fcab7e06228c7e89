package dev.scurry.cli.repl;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the REPL's input comes from. */
interface Lines extends Closeable {
  /** The person pressed Ctrl+C, to take back what they have typed. */
  final class Cancelled extends Exception {
    private static final long serialVersionUID = 1L;
  }

  /**
   * The bytes of the next line, without its line break; null at the end.
   *
   * @param continues whether it belongs to the lines before it
   */
  byte @Nullable [] next(boolean continues) throws IOException, Cancelled;

  /** The start of what follows, as far as it has already arrived. */
  String peek() throws IOException;
}
