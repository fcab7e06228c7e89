package dev.scurry.stdlib.text;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import java.util.Arrays;

/** Builds a string of bytes. */
final class ByteBuilder {
  private byte[] bytes;
  private int length;

  ByteBuilder(int capacity) {
    bytes = new byte[capacity];
  }

  ByteBuilder append(int oneByte) {
    reserve(1);
    bytes[length++] = (byte) oneByte;
    return this;
  }

  ByteBuilder append(String ascii) {
    reserve(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      bytes[length++] = (byte) ascii.charAt(i);
    }
    return this;
  }

  /** Appends the first {@code count} bytes of an array. */
  ByteBuilder append(byte[] source, int count) {
    reserve(count);
    System.arraycopy(source, 0, bytes, length, count);
    length += count;
    return this;
  }

  /** Appends nothing if the count is negative. */
  ByteBuilder repeat(char letter, int count) {
    for (int i = 0; i < count; i++) {
      append(letter);
    }
    return this;
  }

  SqString toSqString() {
    return SqString.wrap(Arrays.copyOf(bytes, length));
  }

  private void reserve(int more) {
    if (more <= bytes.length - length) {
      return;
    }
    if (more > SqString.MAX_LENGTH - length) {
      throw new ScriptError("string too long: the limit is " + SqString.MAX_LENGTH + " bytes");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length + more, SqString.MAX_LENGTH));
  }
}
