package dev.scurry.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The VM and the library, on whatever compiles. Every other input runs as translated code. */
public final class ScriptFuzzer {
  private static final byte[] HELPERS =
      """
      function show(value) { return "" + value }
      function outcome(action) { try { action() } catch (error) {} }
      function attempt(source) { try { ::compilestring(source)() } catch (error) {} }
      """
          .getBytes(UTF_8);

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    SealedRun.run(
        Inputs.dialect(input),
        thread -> {
          SealedRun.eval(thread, HELPERS);
          if (Arrays.hashCode(input) % 2 == 0) {
            thread.vm.translations.threshold = 0;
          }
          SealedRun.eval(thread, input);
        });
  }
}
