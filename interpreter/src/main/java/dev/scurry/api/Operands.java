package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.SqThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values behind a {@link ValueStack}. They are kept apart from the thread's registers, so no
 * mistake of the host can reach a script's variables.
 */
final class Operands {
  /** Far above any real need; it makes a runaway loop of pushes fail before the heap does. */
  private static final int MAX_SIZE = 1 << 24;

  private final SqThread thread;
  private final List<Object> values = new ArrayList<>();

  /** How many values belong to the callers of the running native function. */
  private int base;

  /** The name of that function, for messages. */
  @Nullable SqString callee;

  Operands(SqThread thread) {
    this.thread = thread;
    if (thread.body != Null.NULL) {
      values.add(thread.body);
    }
  }

  /** Every operation on the stack asks this, and so fails on a thread that has no turn. */
  int size() {
    thread.vm.occupancy.checkFree();
    return values.size() - base;
  }

  Object at(int index) {
    return values.get(position(index));
  }

  <T> T at(int index, Class<T> type, String expectation) {
    Object value = at(index);
    if (!type.isInstance(value)) {
      throw wrongType(index, expectation);
    }
    return type.cast(value);
  }

  WrongTypeException wrongType(int index, String expectation) {
    return WrongTypeException.expected(expectation + " at index " + index, at(index), inCallee());
  }

  String inCallee() {
    return Origin.in(callee);
  }

  void replace(int index, Object value) {
    values.set(position(index), value);
    changed();
  }

  void remove(int index) {
    values.remove(position(index));
    changed();
  }

  void push(Object value) {
    checkSize(base + size() + 1L);
    values.add(value);
    changed();
  }

  Object pop() {
    require(1);
    Object top = values.remove(values.size() - 1);
    changed();
    return top;
  }

  /** Pops several values, and returns them in the order in which they were pushed. */
  Object[] pop(int count) {
    require(count);
    Object[] popped = values.subList(values.size() - count, values.size()).toArray();
    resize(size() - count);
    return popped;
  }

  void require(long count) {
    if (count < 0 || count > size()) {
      throw new IndexOutOfBoundsException(
          "cannot take " + count + " of the stack's " + size() + " values");
    }
  }

  void resize(int size) {
    checkSize((long) base + size);
    if (size < size()) {
      values.subList(base + size, values.size()).clear();
    } else {
      values.addAll(Collections.nCopies(size - size(), Null.NULL));
    }
    changed();
  }

  /** Hides the present values behind those of a call; returns what {@link #leaveCall} needs. */
  int enterCall(Object[] arguments, Object[] freeVariables) {
    int outerBase = base;
    base = values.size();
    Collections.addAll(values, arguments);
    Collections.addAll(values, freeVariables);
    return outerBase;
  }

  void leaveCall(int outerBase) {
    values.subList(base, values.size()).clear();
    base = outerBase;
  }

  private int position(int index) {
    if (index == 0) {
      throw new IndexOutOfBoundsException("0 is no stack index: 1 is the bottom and -1 the top");
    }
    if (index > size() || index < -size()) {
      throw new IndexOutOfBoundsException(
          "index " + index + " is outside the stack, whose size is " + size() + inCallee());
    }
    return index > 0 ? base + index - 1 : values.size() + index;
  }

  /** As in C, a script's {@code thread.call()} starts what the host left on top of its stack. */
  private void changed() {
    if (thread.status() == SqThread.Status.IDLE) {
      thread.body = values.isEmpty() ? Null.NULL : values.get(values.size() - 1);
    }
  }

  private static void checkSize(long size) {
    if (size > MAX_SIZE) {
      throw new IndexOutOfBoundsException("a stack holds at most " + MAX_SIZE + " values");
    }
  }
}
