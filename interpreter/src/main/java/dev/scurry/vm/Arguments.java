package dev.scurry.vm;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;

/**
 * The arguments of a call to a native function, valid until it returns. Index 0 is {@code this}.
 * The typed getters rely on the function's {@link ParameterCheck}.
 */
public final class Arguments {
  public final SqThread thread;

  int base;
  public int count;

  Arguments(SqThread thread) {
    this.thread = thread;
  }

  public Vm vm() {
    return thread.vm;
  }

  /** The number of arguments, {@code this} included. */
  public int count() {
    return count;
  }

  public boolean has(int index) {
    return index < count;
  }

  public Object get(int index) {
    return thread.stack.get(base + index);
  }

  /** The arguments from {@code start} on. */
  public Object[] from(int start) {
    Object[] values = new Object[Math.max(count - start, 0)];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(start + i);
    }
    return values;
  }

  /** An integer, or a float without its fraction. */
  public long integer(int index) {
    long bits = thread.stack.bits[base + index];
    return Bits.isInteger(bits) ? bits : vm().numbers.toInteger((Number) get(index));
  }

  /** A float, or an integer as one. */
  public double real(int index) {
    long bits = thread.stack.bits[base + index];
    return Bits.isNumber(bits) && !vm().numbers.areFloat64
        ? Bits.toFloat(bits)
        : vm().numbers.toReal((Number) get(index)).doubleValue();
  }

  public SqString string(int index) {
    return (SqString) get(index);
  }

  public SqArray array(int index) {
    return (SqArray) get(index);
  }

  public Table table(int index) {
    return (Table) get(index);
  }
}
