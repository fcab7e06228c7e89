package dev.scurry.stdlib.delegates;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.builtin.Quirks;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Errors;
import dev.scurry.vm.operations.Slots;

/** {@code rawget}, {@code rawset} and {@code rawin} on a table, a class or an instance. */
final class RawSlots {
  private RawSlots() {}

  static Object get(Arguments arguments) {
    Object value = Slots.findOwn(arguments.vm(), arguments.get(0), arguments.get(1));
    if (value == null) {
      throw new ScriptError("the index doesn't exist");
    }
    return value;
  }

  static boolean has(Arguments arguments) {
    return Slots.findOwn(arguments.vm(), arguments.get(0), arguments.get(1)) != null;
  }

  static Object set(Arguments arguments) {
    Object self = arguments.get(0);
    Object key = key(arguments);
    Object value = arguments.get(2);
    if (self instanceof Table table) {
      table.put(key, value);
    } else if (self instanceof SqClass type) {
      // As in C, a class that can take no more fields ignores one.
      type.define(arguments.vm().dialect, key, value, false);
    } else if (!((Instance) self).set(key, value)) {
      throw Errors.missingIndex(key);
    }
    return Quirks.afterChange(arguments);
  }

  /** The first argument, as the key of a new slot. */
  static Object key(Arguments arguments) {
    Object key = arguments.get(1);
    if (key == Null.NULL) {
      throw new ScriptError("null key");
    }
    return key;
  }
}
