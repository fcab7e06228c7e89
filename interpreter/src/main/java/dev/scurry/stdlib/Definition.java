package dev.scurry.stdlib;

import static dev.scurry.syntax.Dialect.V2_2;

import dev.scurry.syntax.Dialect;

/**
 * How a built-in function is registered, and in which dialects.
 *
 * @param count the number of arguments, as in {@link ParameterCheck}
 * @param typeMask their types, in the notation of the C API
 */
record Definition(String name, int count, String typeMask, Dialect first, Dialect last) {
  static Definition named(String name, int count, String typeMask) {
    return new Definition(name, count, typeMask, V2_2, Dialect.NEWEST);
  }

  Definition since(Dialect dialect) {
    return new Definition(name, count, typeMask, dialect, last);
  }

  Definition until(Dialect dialect) {
    return new Definition(name, count, typeMask, first, dialect);
  }

  boolean isIn(Dialect dialect) {
    return dialect.isBetween(first, last);
  }
}
