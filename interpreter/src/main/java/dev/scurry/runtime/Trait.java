package dev.scurry.runtime;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_0;
import static dev.scurry.syntax.Dialect.V3_1;
import static dev.scurry.syntax.Dialect.V3_2;

import dev.scurry.syntax.Dialect;

/** The ways in which dialects differ at run time, each with the first and last one that has it. */
public enum Trait {
  /** Strings hash, and so tables iterate, as they did before 3.2. */
  LEGACY_STRING_HASH(V2_2, V3_1),
  /** Floats are equal when their bits are, so {@code 0.0 != -0.0} and NaN equals itself. */
  BITWISE_FLOAT_EQUALITY(V2_2, V3_1),
  /** As a string, {@code null} shows an address as objects do. */
  NULL_SHOWS_ADDRESS(V2_2, V3_1),
  /** The error for a wrong number of arguments gives the numbers. */
  COUNTS_IN_ARITY_ERROR(V3_2, V3_2),
  /** Some messages have the wording, and the spelling, of Squirrel 2. */
  OLD_MESSAGES(V2_2, V2_2),
  /** A metamethod that throws counts as missing. Later only {@code throw null} means that. */
  FAILED_METAMETHOD_IS_ABSENT(V2_2, V2_2),
  /** A slot missing from {@code this} is sought in the root table under any name for the object. */
  ROOT_FALLBACK_BY_IDENTITY(V2_2, V2_2),
  /** A closure keeps the root table under which it was made, and consults its delegates. */
  CLOSURE_ROOTS(V3_1, V3_2),
  /** {@code in} looks in a table's delegates too. */
  RAW_GET_FOLLOWS_DELEGATES(V2_2, V2_2),
  /** {@code Class.method()} passes the caller's {@code this}, and only a call finds built-ins. */
  CLASS_CALL_KEEPS_THIS(V2_2, V2_2),
  /** Methods and statics can be added to a class that has instances. */
  LATE_METHODS(V3_0, V3_2),
  /** {@code instanceof} on anything but an instance is an error instead of false. */
  STRICT_INSTANCEOF(V2_2, V2_2),
  /** A negative index counts from the end of a string. */
  NEGATIVE_STRING_INDEX(V3_1, V3_2),
  /** The debug hook hears of a return from each function that an error unwinds. */
  UNWINDING_CALLS_HOOK(V3_0, V3_2),
  /** At each {@code yield}, a generator's variables part from the closures that captured them. */
  YIELD_DETACHES_CAPTURES(V3_2, V3_2);

  private final Dialect first;
  private final Dialect last;

  Trait(Dialect first, Dialect last) {
    this.first = first;
    this.last = last;
  }

  boolean isIn(Dialect dialect) {
    return dialect.isBetween(first, last);
  }
}
