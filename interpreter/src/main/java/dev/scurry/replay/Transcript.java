package dev.scurry.replay;

import java.util.Arrays;

/** What a program has printed to one stream, so that the next run does not print it again. */
final class Transcript {
  /** Beyond this, a run's output is taken to be the same without a look. */
  private static final int MAX_KEPT_BYTES = 4 << 20;

  private byte[] kept = {};
  private long length;

  /**
   * How many of the bytes that a run prints from a position were printed before; -1 if others were.
   */
  int repeated(long position, byte[] bytes, int offset, int count) {
    int known = (int) Math.min(count, length - position);
    int compared = (int) Math.min(known, MAX_KEPT_BYTES - position);
    return compared <= 0
            || Arrays.equals(
                kept, (int) position, (int) position + compared, bytes, offset, offset + compared)
        ? known
        : -1;
  }

  void append(byte[] bytes, int offset, int count) {
    if (length < MAX_KEPT_BYTES) {
      int end = (int) Math.min(length + count, MAX_KEPT_BYTES);
      if (end > kept.length) {
        kept = Arrays.copyOf(kept, Math.min(2 * end, MAX_KEPT_BYTES));
      }
      System.arraycopy(bytes, offset, kept, (int) length, end - (int) length);
    }
    length += count;
  }

  void eraseFrom(long position) {
    length = position;
  }
}
