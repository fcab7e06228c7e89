package dev.scurry.tools.fuzz;

import dev.scurry.runtime.SqString;

/** The function {@code format}. The input is the format, and its last bytes are the number too. */
public final class PrintfFuzzer {
  private static final String FUNCTION =
      """
      function(text, integer, real) {
        foreach (value in [integer, real, text, true]) {
          try { format(text, value, value, value) } catch (error) {}
        }
      }""";

  private PrintfFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    long bits = 0;
    for (byte next : input) {
      bits = bits << Byte.SIZE | (next & 0xFF);
    }
    Object[] arguments = {SqString.wrap(input), bits, Float.intBitsToFloat((int) bits)};
    SealedRun.run(Inputs.dialect(input), thread -> SealedRun.call(thread, FUNCTION, arguments));
  }
}
