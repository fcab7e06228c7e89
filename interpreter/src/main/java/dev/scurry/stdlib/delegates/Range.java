package dev.scurry.stdlib.delegates;

import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.Arguments;

/** The part of a string or an array that a method's optional start and end select. */
record Range(long start, long end) {
  /** Reads the first two arguments. A negative one counts from the end. */
  static Range of(Arguments arguments, int length) {
    Range range = allowingEarlyStart(arguments, length);
    if (range.start < 0) {
      throw outOfRange();
    }
    return range;
  }

  /** As {@link #of}, but the start may still be negative. */
  static Range allowingEarlyStart(Arguments arguments, int length) {
    long start = arguments.has(1) ? arguments.integer(1) : 0;
    long end = arguments.has(2) ? arguments.integer(2) : length;
    start += start < 0 ? length : 0;
    end += end < 0 ? length : 0;
    if (end < start) {
      throw new ScriptError("wrong indexes");
    }
    if (end > length) {
      throw outOfRange();
    }
    return new Range(start, end);
  }

  private static ScriptError outOfRange() {
    return new ScriptError("slice out of range");
  }
}
