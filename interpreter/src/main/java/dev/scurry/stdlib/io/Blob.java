package dev.scurry.stdlib.io;

import dev.scurry.runtime.ByteRow;
import dev.scurry.runtime.ScriptError;
import java.util.Arrays;

/** A stream in memory, which grows when it is written past its end. */
public final class Blob implements Stream, ByteRow {
  private static final int MAX_SIZE = 1 << 30;

  private byte[] bytes;
  private int size;
  private int position;

  Blob(long size) {
    this.size = checkSize(size);
    bytes = new byte[this.size];
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  Blob copy() {
    Blob copy = new Blob(size);
    System.arraycopy(bytes, 0, copy.bytes, 0, size);
    return copy;
  }

  /** As in C, this can cut the blob short, but only reserves room when asked to lengthen it. */
  void resize(long capacity) {
    bytes = Arrays.copyOf(bytes, checkSize(capacity));
    size = Math.min(size, bytes.length);
    position = Math.min(position, size);
  }

  /** Reverses the bytes of each whole word of that width. */
  void swapWords(int width) {
    for (int word = 0; word + width <= size; word += width) {
      for (int low = word, high = word + width - 1; low < high; low++, high--) {
        byte first = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = first;
      }
    }
  }

  @Override
  public int read(byte[] target, int length) {
    int count = Math.min(length, size - position);
    System.arraycopy(bytes, position, target, 0, count);
    position += count;
    return count;
  }

  @Override
  public boolean write(byte[] source, int length) {
    int end = checkSize((long) position + length);
    if (end > bytes.length) {
      resize(Math.max(end, Math.min(2L * size, MAX_SIZE)));
    }
    System.arraycopy(source, 0, bytes, position, length);
    position = end;
    size = Math.max(size, end);
    return true;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public long length() {
    return size;
  }

  @Override
  public boolean seek(long target) {
    if (target < 0 || target > size) {
      return false;
    }
    position = (int) target;
    return true;
  }

  private static int checkSize(long size) {
    if (size > MAX_SIZE) {
      throw new ScriptError("blob too large: " + size + " bytes, the limit is " + MAX_SIZE);
    }
    return (int) size;
  }
}
