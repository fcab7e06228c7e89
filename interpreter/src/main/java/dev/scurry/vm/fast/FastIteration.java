package dev.scurry.vm.fast;

import dev.scurry.runtime.ByteRow;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The fast paths of {@code foreach}. Each does {@code Op.NEXT} on the three registers from {@code
 * key} on, and gives false at the end.
 */
public final class FastIteration {
  private FastIteration() {}

  static boolean step(Frame frame, SqArray array, int key) {
    int index = position(frame, key);
    if (index >= array.size()) {
      return false;
    }
    frame.stack.set(frame.base + key + 1, array.get(index));
    return arrive(frame, key, index, index + 1);
  }

  static boolean step(Frame frame, SqString string, int key) {
    int index = position(frame, key);
    if (index >= string.length()) {
      return false;
    }
    frame.stack.bits[frame.base + key + 1] =
        frame.arguments.vm().numbers.character(string.byteAt(index));
    return arrive(frame, key, index, index + 1);
  }

  static boolean step(Frame frame, Table table, int key) {
    int index = table.nextPosition(position(frame, key));
    if (index == Table.ABSENT) {
      return false;
    }
    int slot = frame.base + key;
    frame.stack.set(slot, table.keyAt(index));
    frame.stack.set(slot + 1, table.valueAt(index));
    frame.stack.bits[slot + 2] = index + 1L;
    return true;
  }

  /** As with any {@code _nexti}, the position is the last key. An empty blob is an error. */
  static @Nullable Boolean step(Frame frame, Instance blob, int key) {
    if (!(blob.owner.indexesBytes && blob.hostData instanceof ByteRow row && row.length() > 0)) {
      return null;
    }
    long index = Math.max(frame.stack.bits[frame.base + key + 2], -1) + 1;
    if (index >= row.length()) {
      return false;
    }
    frame.stack.bits[frame.base + key + 1] = row.bytes()[(int) index] & 0xFF;
    return arrive(frame, key, index, index);
  }

  static @Nullable Boolean step(Frame frame, Object container, int key) {
    if (container instanceof SqArray array) {
      return step(frame, array, key);
    }
    if (container instanceof Table table) {
      return step(frame, table, key);
    }
    if (container instanceof SqString string) {
      return step(frame, string, key);
    }
    return container instanceof Instance blob ? step(frame, blob, key) : null;
  }

  private static int position(Frame frame, int key) {
    // It starts as null, whose bits are negative.
    return (int) Math.max(frame.stack.bits[frame.base + key + 2], 0);
  }

  private static boolean arrive(Frame frame, int key, long index, long position) {
    frame.stack.bits[frame.base + key] = index;
    frame.stack.bits[frame.base + key + 2] = position;
    return true;
  }
}
