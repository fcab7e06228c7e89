package dev.scurry.api;

import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * What a script passed to a {@link HostFunction}: an unmodifiable list that counts from 0 and
 * leaves out {@code this}. It stays valid after the function has returned.
 */
public final class Arguments extends AbstractList<Value> implements RandomAccess {
  private final Machine machine;

  /** Starts with {@code this}. */
  private final Object[] values;

  Arguments(Machine machine, Object[] values) {
    this.machine = machine;
    this.values = values;
  }

  /** The function's {@code this}. */
  public Value self() {
    return new Value(machine, values[0]);
  }

  /**
   * An argument.
   *
   * @throws IndexOutOfBoundsException if the script passed too few. Left uncaught, this tells the
   *     script so
   */
  @Override
  public Value get(int index) {
    if (index < 0 || index >= size()) {
      throw new IndexOutOfBoundsException(
          "argument " + (index + 1) + " is missing: the call has " + size());
    }
    return new Value(machine, values[index + 1]);
  }

  /** How many arguments the script passed. */
  @Override
  public int size() {
    return values.length - 1;
  }
}
