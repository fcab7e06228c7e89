package dev.scurry.syntax.traits;

import static dev.scurry.syntax.traits.Version.V2_2;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import org.jspecify.annotations.Nullable;

/**
 * The traits of the built-in functions, each with the first and last release that has it. Which
 * functions exist is a {@link BuiltInChoice}.
 */
public enum Quirk implements Trait {
  /** Some messages have the typing errors that 3.2 corrected. */
  MISSPELT_MESSAGES(V2_2, V3_1),
  /** Methods that change a container or a class return it. */
  CHAINS_CHANGES(V3_2, V3_2),
  /** A bool passes where an integer is wanted and no type mask objects. */
  BOOL_IS_INTEGER(V3_2, V3_2),
  /** {@code _versionnumber_} exists. */
  HAS_VERSION_NUMBER(V3_0, V3_2),
  /** {@code setroottable} and {@code setconsttable} return the previous table. */
  RETURNS_REPLACED_TABLE(V3_0, V3_2),
  /** {@code enabledebuginfo(false)} switches line events off; before, only null did. */
  DEBUG_INFO_TAKES_BOOL(V3_0, V3_2),
  /** {@code getinfos} lists {@code vargv} and the default values, and has a number for varargs. */
  DETAILED_FUNCTION_INFOS(V3_0, V3_2),
  /** {@code f.call(...)} is a tail call if its last argument is a script function. */
  CALL_MAY_BE_TAIL_CALL(V3_2, V3_2),
  /** An error that ends {@code thread.call()} goes to the thread's error handler. */
  THREAD_CALL_REPORTS_ERRORS(V3_0, V3_2),
  /** {@code map} and {@code apply} pass the index and the array to a function that takes them. */
  MAP_PASSES_INDEX(V3_2, V3_2),
  /** A slice that starts before the array gets nulls there, instead of an error. */
  SLICE_PADS_WITH_NULL(V2_2, V3_0),
  /** An {@code e} makes a string a float, even without a point. */
  EXPONENT_MAKES_FLOAT(V3_0, V3_2),
  /** {@code split} never gives an empty string. */
  SPLIT_DROPS_EMPTY(V2_2, V3_0),
  /** {@code rstrip} leaves the first byte alone. */
  RSTRIP_KEEPS_FIRST(V2_2, V2_2),
  /** A zero byte ends a format string. */
  FORMAT_ENDS_AT_ZERO(V2_2, V3_0),
  /** {@code %x}, {@code %o} and {@code %u} show a small negative number in 32 bits. */
  NARROW_UNSIGNED_FORMAT(V2_2, V2_2),
  /** {@code swap2} keeps the sign and the high byte of its argument above the result. */
  SWAP2_OVERFLOWS(V2_2, V3_1),
  /** A regexp can match balanced brackets with {@code \m}. */
  BALANCED_MATCH(V3_1, V3_2),
  /** A regexp takes the zero that ends a C string for one more character. */
  REGEXP_MATCHES_TERMINATOR(V2_2, V3_0),
  /** After a group, a regexp counts captures on from that group, not from those inside it. */
  REGEXP_REWINDS_CAPTURES(V3_0, V3_2),
  /** Calling the constructor of a regexp again is an error. */
  REGEXP_IS_CONSTRUCTED_ONCE(V3_2, V3_2),
  /** A string's {@code find} takes a zero byte for a byte like any other. */
  FIND_PASSES_ZERO;

  private final @Nullable Version first;
  private final @Nullable Version last;

  /** For one that only some hosts have. */
  Quirk() {
    this(null, null);
  }

  Quirk(@Nullable Version first, @Nullable Version last) {
    this.first = first;
    this.last = last;
  }

  @Override
  public boolean isIn(Version version) {
    return first != null && last != null && version.isBetween(first, last);
  }
}
