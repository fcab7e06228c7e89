package dev.scurry.vm.fast;

import dev.scurry.runtime.Delegating;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/** The fast paths of comparisons, and of the other questions about a value. */
public final class FastTests {
  private FastTests() {}

  static boolean isTrue(long x) {
    return x != 0;
  }

  static boolean isTrue(Boolean x) {
    return x;
  }

  static boolean isTrue(Object x) {
    return Values.isTrue(x);
  }

  static boolean areEqual(long x, long y) {
    return x == y;
  }

  static boolean areEqual(Object x, Null y) {
    return x == y;
  }

  static boolean areEqual(Object x, SqString y) {
    return y.equals(x);
  }

  static boolean areEqual(Vm vm, Object x, Object y) {
    return Values.areEqual(vm.dialect, x, y);
  }

  static boolean isLess(long x, long y) {
    return x < y;
  }

  static boolean isLess(float x, float y) {
    return x < y;
  }

  static boolean isGreater(long x, long y) {
    return x > y;
  }

  // NaN is greater than anything, and two floats are equal only if their bits are.

  static boolean isGreater(float x, float y) {
    return x > y || (!(x < y) && Float.floatToRawIntBits(x) != Float.floatToRawIntBits(y));
  }

  static boolean isGreater(float x, long y) {
    return !(x <= (float) y);
  }

  static boolean isGreater(long x, float y) {
    return !((float) x <= y);
  }

  static long compare(long x, long y) {
    return Long.compare(x, y);
  }

  static @Nullable SqString typeOf(Object x) {
    return (x instanceof Instance instance && instance.metamethod(Metamethod.TYPEOF) != null)
            || (x instanceof Delegating object && object.metamethod(Metamethod.TYPEOF) != null)
        ? null
        : Type.of(x).label();
  }

  static Boolean isInstance(Instance instance, SqClass type) {
    return instance.owner.extendsOrIs(type);
  }
}
