package dev.scurry.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.syntax.Dialect;

/** Choices that are made by an input's length, so that any script or saved closure is a seed. */
final class Inputs {
  private Inputs() {}

  static Dialect dialect(byte[] input) {
    return Dialect.PRESETS.get(input.length % Dialect.PRESETS.size());
  }

  static String text(byte[] input) {
    return new String(input, UTF_8);
  }

  static void require(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("it is not true that " + claim);
    }
  }
}
