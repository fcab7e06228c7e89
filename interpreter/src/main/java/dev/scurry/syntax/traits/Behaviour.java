package dev.scurry.syntax.traits;

import static dev.scurry.syntax.traits.Version.V2_2;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import org.jspecify.annotations.Nullable;

/** The traits of the VM, each with the first and last release that has it. */
public enum Behaviour implements Trait {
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
  YIELD_DETACHES_CAPTURES(V3_2, V3_2),
  /** Integers have 32 bits, as in a C build without {@code _SQ64}. */
  INT32,
  /** Floats have 64 bits, as in a C build with {@code SQUSEDOUBLE}. */
  FLOAT64,
  /** A string's bytes, and character literals, run from 0 to 255 instead of from -128. */
  UNSIGNED_CHARACTERS,
  /** A function keeps the object that {@code bindenv} gave it alive. */
  STRONG_BINDENV;

  private final @Nullable Version first;
  private final @Nullable Version last;

  /** For one that only some hosts have. */
  Behaviour() {
    this(null, null);
  }

  Behaviour(@Nullable Version first, @Nullable Version last) {
    this.first = first;
    this.last = last;
  }

  @Override
  public boolean isIn(Version version) {
    return first != null && last != null && version.isBetween(first, last);
  }
}
