package dev.scurry.vm.operations;

import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;
import dev.scurry.vm.SqThread;

/** The operators that work on numbers, join strings or call a metamethod of their left operand. */
public enum Arithmetic {
  ADD('+', Metamethod.ADD),
  SUBTRACT('-', Metamethod.SUBTRACT),
  MULTIPLY('*', Metamethod.MULTIPLY),
  DIVIDE('/', Metamethod.DIVIDE),
  MODULO('%', Metamethod.MODULO);

  private final char symbol;
  private final Metamethod metamethod;

  Arithmetic(char symbol, Metamethod metamethod) {
    this.symbol = symbol;
    this.metamethod = metamethod;
  }

  public Object apply(SqThread thread, Object left, Object right) {
    if (this == ADD && (left instanceof SqString || right instanceof SqString)) {
      return join(thread, Operators.toString(thread, left), Operators.toString(thread, right));
    }
    if (left instanceof Long a && right instanceof Long b) {
      return thread.vm.numbers.integer(onIntegers(a, b));
    }
    if (left instanceof Number a && right instanceof Number b) {
      // A double has so many more digits that rounding its result again gives a float's own.
      return thread.vm.numbers.real(onFloats(Values.beside(a, b), Values.beside(b, a)));
    }
    Object result = Metamethods.call(thread, left, metamethod, right);
    if (result == null && left instanceof Number && thread.vm.wildcards.isOne(right)) {
      return apply(thread, left, thread.vm.wildcards.asNumber(right));
    }
    if (result == null) {
      throw new ScriptError(
          "arith op "
              + symbol
              + " on between '"
              + Type.of(left)
              + "' and '"
              + Type.of(right)
              + "'");
    }
    return result;
  }

  public static SqString join(SqThread thread, SqString head, SqString tail) {
    thread.spend((long) head.length() + tail.length());
    return head.concat(tail);
  }

  private long onIntegers(long a, long b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> {
        if (a == Long.MIN_VALUE && b == -1) {
          throw new ScriptError("integer overflow");
        }
        yield a / divisor(b, "division by zero");
      }
      case MODULO -> a % divisor(b, "modulo by zero");
    };
  }

  private double onFloats(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case MODULO -> a % b;
    };
  }

  private static long divisor(long value, String complaint) {
    if (value == 0) {
      throw new ScriptError(complaint);
    }
    return value;
  }
}
