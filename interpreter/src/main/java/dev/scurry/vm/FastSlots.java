package dev.scurry.vm;

import static dev.scurry.runtime.Bits.REFERENCE;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.ByteRow;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.UserData;
import dev.scurry.syntax.traits.Behaviour;
import org.jspecify.annotations.Nullable;

/**
 * The slot accesses that run no script code and raise no error. Each value comes as its {@link
 * Bits} and its reference. Null or false means that nothing was done, and that {@link ScriptSlots}
 * has to decide.
 */
final class FastSlots {
  private FastSlots() {}

  static @Nullable Object cachedSlot(long selfBits, Object self, Site site) {
    return selfBits == REFERENCE && self instanceof Table table ? table.cached(site) : null;
  }

  static @Nullable Object cachedField(long selfBits, Object self, Site site) {
    return selfBits == REFERENCE && self instanceof Instance one ? one.cachedField(site) : null;
  }

  static @Nullable Object cachedMethod(long selfBits, Object self, Site site) {
    return selfBits == REFERENCE && self instanceof Instance one ? one.cachedMethod(site) : null;
  }

  static @Nullable Object getField(
      SqThread thread, long selfBits, Object self, Site site, boolean isThis) {
    if (selfBits != REFERENCE) {
      return thread.vm.defaultDelegate(Type.INTEGER).get(site);
    }
    Object value = null;
    if (self instanceof Table table) {
      value = table.get(site);
    } else if (self instanceof Instance instance) {
      value = instance.get(site);
    } else if (self instanceof SqArray) {
      value = thread.vm.defaultDelegate(Type.ARRAY).get(site);
    }
    return value != null ? value : getElsewhere(thread, self, site, isThis);
  }

  /** Looks in delegates, among the built-in methods and, for a bare name, in the root table. */
  private static @Nullable Object getElsewhere(
      SqThread thread, Object self, Site site, boolean isThis) {
    Object value = null;
    if (self instanceof Table table && table.delegate() != null) {
      for (Table link = table.delegate(); link != null && value == null; link = link.delegate()) {
        value = link.get(site);
      }
      if (value != null || mayIntercept(table)) {
        return value;
      }
    } else if (self instanceof SqClass type) {
      return thread.vm.has(Behaviour.CLASS_CALL_KEEPS_THIS) ? null : type.get(site);
    } else if (self instanceof UserData
        || (self instanceof Instance instance && instance.metamethod(Metamethod.GET) != null)) {
      return null;
    }
    value = thread.vm.defaultDelegate(Type.of(self)).get(site);
    return value == null && isThis ? ScriptSlots.root(thread, thread.frame).get(site) : value;
  }

  private static boolean mayIntercept(Table table) {
    Table link = table;
    while (link != null && link.metamethod(Metamethod.GET) == null) {
      link = link.delegate();
    }
    return link != null;
  }

  static boolean setField(long selfBits, Object self, Site site, long bits, Object reference) {
    if (selfBits != REFERENCE) {
      return false;
    }
    if (self instanceof Instance instance) {
      return instance.set(site, Bits.value(bits, reference));
    }
    return self instanceof Table table && table.set(site, Bits.value(bits, reference));
  }

  static @Nullable Object getIndex(
      long selfBits, Object self, long keyBits, Object key, int characterMask) {
    if (selfBits != REFERENCE) {
      return null;
    }
    if (self instanceof SqArray array) {
      // The bits of a float or a reference are negative, so they never pass for an index.
      return array.has(keyBits) ? array.get((int) keyBits) : null;
    }
    if (self instanceof Table table) {
      int position = find(table, keyBits, key);
      return position == Table.ABSENT ? null : table.valueAt(position);
    }
    if (self instanceof SqString string && keyBits >= 0 && keyBits < string.length()) {
      return (long) (string.byteAt((int) keyBits) & characterMask);
    }
    byte[] bytes = bytesAround(self, keyBits);
    return bytes == null ? null : (Object) (long) (bytes[(int) keyBits] & 0xFF);
  }

  /** A blob's array, if the key is an index in it. */
  private static byte @Nullable [] bytesAround(Object self, long keyBits) {
    return self instanceof Instance instance
            && instance.owner.indexesBytes
            && instance.hostData instanceof ByteRow row
            && keyBits >= 0
            && keyBits < row.length()
        ? row.bytes()
        : null;
  }

  static boolean setIndex(
      long selfBits, Object self, long keyBits, Object key, long bits, Object reference) {
    if (selfBits == REFERENCE && self instanceof SqArray array && array.has(keyBits)) {
      array.set((int) keyBits, Bits.value(bits, reference));
      return true;
    }
    if (selfBits == REFERENCE && self instanceof Table table) {
      int position = find(table, keyBits, key);
      if (position != Table.ABSENT) {
        table.setAt(position, Bits.value(bits, reference));
        return true;
      }
    }
    byte[] bytes =
        selfBits == REFERENCE && Bits.isInteger(bits) ? bytesAround(self, keyBits) : null;
    if (bytes != null) {
      bytes[(int) keyBits] = (byte) bits;
    }
    return bytes != null;
  }

  /** {@code key in self}. */
  static @Nullable Object contains(long keyBits, Object key, long selfBits, Object self) {
    return selfBits == REFERENCE && self instanceof Table table && table.delegate() == null
        ? find(table, keyBits, key) != Table.ABSENT
        : null;
  }

  static void initSlot(Object table, int position, long bits, Object reference) {
    ((Table) table).setAt(position, Bits.value(bits, reference));
  }

  static boolean canStep(long bits, Object container) {
    return bits == REFERENCE && (container instanceof SqArray || container instanceof Table);
  }

  /** Does {@code Op.NEXT} on the three slots from {@code slot} on; returns false at the end. */
  static boolean step(Object container, Registers stack, int slot) {
    // The position starts as null, whose bits are negative.
    int index = (int) Math.max(stack.bits[slot + 2], 0);
    if (container instanceof SqArray array) {
      if (index >= array.size()) {
        return false;
      }
      stack.bits[slot] = index;
      stack.set(slot + 1, array.get(index));
    } else {
      Table table = (Table) container;
      index = table.nextPosition(index);
      if (index == Table.ABSENT) {
        return false;
      }
      stack.set(slot, table.keyAt(index));
      stack.set(slot + 1, table.valueAt(index));
    }
    stack.bits[slot + 2] = index + 1L;
    return true;
  }

  private static int find(Table table, long keyBits, Object key) {
    return Bits.isInteger(keyBits)
        ? table.findInteger(keyBits)
        : table.find(Bits.value(keyBits, key));
  }
}
