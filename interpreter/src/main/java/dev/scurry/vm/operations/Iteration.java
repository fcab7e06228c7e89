package dev.scurry.vm.operations;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.UserData;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Generator;
import dev.scurry.vm.Registers;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/** Steps through containers as {@code foreach} does. */
public final class Iteration {
  /** An element, and the position from which to find the next. */
  public record Step(Object key, Object value, Object position) {}

  private Iteration() {}

  /** The element after a position, which is Squirrel's null at first; or null at the end. */
  public static @Nullable Step next(SqThread thread, Object container, Object position) {
    int index = position instanceof Long known ? (int) Math.min(Math.max(known, 0), 1 << 30) : 0;
    if (container instanceof SqArray array) {
      return index < array.size() ? at(index, (long) index, array.get(index)) : null;
    }
    if (container instanceof SqString string) {
      return index < string.length()
          ? at(index, (long) index, thread.vm.numbers.character(string.byteAt(index)))
          : null;
    }
    if (container instanceof Table table) {
      index = table.nextPosition(index);
      return index == Table.ABSENT ? null : at(index, table.keyAt(index), table.valueAt(index));
    }
    if (container instanceof SqClass type) {
      index = type.nextPosition(index);
      return index == Table.ABSENT
          ? null
          : at(index, type.keyAt(index), type.value(type.memberAt(index)));
    }
    if (container instanceof Instance || container instanceof UserData) {
      return nextByMetamethod(thread, container, position);
    }
    throw new ScriptError("cannot iterate " + Type.of(container));
  }

  /** Does {@code Op.NEXT} on the three slots from {@code slot} on; returns false at the end. */
  public static boolean advance(SqThread thread, Object container, int slot) {
    Registers stack = thread.stack;
    if (container instanceof Generator generator
        && generator.status() != Generator.Status.RUNNING) {
      if (generator.status() == Generator.Status.DEAD) {
        return false;
      }
      long count = stack.get(slot + 2) instanceof Long previous ? previous + 1 : 0;
      stack.bits[slot] = count;
      stack.bits[slot + 2] = count;
      generator.enter(thread, slot + 1, Frame.ITERATED);
      thread.vm.hooks.called(thread);
      return true;
    }
    Step step = next(thread, container, stack.get(slot + 2));
    if (step != null) {
      stack.set(slot, step.key);
      stack.set(slot + 1, step.value);
      stack.set(slot + 2, step.position);
    }
    return step != null;
  }

  private static Step at(int index, Object key, Object value) {
    return new Step(key, value, index + 1L);
  }

  private static @Nullable Step nextByMetamethod(SqThread thread, Object object, Object position) {
    Object key = Metamethods.call(thread, object, Metamethod.NEXT_INDEX, position);
    if (key == null) {
      throw new ScriptError("_nexti failed");
    }
    if (key == Null.NULL) {
      return null;
    }
    Object value = Slots.findQuietly(thread, object, key);
    if (value == null) {
      throw new ScriptError("_nexti returned an invalid idx");
    }
    return new Step(key, value, key);
  }
}
