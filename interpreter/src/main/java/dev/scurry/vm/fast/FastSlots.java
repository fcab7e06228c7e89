package dev.scurry.vm.fast;

import static dev.scurry.vm.fast.Unboxed.FAILED;

import dev.scurry.runtime.ByteRow;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Vm;
import dev.scurry.vm.operations.Slots;
import org.jspecify.annotations.Nullable;

/** The fast paths of {@code self[key]}, {@code in} and {@code <-}. */
public final class FastSlots {
  private FastSlots() {}

  static @Nullable Object get(SqArray array, long index) {
    return array.has(index) ? array.get((int) index) : null;
  }

  static long get(Numbers numbers, SqString string, long index) {
    return index >= 0 && index < string.length()
        ? numbers.character(string.byteAt((int) index))
        : FAILED;
  }

  static long get(Instance blob, long index) {
    byte[] bytes = bytesAround(blob, index);
    return bytes == null ? FAILED : bytes[(int) index] & 0xFF;
  }

  static @Nullable Object get(Table table, long key) {
    int position = table.findInteger(key);
    return position == Table.ABSENT ? null : table.valueAt(position);
  }

  static @Nullable Object get(Numbers numbers, Object self, long index) {
    if (self instanceof SqArray array) {
      return get(array, index);
    }
    if (self instanceof Table table) {
      return get(table, index);
    }
    long character = FAILED;
    if (self instanceof SqString string) {
      character = get(numbers, string, index);
    } else if (self instanceof Instance blob) {
      character = get(blob, index);
    }
    return character == FAILED ? null : (Object) character;
  }

  static @Nullable Object get(Vm vm, Object self, Object key) {
    return Slots.findOwn(vm, self, key);
  }

  static boolean set(SqArray array, long index, Object value) {
    if (!array.has(index)) {
      return false;
    }
    array.set((int) index, value);
    return true;
  }

  static boolean set(Instance blob, long index, long value) {
    byte[] bytes = bytesAround(blob, index);
    if (bytes != null) {
      bytes[(int) index] = (byte) value;
    }
    return bytes != null;
  }

  static boolean set(Object self, long index, Object value) {
    if (self instanceof SqArray array) {
      return set(array, index, value);
    }
    if (self instanceof Table table) {
      int position = table.findInteger(index);
      if (position != Table.ABSENT) {
        table.setAt(position, value);
      }
      return position != Table.ABSENT;
    }
    return self instanceof Instance blob
        && value instanceof Long number
        && set(blob, index, (long) number);
  }

  static boolean set(Object self, Object key, Object value) {
    if (self instanceof Table table) {
      return table.set(key, value);
    }
    return self instanceof Instance instance && instance.set(key, value);
  }

  static boolean create(Object self, Object key, Object value) {
    if (self instanceof Table table && table.delegate() == null && key != Null.NULL) {
      table.put(key, value);
      return true;
    }
    return false;
  }

  static Boolean contains(Vm vm, Object key, Object self) {
    return Slots.findRaw(vm, self, key) != null;
  }

  static @Nullable Boolean contains(long key, Table table) {
    return table.delegate() == null ? table.findInteger(key) != Table.ABSENT : null;
  }

  /** A blob's array, if the index is in it. */
  private static byte @Nullable [] bytesAround(Instance blob, long index) {
    return blob.owner.indexesBytes
            && blob.hostData instanceof ByteRow row
            && index >= 0
            && index < row.length()
        ? row.bytes()
        : null;
  }
}
