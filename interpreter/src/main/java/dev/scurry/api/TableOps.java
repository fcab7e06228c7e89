package dev.scurry.api;

import dev.scurry.runtime.Delegating;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;

/** The tables of a {@link ValueStack}. Their slots are reached through {@link SlotOps}. */
public final class TableOps {
  private final ValueStack stack;
  private final Operands operands;

  TableOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /** Pushes a new table. */
  public void newTable() {
    newTable(0);
  }

  /** Pushes a new table with room for some slots. As in C, that affects their order. */
  public void newTable(int capacity) {
    if (capacity < 0 || capacity > 1 << 28) {
      throw new IllegalArgumentException("a table cannot have room for " + capacity + " slots");
    }
    stack.pushResult(() -> new Table(stack.thread.vm.dialect, capacity));
  }

  /** Pushes the thread's root table, which holds the globals. */
  public void pushRoot() {
    operands.push(stack.thread.root);
  }

  /** Pops a table and makes it the thread's root table. */
  public void setRoot() {
    stack.thread.root = popTable();
  }

  /** Pushes the VM's table of constants and enums. */
  public void pushConstants() {
    operands.push(stack.thread.vm.constants);
  }

  /** Pops a table and makes it the VM's table of constants, for what is compiled from now on. */
  public void setConstants() {
    stack.thread.vm.constants = popTable();
  }

  /** Pushes the VM's registry, a table for the host's own use that scripts cannot reach. */
  public void pushRegistry() {
    operands.push(stack.machine.registry);
  }

  /** Pushes the delegate of a table or user data, or null if it has none. */
  public void getDelegate(int index) {
    Table delegate = delegating(index).delegate();
    operands.push(delegate == null ? Null.NULL : delegate);
  }

  /**
   * Pops a table, or null, and makes it the delegate of a table or user data.
   *
   * @throws IllegalArgumentException if the chain of delegates would form a cycle
   */
  public void setDelegate(int index) {
    Delegating target = delegating(index);
    Table delegate =
        operands.at(-1) == Null.NULL ? null : operands.at(-1, Table.class, "a table or null");
    if (!target.setDelegate(delegate)) {
      throw new IllegalArgumentException("delegate cycle");
    }
    operands.pop();
  }

  /**
   * Pushes the table of a type's built-in methods, to which the host may add.
   *
   * @throws IllegalArgumentException for null, user data and user pointers, which have none
   */
  public void pushDefaultDelegate(ValueType type) {
    if (type != ValueType.NULL && type != ValueType.USER_DATA && type != ValueType.USER_POINTER) {
      for (Type internal : Type.values()) {
        if (ValueType.of(internal) == type) {
          operands.push(stack.thread.vm.defaultDelegate(internal));
          return;
        }
      }
    }
    throw new IllegalArgumentException(type.description() + " has no default delegate");
  }

  private Delegating delegating(int index) {
    return operands.at(index, Delegating.class, "a table or user data");
  }

  private Table popTable() {
    Table table = operands.at(-1, Table.class, "a table");
    operands.pop();
    return table;
  }
}
