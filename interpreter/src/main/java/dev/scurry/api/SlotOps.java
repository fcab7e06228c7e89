package dev.scurry.api;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Errors;
import dev.scurry.vm.operations.Iteration;
import dev.scurry.vm.operations.Slots;
import java.util.Optional;

/**
 * The slots of the containers on a {@link ValueStack}. A value lies above its key. The raw forms
 * leave out delegates and metamethods.
 */
public final class SlotOps {
  private final ValueStack stack;
  private final Operands operands;

  SlotOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /**
   * Pops a key and pushes {@code container[key]}.
   *
   * @throws SquirrelException if there is no such slot
   */
  public void get(int index) {
    Object container = operands.at(index);
    Object key = operands.pop();
    stack.pushResult(() -> Slots.get(stack.thread, container, key));
  }

  /** As {@link #get}, but if there is no such slot it pushes nothing and returns false. */
  public boolean tryGet(int index) {
    Object container = operands.at(index);
    Object key = operands.pop();
    Optional<Object> value =
        stack.attempt(() -> Optional.ofNullable(Slots.find(stack.thread, container, key)));
    value.ifPresent(operands::push);
    return value.isPresent();
  }

  /**
   * Pops a key and pushes the container's own value for it.
   *
   * @throws SquirrelException if there is no such slot
   */
  public void rawGet(int index) {
    Object container = rawContainer(index);
    Object key = operands.pop();
    stack.pushResult(
        () -> {
          Object value = Slots.findOwn(stack.thread.vm, container, key);
          if (value == null) {
            throw Errors.missingIndex(key);
          }
          return value;
        });
  }

  /**
   * Pops a value and a key, and does {@code container[key] = value}.
   *
   * @throws SquirrelException if there is no such slot
   */
  public void set(int index) {
    Object container = operands.at(index);
    Object[] slot = operands.pop(2);
    stack.perform(() -> Slots.set(stack.thread, container, slot[0], slot[1]));
  }

  /**
   * Pops a value and a key, and stores the value in the container itself. A table or a class gets
   * the slot if it lacks it.
   */
  public void rawSet(int index) {
    Object container = rawContainer(index);
    Object[] slot = operands.pop(2);
    stack.perform(() -> setRaw(container, slot[0], slot[1]));
  }

  /** Pops a value and a key, and does {@code container[key] <- value}. */
  public void newSlot(int index) {
    create(operands.at(index), false);
  }

  /** Pops a value and a key, and gives a class that static member. */
  public void newStaticSlot(int index) {
    create(operands.at(index, SqClass.class, "a class"), true);
  }

  /**
   * Pops a key, deletes its slot, and pushes the value that was there.
   *
   * @throws SquirrelException if there is no such slot
   */
  public void delete(int index) {
    Object container = operands.at(index);
    Object key = operands.pop();
    stack.pushResult(() -> Slots.delete(stack.thread, container, key));
  }

  /** Pops a key, deletes a table's own slot, and pushes the value that was there, or null. */
  public void rawDelete(int index) {
    Table table = operands.at(index, Table.class, "a table");
    Object removed = table.remove(operands.pop());
    operands.push(removed == null ? Null.NULL : removed);
  }

  /** Empties a table or an array. */
  public void clear(int index) {
    if (operands.at(index) instanceof Table table) {
      table.clear();
    } else {
      operands.at(index, SqArray.class, "a table or an array").resize(0, Null.NULL);
    }
  }

  /**
   * Takes one step of a {@code foreach}. The top of the stack is the iterator, which starts as null
   * and is advanced in place; the key and then the value are pushed above it.
   *
   * <pre>{@code
   * stack.pushNull();
   * while (stack.slots().next(-2)) {
   *   use(stack.getObject(-2), stack.getObject(-1));
   *   stack.pop(2);
   * }
   * stack.pop(1);
   * }</pre>
   *
   * @return false at the end, when nothing is pushed
   */
  public boolean next(int index) {
    Object container = operands.at(index);
    Object position = operands.at(-1);
    Optional<Iteration.Step> step =
        stack.attempt(() -> Optional.ofNullable(Iteration.next(stack.thread, container, position)));
    if (step.isPresent()) {
      operands.replace(-1, step.get().position());
      operands.push(step.get().key());
      operands.push(step.get().value());
    }
    return step.isPresent();
  }

  private void create(Object container, boolean isStatic) {
    Object[] slot = operands.pop(2);
    stack.perform(() -> Slots.create(stack.thread, container, slot[0], slot[1], isStatic));
  }

  private void setRaw(Object container, Object key, Object value) {
    if (container instanceof Instance instance) {
      if (!instance.set(key, value)) {
        throw Errors.missingIndex(key);
      }
    } else if (container instanceof SqArray) {
      Slots.set(stack.thread, container, key, value);
    } else if (container instanceof Table table && key != Null.NULL) {
      table.put(key, value);
    } else {
      Slots.create(stack.thread, container, key, value, false);
    }
  }

  private Object rawContainer(int index) {
    return switch (stack.getType(index)) {
      case TABLE, ARRAY, CLASS, INSTANCE -> operands.at(index);
      default -> throw operands.wrongType(index, "a table, an array, a class or an instance");
    };
  }
}
