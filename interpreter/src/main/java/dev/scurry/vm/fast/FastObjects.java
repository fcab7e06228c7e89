package dev.scurry.vm.fast;

import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.operations.Closures;
import dev.scurry.vm.operations.ScriptSlots;

/** The fast paths that build tables, arrays and closures, or fetch what a closure holds. */
public final class FastObjects {
  private FastObjects() {}

  static Table newTable(Table template) {
    return template.instantiate();
  }

  static void initSlot(Table table, int position, Object value) {
    table.setAt(position, value);
  }

  static SqArray newArray(int capacity) {
    return new SqArray(capacity);
  }

  static void append(SqArray array, Object value) {
    array.append(value);
  }

  static Closure newClosure(SqThread thread, Prototype prototype, int firstDefault) {
    return Closures.capture(thread, prototype, thread.frame.base + firstDefault);
  }

  static Cell newCell(long bits, Object reference) {
    return new Cell(bits, reference);
  }

  static Cell captured(Frame frame, int index) {
    return frame.closure.captured[index];
  }

  static Table root(SqThread thread, Frame frame) {
    return ScriptSlots.root(thread, frame);
  }

  static Object base(Frame frame) {
    return frame.closure.base == null ? Null.NULL : frame.closure.base;
  }
}
