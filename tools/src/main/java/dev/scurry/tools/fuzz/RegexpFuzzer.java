package dev.scurry.tools.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scurry.runtime.SqString;

/** Regular expressions. The first line of the input is the pattern, and the rest is the text. */
public final class RegexpFuzzer {
  private static final String FUNCTION =
      """
      function(pattern, text) {
        local r = regexp(pattern)
        return [r.match(text), r.capture(text), r.search(text, text.len() / 2), r.capture(pattern)]
      }""";

  private RegexpFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    SqString all = SqString.wrap(input);
    int lineEnd = Math.max(new String(input, ISO_8859_1).indexOf('\n'), 0);
    SqString pattern = all.slice(0, lineEnd);
    SqString text = all.slice(Math.min(lineEnd + 1, input.length), input.length);
    SealedRun.run(Inputs.dialect(input), thread -> SealedRun.call(thread, FUNCTION, pattern, text));
  }
}
