package dev.scurry.vm.operations;

import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import org.jspecify.annotations.Nullable;

/**
 * Tables that stand in for a value of unknown type. Metamethods can't make one pass for a number or
 * a string, so an operation that is about to fail on a type asks here. A plain VM has none.
 */
public final class Wildcards {
  public static final SqString TEXT = SqString.of("stand-in");

  /** The delegate that makes a table one. */
  public @Nullable Table delegate;

  public boolean isOne(Object value) {
    return delegate != null && value instanceof Table table && table.delegate() == delegate;
  }

  /** Any other value is returned as it is. */
  public Object asNumber(Object value) {
    return isOne(value) ? (Object) 1L : value;
  }

  /** Any other value is returned as it is. */
  public Object asString(Object value) {
    return isOne(value) ? TEXT : value;
  }

  /** What one is for a parameter that takes the types of a mask; null if it can be none of them. */
  public @Nullable Object asOneOf(int mask, Object value) {
    if (!isOne(value)) {
      return null;
    }
    if ((mask & Type.INTEGER.bit()) != 0) {
      return 1L;
    }
    if ((mask & Type.STRING.bit()) != 0) {
      return TEXT;
    }
    return (mask & Type.ARRAY.bit()) != 0 ? new SqArray(0) : null;
  }
}
