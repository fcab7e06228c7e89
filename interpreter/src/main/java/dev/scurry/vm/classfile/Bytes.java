package dev.scurry.vm.classfile;

import java.io.ByteArrayOutputStream;

/** A growing buffer of big-endian numbers. */
final class Bytes extends ByteArrayOutputStream {
  Bytes u1(int value) {
    write(value);
    return this;
  }

  Bytes u2(int value) {
    return u1(value >> 8).u1(value);
  }

  Bytes u4(int value) {
    return u2(value >> 16).u2(value);
  }

  Bytes append(Bytes other) {
    write(other.buf, 0, other.count);
    return this;
  }

  /** Overwrites the two bytes at an offset. */
  void patch(int offset, int value) {
    buf[offset] = (byte) (value >> 8);
    buf[offset + 1] = (byte) value;
  }
}
