package dev.scurry.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes, in no particular encoding. */
public final class SqString {
  public static final int MAX_LENGTH = 1 << 30;
  public static final SqString EMPTY = new SqString(new byte[0]);

  /** Scripts take text apart a character at a time. Filled as they do, by any thread. */
  private static final @Nullable SqString[] SINGLE_BYTES = new SqString[256];

  private final byte[] bytes;

  // Squirrel 3.2 changed the hash function, and with it the order of tables. Both are cached
  // so that VMs of different dialects can share a string. Zero means "not computed yet".
  private int hash;
  private int legacyHash;

  private SqString(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Encodes the text as UTF-8. */
  public static SqString of(String text) {
    return new SqString(text.getBytes(UTF_8));
  }

  /** Takes the array without copying it: the caller must not change it afterwards. */
  public static SqString wrap(byte[] bytes) {
    return new SqString(bytes);
  }

  public static SqString of(byte only) {
    SqString string = SINGLE_BYTES[only & 0xFF];
    if (string == null) {
      string = new SqString(new byte[] {only});
      SINGLE_BYTES[only & 0xFF] = string;
    }
    return string;
  }

  public static SqString of(long integer) {
    int length = integer < 0 ? 2 : 1;
    for (long rest = integer / 10; rest != 0; rest /= 10) {
      length++;
    }
    byte[] digits = new byte[length];
    digits[0] = '-';
    long rest = integer;
    do {
      digits[--length] = (byte) ('0' + Math.abs(rest % 10));
      rest /= 10;
    } while (rest != 0);
    return new SqString(digits);
  }

  public int length() {
    return bytes.length;
  }

  public byte byteAt(int index) {
    return bytes[index];
  }

  /** The string's own array, for reading only. */
  public byte[] bytes() {
    return bytes;
  }

  public SqString slice(int start, int end) {
    if (end - start == 1) {
      return of(bytes[start]);
    }
    return end - start == bytes.length ? this : new SqString(Arrays.copyOfRange(bytes, start, end));
  }

  public SqString concat(SqString tail) {
    if (tail.bytes.length > MAX_LENGTH - bytes.length) {
      throw new ScriptError("string too long: the limit is " + MAX_LENGTH + " bytes");
    }
    byte[] joined = Arrays.copyOf(bytes, bytes.length + tail.bytes.length);
    System.arraycopy(tail.bytes, 0, joined, bytes.length, tail.bytes.length);
    return new SqString(joined);
  }

  /** The part before the first zero byte, which is all that a C function would see. */
  public SqString untilZero() {
    int end = 0;
    while (end < bytes.length && bytes[end] != 0) {
      end++;
    }
    return slice(0, end);
  }

  /** As C's {@code strcmp}: the difference of the first unequal bytes, stopping at a zero. */
  public int compare(SqString other) {
    for (int i = 0; ; i++) {
      int mine = i < bytes.length ? bytes[i] & 0xFF : 0;
      int theirs = i < other.bytes.length ? other.bytes[i] & 0xFF : 0;
      if (mine != theirs || mine == 0) {
        return mine - theirs;
      }
    }
  }

  /** The hash of Squirrel 3.2, which samples a long string from its end. */
  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = sampleFromEnd(-1L);
    }
    return hash;
  }

  /** One bit of 64, the same for equal strings. */
  long sketch() {
    int length = bytes.length;
    return length == 0 ? 1 : 1L << (length * 11 + bytes[0] * 5 + bytes[length - 1]);
  }

  /** The hash of the older dialects, which read only the start of a long string. */
  int legacyHash() {
    if (legacyHash == 0) {
      legacyHash = sampleFromStart(-1L);
    }
    return legacyHash;
  }

  /** Either hash as a 32-bit build computes it. Caching it would make every string larger. */
  int narrowHash(boolean isLegacy) {
    return isLegacy ? sampleFromStart(0xFFFF_FFFFL) : sampleFromEnd(0xFFFF_FFFFL);
  }

  private int sampleFromEnd(long width) {
    int stride = (bytes.length >> 5) + 1;
    return sample(bytes.length - 1, -stride, bytes.length / stride, width);
  }

  private int sampleFromStart(long width) {
    return sample(0, 1, bytes.length / ((bytes.length >> 5) | 1), width);
  }

  private int sample(int first, int stride, int count, long width) {
    long mixed = bytes.length;
    for (int i = 0; i < count; i++) {
      // A byte above 127 counts as a negative char widened to 16 bits, as it does in C.
      mixed ^= (mixed << 5) + ((mixed & width) >>> 2) + (bytes[first + i * stride] & 0xFFFF);
    }
    return (int) mixed;
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof SqString string
            && bytes.length == string.bytes.length
            && hasSameBytes(string));
  }

  private boolean hasSameBytes(SqString other) {
    return bytes.length == 0 || (bytes[0] == other.bytes[0] && Arrays.equals(bytes, other.bytes));
  }

  /** Decodes the bytes as UTF-8, for messages and for hosts. */
  @Override
  public String toString() {
    return new String(bytes, UTF_8);
  }
}
