package dev.scurry.stdlib.builtin;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Version;
import org.jspecify.annotations.Nullable;

/**
 * How a built-in function is registered, and in which releases.
 *
 * @param count the number of arguments, as in {@link dev.scurry.vm.ParameterCheck}
 * @param typeMask their types, in the notation of the C API
 * @param first null if it is in none, so that only a platform can ask for it
 */
public record Definition(
    String name, int count, String typeMask, @Nullable Version first, Version last) {
  public static Definition named(String name, int count, String typeMask) {
    return new Definition(name, count, typeMask, Version.V2_2, Dialect.NEWEST.version());
  }

  public Definition since(Version version) {
    return new Definition(name, count, typeMask, version, last);
  }

  public Definition until(Version version) {
    return new Definition(name, count, typeMask, first, version);
  }

  public Definition onRequest() {
    return new Definition(name, count, typeMask, null, last);
  }

  boolean isIn(Version version) {
    return first != null && version.isBetween(first, last);
  }
}
