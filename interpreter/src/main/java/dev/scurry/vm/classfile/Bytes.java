package dev.scurry.vm.classfile;

import java.util.Arrays;

/** A growing buffer of big-endian numbers. */
final class Bytes {
  private byte[] content = new byte[64];
  private int size;

  int size() {
    return size;
  }

  Bytes u1(int value) {
    if (size == content.length) {
      content = Arrays.copyOf(content, size * 2);
    }
    content[size++] = (byte) value;
    return this;
  }

  Bytes u2(int value) {
    return u1(value >> 8).u1(value);
  }

  Bytes u4(int value) {
    return u2(value >> 16).u2(value);
  }

  Bytes append(byte[] more) {
    if (size + more.length > content.length) {
      content = Arrays.copyOf(content, (size + more.length) * 2);
    }
    System.arraycopy(more, 0, content, size, more.length);
    size += more.length;
    return this;
  }

  Bytes append(Bytes other) {
    return append(other.toArray());
  }

  /** Overwrites the two bytes at an offset. */
  void patch(int offset, int value) {
    content[offset] = (byte) (value >> 8);
    content[offset + 1] = (byte) value;
  }

  byte[] toArray() {
    return Arrays.copyOf(content, size);
  }
}
