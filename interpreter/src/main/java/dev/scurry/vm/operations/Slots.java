package dev.scurry.vm.operations;

import dev.scurry.runtime.Delegating;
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
import dev.scurry.runtime.Values;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.Errors;
import dev.scurry.vm.Exhaustion;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/** Reads, writes, creates and deletes the slots of any value, with delegates and metamethods. */
public final class Slots {
  private Slots() {}

  /** {@code self[key]}. */
  public static Object get(SqThread thread, Object self, Object key) {
    Object value = find(thread, self, key);
    if (value == null) {
      throw Errors.missingIndex(key);
    }
    return value;
  }

  /** {@code self[key]}, or null if there is no such slot. */
  public static @Nullable Object find(SqThread thread, Object self, Object key) {
    Object value = findOwn(thread.vm, self, key);
    if (value != null || isElement(self, key)) {
      return value;
    }
    if (self instanceof Delegating object && object.delegate() != null) {
      value = findQuietly(thread, object.delegate(), key);
    }
    if (value == null) {
      value = Metamethods.call(thread, self, Metamethod.GET, key);
    }
    if (value != null
        || (self instanceof SqClass && thread.vm.has(Behaviour.CLASS_CALL_KEEPS_THIS))) {
      return value;
    }
    return thread.vm.defaultDelegate(Type.of(self)).get(key);
  }

  /** What {@code in} sees: no metamethod runs and no built-in is found. */
  public static @Nullable Object findRaw(Vm vm, Object self, Object key) {
    Object value = findOwn(vm, self, key);
    if (value == null
        && self instanceof Delegating object
        && vm.has(Behaviour.RAW_GET_FOLLOWS_DELEGATES)) {
      for (Table link = object.delegate(); link != null && value == null; link = link.delegate()) {
        value = link.get(key);
      }
    }
    return value;
  }

  /** A slot of the value itself, or of its class. */
  public static @Nullable Object findOwn(Vm vm, Object self, Object key) {
    if (self instanceof Table table) {
      return table.get(key);
    }
    if (self instanceof Instance instance) {
      return instance.get(key);
    }
    if (self instanceof SqClass type) {
      return type.get(key);
    }
    if (!isElement(self, key)) {
      return null;
    }
    long index = Values.toInteger((Number) key);
    if (self instanceof SqArray array) {
      return array.has(index) ? array.get((int) index) : null;
    }
    SqString string = (SqString) self;
    if (index < 0 && vm.has(Behaviour.NEGATIVE_STRING_INDEX)) {
      index += string.length();
    }
    return index >= 0 && index < string.length()
        ? (Object) vm.numbers.character(string.byteAt((int) index))
        : null;
  }

  /** As {@link #find}, where C takes a failing {@code _get} to mean "not here". */
  static @Nullable Object findQuietly(SqThread thread, Object self, Object key) {
    try {
      return find(thread, self, key);
    } catch (ScriptError error) {
      if (error instanceof Exhaustion) {
        throw error;
      }
      return null;
    }
  }

  /** {@code self[key] = value}. */
  public static void set(SqThread thread, Object self, Object key, Object value) {
    if (!trySet(thread, self, key, value)) {
      throw Errors.missingIndex(key);
    }
  }

  /** Returns false if there is no such slot. */
  static boolean trySet(SqThread thread, Object self, Object key, Object value) {
    if (self instanceof Table table) {
      if (table.set(key, value) || setInherited(thread, table.delegate(), key, value)) {
        return true;
      }
    } else if (self instanceof Instance instance) {
      if (instance.set(key, value)) {
        return true;
      }
    } else if (self instanceof SqArray array && key instanceof Number number) {
      long index = Values.toInteger(number);
      if (!array.has(index)) {
        throw Errors.missingIndex(key);
      }
      array.set((int) index, value);
      return true;
    } else if (!(self instanceof UserData)) {
      throw notSettable(thread.vm, self, key);
    }
    return Metamethods.call(thread, self, Metamethod.SET, key, value) != null;
  }

  /** {@code self[key] <- value}. Only a class cares whether the slot is static. */
  public static void create(
      SqThread thread, Object self, Object key, Object value, boolean isStatic) {
    if (key == Null.NULL) {
      throw new ScriptError("null cannot be used as index");
    }
    if (self instanceof Table table) {
      if (table.delegate() == null
          || table.get(key) != null
          || Metamethods.call(thread, table, Metamethod.NEW_SLOT, key, value) == null) {
        table.put(key, value);
      }
    } else if (self instanceof SqClass type) {
      if (!type.define(thread.vm.dialect, key, value, isStatic)) {
        throw new ScriptError("trying to modify a class that has already been instantiated");
      }
    } else if (!(self instanceof Instance)) {
      throw Errors.badIndexType(self, key);
    } else if (Metamethods.call(thread, self, Metamethod.NEW_SLOT, key, value) == null) {
      throw new ScriptError("class instances do not support the new slot operator");
    }
  }

  /** {@code delete self[key]}. */
  public static Object delete(SqThread thread, Object self, Object key) {
    if (!(self instanceof Delegating || self instanceof Instance)) {
      throw new ScriptError("attempt to delete a slot from a " + Type.of(self));
    }
    Object value = Metamethods.call(thread, self, Metamethod.DELETE_SLOT, key);
    if (value != null) {
      return value;
    }
    if (!(self instanceof Table table)) {
      throw new ScriptError("cannot delete a slot from " + Type.of(self));
    }
    value = table.remove(key);
    if (value == null) {
      throw Errors.missingIndex(key);
    }
    return value;
  }

  private static boolean isElement(Object self, Object key) {
    return (self instanceof SqArray || self instanceof SqString) && key instanceof Number;
  }

  private static boolean setInherited(
      SqThread thread, @Nullable Table delegate, Object key, Object value) {
    try {
      return delegate != null && trySet(thread, delegate, key, value);
    } catch (ScriptError error) {
      if (error instanceof Exhaustion) {
        throw error;
      }
      return false;
    }
  }

  private static ScriptError notSettable(Vm vm, Object self, Object key) {
    if (vm.has(Behaviour.OLD_MESSAGES)) {
      return Errors.missingIndex(key);
    }
    return self instanceof SqArray
        ? Errors.badIndexType(self, key)
        : new ScriptError("trying to set '" + Type.of(self) + "'");
  }
}
