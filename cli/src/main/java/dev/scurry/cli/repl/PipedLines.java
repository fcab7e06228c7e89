package dev.scurry.cli.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Lines from a pipe or a file, without prompts. What follows them is left for scripts to read. */
final class PipedLines implements Lines {
  private static final int LOOKAHEAD = 256;

  private final InputStream input;

  /** The stream must support {@link InputStream#mark}. */
  PipedLines(InputStream input) {
    this.input = input;
  }

  @Override
  public byte @Nullable [] next(boolean continues) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = input.read();
    for (; next >= 0 && next != '\n'; next = input.read()) {
      line.write(next);
    }
    return next < 0 && line.size() == 0 ? null : line.toByteArray();
  }

  @Override
  public String peek() throws IOException {
    input.mark(LOOKAHEAD);
    byte[] ahead = input.readNBytes(Math.min(input.available(), LOOKAHEAD));
    input.reset();
    return new String(ahead, ISO_8859_1);
  }

  @Override
  public void close() {
    // The stream is the process's.
  }
}
