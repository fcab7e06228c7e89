package dev.scurry.vm;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Trait;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.UserData;
import org.jspecify.annotations.Nullable;

/**
 * The slot accesses that need no script code and raise no error. Null or false means that nothing
 * was done, and that {@link ScriptSlots} has to decide.
 */
final class FastSlots {
  private FastSlots() {}

  static @Nullable Object get(SqThread thread, Object self, Site site, boolean isThis) {
    Object own = null;
    if (self instanceof Table table) {
      own = table.get(site);
    } else if (self instanceof Instance instance) {
      own = instance.get(site);
    } else if (self instanceof SqArray) {
      own = thread.vm.defaultDelegate(Type.ARRAY).get(site);
    }
    return own != null ? own : getElsewhere(thread, self, site, isThis);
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
      return thread.vm.has(Trait.CLASS_CALL_KEEPS_THIS) ? null : type.get(site);
    } else if (self instanceof UserData
        || (self instanceof Instance instance && instance.metamethod(Metamethod.GET) != null)) {
      return null;
    }
    value = thread.vm.defaultDelegate(Type.of(self)).get(site);
    return value == null && isThis
        ? ScriptSlots.root(thread, thread.frame.closure).get(site)
        : value;
  }

  private static boolean mayIntercept(Table table) {
    Table link = table;
    while (link != null && link.metamethod(Metamethod.GET) == null) {
      link = link.delegate();
    }
    return link != null;
  }

  static boolean set(Object self, Site site, Object value) {
    if (self instanceof Instance instance) {
      return instance.set(site, value);
    }
    return self instanceof Table table && table.set(site, value);
  }

  /** The key is an integer in {@code keyBits}, or else {@code key}. */
  static @Nullable Object getIndexed(Object self, long keyBits, Object key) {
    if (self instanceof SqArray array) {
      // No float's bits, nor those of a reference, look like an index.
      return array.has(keyBits) ? array.get((int) keyBits) : null;
    }
    if (self instanceof Table table) {
      int position = find(table, keyBits, key);
      return position == Table.ABSENT ? null : table.valueAt(position);
    }
    if (self instanceof SqString string && keyBits >= 0 && keyBits < string.length()) {
      return (long) string.byteAt((int) keyBits);
    }
    return null;
  }

  static boolean setIndexed(Object self, long keyBits, Object key, Object value) {
    if (self instanceof SqArray array && array.has(keyBits)) {
      array.set((int) keyBits, value);
      return true;
    }
    if (self instanceof Table table) {
      int position = find(table, keyBits, key);
      if (position != Table.ABSENT) {
        table.setAt(position, value);
        return true;
      }
    }
    return false;
  }

  private static int find(Table table, long keyBits, Object key) {
    if (Bits.isInteger(keyBits)) {
      return table.findInteger(keyBits);
    }
    return table.find(Bits.isFloat(keyBits) ? Bits.box(keyBits) : key);
  }
}
