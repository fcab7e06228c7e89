package dev.scurry.vm;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Null;
import java.util.Arrays;

/** A row of unboxed values (see {@link Bits}): a thread's stack, or a generator's saved frame. */
public final class Registers {
  private static final int MAX_SIZE = 1 << 25;

  public long[] bits;
  public Object[] references;

  Registers(int size) {
    bits = new long[size];
    references = new Object[size];
  }

  public Object get(int slot) {
    return Bits.value(bits[slot], references[slot]);
  }

  public void set(int slot, Object value) {
    put(slot, Bits.of(value), value);
  }

  public void put(int slot, long valueBits, Object reference) {
    bits[slot] = valueBits;
    if (valueBits == Bits.REFERENCE) {
      references[slot] = reference;
    }
  }

  public void putReference(int slot, Object reference) {
    bits[slot] = Bits.REFERENCE;
    references[slot] = reference;
  }

  /** Copies upward from the first slot. For a frame's few values a loop beats arraycopy. */
  public void copyTo(int start, Registers target, int targetStart, int count) {
    for (int i = 0; i < count; i++) {
      target.put(targetStart + i, bits[start + i], references[start + i]);
    }
  }

  /** Copies the first slots, and lets go of their objects. */
  void moveTo(Registers target, int targetStart, int count) {
    for (int i = 0; i < count; i++) {
      target.put(targetStart + i, bits[i], references[i]);
      if (bits[i] == Bits.REFERENCE) {
        references[i] = Null.NULL;
      }
    }
  }

  /** Makes sure that the slots below {@code size} exist. This may replace both arrays. */
  void reserve(int size) {
    if (size > bits.length) {
      grow(size);
    }
  }

  private void grow(int size) {
    if (size > MAX_SIZE) {
      throw Errors.stackOverflow();
    }
    int capacity = Math.min(Math.max(size, bits.length * 2), MAX_SIZE);
    references = Arrays.copyOf(references, capacity);
    bits = Arrays.copyOf(bits, capacity);
  }

  /** Drops the references that numbers have overwritten, and all from {@code top} on. */
  void forgetDeadValues(int top) {
    for (int slot = 0; slot < bits.length; slot++) {
      if (slot >= top || bits[slot] != Bits.REFERENCE) {
        references[slot] = Null.NULL;
      }
    }
  }
}
