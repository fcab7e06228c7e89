package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;

/** The arrays of a {@link ValueStack}. Their elements are reached through {@link SlotOps}. */
public final class ArrayOps {
  private final ValueStack stack;
  private final Operands operands;

  ArrayOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /** Pushes a new array of {@code size} nulls. */
  public void newArray(int size) {
    SqArray array = new SqArray(0);
    stack.perform(() -> array.resize(size, Null.NULL));
    operands.push(array);
  }

  /** Pops a value and adds it to the end of an array. */
  public void append(int index) {
    insert(index, array(index).size());
  }

  /**
   * Pops a value and inserts it into an array, at a position counted from 0.
   *
   * @throws IndexOutOfBoundsException if the position is beyond the array's end
   */
  public void insert(int index, int position) {
    SqArray array = array(index);
    checkPosition(array, position, array.size());
    Object value = operands.pop();
    stack.perform(() -> array.insert(position, value));
  }

  /**
   * Removes the last element of an array, and pushes it.
   *
   * @throws IndexOutOfBoundsException if the array is empty
   */
  public void pop(int index) {
    SqArray array = array(index);
    if (array.size() == 0) {
      throw new IndexOutOfBoundsException("the array is empty");
    }
    operands.push(array.get(array.size() - 1));
    array.remove(array.size() - 1);
  }

  /**
   * Removes an array's element, at a position counted from 0.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public void remove(int index, int position) {
    SqArray array = array(index);
    checkPosition(array, position, array.size() - 1);
    array.remove(position);
  }

  /** Cuts an array short, or fills it up with nulls. */
  public void resize(int index, int size) {
    SqArray array = array(index);
    stack.perform(() -> array.resize(size, Null.NULL));
  }

  /** Reverses an array in place. */
  public void reverse(int index) {
    SqArray array = array(index);
    for (int low = 0, high = array.size() - 1; low < high; low++, high--) {
      Object first = array.storedAt(low);
      array.set(low, array.storedAt(high));
      array.set(high, first);
    }
  }

  private SqArray array(int index) {
    return operands.at(index, SqArray.class, "an array");
  }

  private static void checkPosition(SqArray array, int position, int last) {
    if (position < 0 || position > last) {
      throw new IndexOutOfBoundsException(
          "position " + position + " is outside the array, whose size is " + array.size());
    }
  }
}
