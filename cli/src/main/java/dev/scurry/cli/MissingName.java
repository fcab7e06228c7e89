package dev.scurry.cli;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.platform.run.PlatformAdvice;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which option would have helped a plain run that failed on a name of its game. */
final class MissingName {
  private static final Pattern MISSING = Pattern.compile("the index '(\\w+)' does not exist.*");

  private MissingName() {}

  static void advise(Squirrel vm, Path script) {
    vm.stack().calls().getLastError();
    Value error = vm.stack().pop();
    Matcher missing = MISSING.matcher(error.type() == ValueType.STRING ? error.asString() : "");
    PlatformAdvice.Advice advice =
        missing.matches() ? PlatformAdvice.on(missing.group(1), script) : null;
    if (advice != null) {
      System.err.printf(
          "scurry: %s has '%s'. To run on its stand-ins, add --platform %s%n",
          advice.declarer(), missing.group(1), advice.setting());
    }
  }
}
