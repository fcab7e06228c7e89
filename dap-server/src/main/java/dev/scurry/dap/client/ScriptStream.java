package dev.scurry.dap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A program's stdout or stderr. A character that is written in parts arrives whole. */
public final class ScriptStream extends OutputStream {
  private static final byte[] NONE = {};
  private static final int MAX_DECODED_BYTES = 64 << 10;

  private final Output output;
  private final String category;
  private final Supplier<Output.@Nullable Origin> origin;

  /** The start of a character whose other bytes have not come yet. */
  private byte[] unfinished = NONE;

  public ScriptStream(Output output, String category, Supplier<Output.@Nullable Origin> origin) {
    this.output = output;
    this.category = category;
    this.origin = origin;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, MAX_DECODED_BYTES);
      byte[] joined = Arrays.copyOf(unfinished, unfinished.length + count);
      System.arraycopy(bytes, offset + done, joined, unfinished.length, count);
      int whole = wholeLength(joined);
      unfinished = whole == joined.length ? NONE : Arrays.copyOfRange(joined, whole, joined.length);
      output.write(category, new String(joined, 0, whole, UTF_8), origin.get());
    }
  }

  @Override
  public synchronized void close() {
    output.write(category, new String(unfinished, UTF_8), null);
    unfinished = NONE;
  }

  /** The length without a last character that lacks some of the bytes that its first promises. */
  private static int wholeLength(byte[] bytes) {
    for (int present = 1; present <= Math.min(3, bytes.length); present++) {
      int leadingOnes = Integer.numberOfLeadingZeros(~(bytes[bytes.length - present] << 24));
      if (leadingOnes != 1) {
        return leadingOnes > present && leadingOnes <= 4 ? bytes.length - present : bytes.length;
      }
    }
    return bytes.length;
  }
}
