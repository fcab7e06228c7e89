package dev.scurry.runtime;

/** A local variable that a closure captured, shared by all who see it. See {@link Bits}. */
public final class Cell {
  public long bits;
  public Object reference = Null.NULL;

  public Cell(Object value) {
    set(value);
  }

  public Cell(long bits, Object reference) {
    put(bits, reference);
  }

  public Object get() {
    return Bits.value(bits, reference);
  }

  public void put(long newBits, Object newReference) {
    bits = newBits;
    reference = newBits == Bits.REFERENCE ? newReference : Null.NULL;
  }

  public void set(Object value) {
    bits = Bits.of(value);
    reference = value;
  }
}
