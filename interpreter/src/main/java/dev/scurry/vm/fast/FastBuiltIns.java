package dev.scurry.vm.fast;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/**
 * The fast paths of the built-ins that do least, so that a frame would cost more than their work.
 * Each has the name that scripts use, and takes {@code this} first. One that changes or makes an
 * object must be declared to give an {@code Object}: any other may be run twice.
 */
public final class FastBuiltIns {
  /** Work on more elements than this has to count against the host's limits. */
  private static final int MAX_WORK = 1000;

  private FastBuiltIns() {}

  static long len(SqString string) {
    return string.length();
  }

  static long len(SqArray array) {
    return array.size();
  }

  static long len(Table table) {
    return table.size();
  }

  static Object append(Vm vm, SqArray array, Object value) {
    array.append(value);
    return vm.has(Quirk.CHAINS_CHANGES) ? array : Null.NULL;
  }

  static Object push(Vm vm, SqArray array, Object value) {
    return append(vm, array, value);
  }

  static @Nullable Object top(SqArray array) {
    return array.size() == 0 ? null : array.storedAt(array.size() - 1);
  }

  static @Nullable Object pop(SqArray array) {
    Object last = top(array);
    if (last != null) {
      array.remove(array.size() - 1);
    }
    return last;
  }

  static @Nullable Object remove(SqArray array, long index) {
    if (!array.has(index) || array.size() - index > MAX_WORK) {
      return null;
    }
    Object removed = array.get((int) index);
    array.remove((int) index);
    return removed;
  }

  static Object bindenv(Vm vm, Closure function, Instance self) {
    return function.withEnvironment(vm.collector.environment(self));
  }

  static Object bindenv(Vm vm, Closure function, Table self) {
    return function.withEnvironment(vm.collector.environment(self));
  }

  static @Nullable SqString slice(SqString string, long start, long end) {
    long from = start < 0 ? start + string.length() : start;
    long to = end < 0 ? end + string.length() : end;
    return 0 <= from && from <= to && to <= string.length() && to - from <= MAX_WORK
        ? string.slice((int) from, (int) to)
        : null;
  }

  static @Nullable SqString slice(SqString string, long start) {
    return slice(string, start, string.length());
  }

  static Boolean rawin(Table table, Object key) {
    return table.find(key) != Table.ABSENT;
  }

  static @Nullable Object rawget(Table table, Object key) {
    return table.get(key);
  }

  static long tointeger(long number) {
    return number;
  }

  static long tointeger(float number) {
    return Math.abs(number) < 0x1p31f ? (long) number : Unboxed.FAILED;
  }

  static float tofloat(float number) {
    return number;
  }

  static SqString tochar(long code) {
    return SqString.of((byte) code);
  }

  static SqString tostring(long number) {
    return SqString.of(number);
  }

  static SqString type(Object unused, Object value) {
    return Type.of(value).label();
  }

  static Table getroottable(SqThread thread, Object unused) {
    return thread.root;
  }

  static long abs(Object unused, long number) {
    return Math.abs((int) number);
  }

  static float fabs(Object unused, float number) {
    return (float) Math.copySign((double) number, 1);
  }

  static @Nullable Float sqrt(Object unused, float number) {
    return number >= 0 ? (float) Math.sqrt(number) : null;
  }

  static @Nullable Float floor(Object unused, float number) {
    return Float.isNaN(number) ? null : (float) Math.floor(number);
  }

  static @Nullable Float ceil(Object unused, float number) {
    return Float.isNaN(number) ? null : (float) Math.ceil(number);
  }
}
