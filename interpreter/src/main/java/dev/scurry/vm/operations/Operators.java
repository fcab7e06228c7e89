package dev.scurry.vm.operations;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.Errors;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;

/** The operators other than {@link Arithmetic} and {@link Slots}, metamethods included. */
public final class Operators {
  private Operators() {}

  /** {@code left <=> right}, from whose sign all of the ordering operators follow. */
  public static long compare(SqThread thread, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Long.compare(a, b);
    }
    if (left instanceof Number a && right instanceof Number b) {
      return compareFloats(a, b);
    }
    if (left instanceof SqString a && right instanceof SqString b) {
      thread.spend(Math.min(a.length(), b.length()));
      return a.compare(b);
    }
    if (Type.of(left) == Type.of(right)) {
      return left.equals(right) ? 0 : compareObjects(thread, left, right);
    }
    if (left == Null.NULL || right == Null.NULL) {
      return left == Null.NULL ? -1 : 1;
    }
    if (thread.vm.wildcards.isOne(left) || thread.vm.wildcards.isOne(right)) {
      return compareWildcard(thread, left, right);
    }
    throw Errors.incomparable(thread.vm, left, right);
  }

  private static long compareWildcard(SqThread thread, Object left, Object right) {
    Wildcards wildcards = thread.vm.wildcards;
    return left instanceof Number || right instanceof Number
        ? compare(thread, wildcards.asNumber(left), wildcards.asNumber(right))
        : 0;
  }

  /** As in C, two floats are equal only if their bits are, and NaN is greater than anything. */
  private static int compareFloats(Number a, Number b) {
    double x = Values.beside(a, b);
    double y = Values.beside(b, a);
    boolean areEqual =
        (a instanceof Long || b instanceof Long) ? x == y : Values.haveSameBits(a, b);
    return x < y ? -1 : areEqual ? 0 : 1;
  }

  private static long compareObjects(SqThread thread, Object left, Object right) {
    if (left instanceof Boolean isTrue) {
      return isTrue ? 1 : -1;
    }
    Object order = Metamethods.call(thread, left, Metamethod.COMPARE, right);
    if (order == null) {
      return Values.address(left) < Values.address(right) ? -1 : 1;
    }
    if (order instanceof Long integer) {
      return integer;
    }
    throw thread.vm.has(Behaviour.OLD_MESSAGES)
        ? Errors.incomparable(thread.vm, left, right)
        : new ScriptError("_cmp must return an integer");
  }

  public static SqString toString(SqThread thread, Object value) {
    if (value instanceof SqString string) {
      return string;
    }
    return Metamethods.call(thread, value, Metamethod.TO_STRING) instanceof SqString custom
        ? custom
        : Values.toString(thread.vm.dialect, value);
  }

  public static Object typeOf(SqThread thread, Object value) {
    Object custom = Metamethods.call(thread, value, Metamethod.TYPEOF);
    return custom != null ? custom : Type.of(value).label();
  }

  public static Object clone(SqThread thread, Object value) {
    Object copy;
    if (value instanceof Table table) {
      thread.spend(table.size());
      copy = table.copy();
    } else if (value instanceof Instance instance) {
      copy = instance.copy();
    } else if (value instanceof SqArray array) {
      thread.spend(array.size());
      copy = array.copy(0, array.size());
    } else {
      throw new ScriptError("cloning a " + Type.of(value));
    }
    Metamethods.call(thread, copy, Metamethod.CLONED, value);
    return copy;
  }

  public static boolean isInstance(Vm vm, Object value, Object type) {
    if (type instanceof SqClass known && value instanceof Instance instance) {
      return instance.owner.extendsOrIs(known);
    }
    if (type instanceof SqClass && !vm.has(Behaviour.STRICT_INSTANCEOF)) {
      return false;
    }
    throw new ScriptError(
        "cannot apply instanceof between a " + Type.of(type) + " and a " + Type.of(value));
  }

  public static Object negate(SqThread thread, Object value) {
    if (value instanceof Long integer) {
      return thread.vm.numbers.integer(-integer);
    }
    if (value instanceof Number real) {
      return thread.vm.numbers.real(-real.doubleValue());
    }
    Object custom = Metamethods.call(thread, value, Metamethod.NEGATE);
    if (custom == null) {
      throw new ScriptError("attempt to negate a " + Type.of(value));
    }
    return custom;
  }

  public static long complement(Vm vm, Object value) {
    if (vm.wildcards.asNumber(value) instanceof Long integer) {
      return ~integer;
    }
    throw new ScriptError("attempt to perform a bitwise op on a " + Type.of(value));
  }

  public static long bitwise(Vm vm, int opcode, Object left, Object right) {
    Numbers numbers = vm.numbers;
    if (!(vm.wildcards.asNumber(left) instanceof Long a
        && vm.wildcards.asNumber(right) instanceof Long b)) {
      throw new ScriptError(
          "bitwise op between '" + Type.of(left) + "' and '" + Type.of(right) + "'");
    }
    return switch (opcode) {
      case Op.AND -> a & b;
      case Op.OR -> a | b;
      case Op.XOR -> a ^ b;
      case Op.SHIFT_LEFT -> numbers.areInt32 ? a.intValue() << b : a << b;
      case Op.SHIFT_RIGHT -> numbers.areInt32 ? a.intValue() >> b : a >> b;
      default -> numbers.areInt32 ? a.intValue() >>> b : a >>> b;
    };
  }
}
