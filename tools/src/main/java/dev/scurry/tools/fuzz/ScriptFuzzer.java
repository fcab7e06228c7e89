package dev.scurry.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.runtime.Closure;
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
          Closure script = SealedRun.load(thread, input);
          if (Arrays.hashCode(input) % 2 == 0) {
            // Only what was seen to run is translated.
            thread.vm.translations.threshold = 0;
            thread.call(script, thread.root);
          }
          thread.call(script, thread.root);
        });
  }
}
