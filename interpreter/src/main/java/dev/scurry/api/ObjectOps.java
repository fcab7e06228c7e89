package dev.scurry.api;

import dev.scurry.runtime.Values;
import dev.scurry.runtime.WeakRef;
import dev.scurry.vm.operations.Operators;

/** What can be done with a value of any type on a {@link ValueStack}. */
public final class ObjectOps {
  private final ValueStack stack;
  private final Operands operands;

  ObjectOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /**
   * Compares the top value with the one below it, as {@code top <=> below}. Both stay.
   *
   * @return a negative number, zero or a positive number
   */
  public int compare() {
    Object top = operands.at(-1);
    Object below = operands.at(-2);
    return Long.signum(stack.attempt(() -> Operators.compare(stack.thread, top, below)));
  }

  /** Whether {@code if} takes a value as true. */
  public boolean toBool(int index) {
    return Values.isTrue(operands.at(index));
  }

  /** Pushes a value's string form, which {@code _tostring} may supply. */
  public void toString(int index) {
    Object value = operands.at(index);
    stack.pushResult(() -> Operators.toString(stack.thread, value));
  }

  /** Pushes {@code typeof value}, which {@code _typeof} may supply. */
  public void typeOf(int index) {
    Object value = operands.at(index);
    stack.pushResult(() -> Operators.typeOf(stack.thread, value));
  }

  /** The number of a table's slots, an array's elements or a string's bytes. */
  public int getSize(int index) {
    return switch (stack.getType(index)) {
      case TABLE, ARRAY, STRING -> stack.getObject(index).size();
      default -> throw operands.wrongType(index, "a table, an array or a string");
    };
  }

  /** The hash by which this VM's tables place a value as a key. */
  public int getHash(int index) {
    return stack.machine.registry.hashOf(operands.at(index));
  }

  /** Pushes {@code clone value}. */
  public void clone(int index) {
    Object value = operands.at(index);
    stack.pushResult(() -> Operators.clone(stack.thread, value));
  }

  /** Pushes a weak reference to a value; for null, a number or a bool, the value itself. */
  public void weakRef(int index) {
    operands.push(stack.thread.vm.collector.weakRef(operands.at(index)));
  }

  /** Pushes the target of a weak reference, or null if it is gone. */
  public void getWeakRefValue(int index) {
    operands.push(operands.at(index, WeakRef.class, "a weak reference").target());
  }
}
