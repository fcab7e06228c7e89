package dev.scurry.tools.fuzz;

import dev.scurry.stdlib.SavedClosure;
import dev.scurry.syntax.Dialect;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32;

/** The reader of saved closures: on the input as it is, and with its length and checksum mended. */
public final class SavedClosureFuzzer {
  private static final int LENGTH_OFFSET = 10;
  private static final int CONTENTS_OFFSET = LENGTH_OFFSET + Integer.BYTES;

  private SavedClosureFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    load(input);
    int length = input.length - CONTENTS_OFFSET - Integer.BYTES;
    if (length >= 0) {
      CRC32 checksum = new CRC32();
      checksum.update(input, CONTENTS_OFFSET, length);
      load(
          ByteBuffer.wrap(input.clone())
              .putInt(LENGTH_OFFSET, length)
              .putInt(CONTENTS_OFFSET + length, (int) checksum.getValue())
              .array());
    }
  }

  private static void load(byte[] saved) {
    Dialect dialect = Objects.requireNonNullElse(SavedClosure.dialectOf(saved), Dialect.NEWEST);
    SealedRun.run(dialect, thread -> SealedRun.eval(thread, saved));
  }
}
