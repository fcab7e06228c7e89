package dev.scurry.vm.operations;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;

/** The operators that only Squirrel 2 has. */
public final class Squirrel2 {
  private Squirrel2() {}

  public static Table delegate(Object delegate, Object target) {
    if (!(target instanceof Table table)) {
      throw new ScriptError("delegating a '" + Type.of(target) + "'");
    }
    if (!(delegate instanceof Table) && delegate != Null.NULL) {
      throw new ScriptError("using '" + Type.of(delegate) + "' as delegate");
    }
    if (!table.setDelegate(delegate instanceof Table parent ? parent : null)) {
      throw new ScriptError("delegate cycle detected");
    }
    return table;
  }

  public static Object parent(Object value) {
    Object parent;
    if (value instanceof Table table) {
      parent = table.delegate();
    } else if (value instanceof SqClass type) {
      parent = type.base;
    } else {
      throw new ScriptError("the " + Type.of(value) + " type doesn't have a parent slot");
    }
    return parent == null ? Null.NULL : parent;
  }

  public static long varargCount(Object varargs) {
    return varargs instanceof SqArray array ? array.size() : 0;
  }

  public static Object vararg(Object varargs, Object key) {
    if (!(varargs instanceof SqArray array) || array.size() == 0) {
      throw new ScriptError("the function doesn't have var args");
    }
    if (!(key instanceof Number number)) {
      throw new ScriptError("indexing 'vargv' with " + Type.of(key));
    }
    long index = Values.toInteger(number);
    if (!array.has(index)) {
      throw new ScriptError("vargv index out of range");
    }
    return array.storedAt((int) index);
  }
}
