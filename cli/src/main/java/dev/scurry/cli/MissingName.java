package dev.scurry.cli;

import dev.scurry.api.Squirrel;
import dev.scurry.platform.run.PlatformAdvice;
import java.nio.file.Path;

/** Says which option would have helped a plain run that failed on a name of its game. */
final class MissingName {
  private MissingName() {}

  static void advise(Squirrel vm, Path script) {
    vm.stack().calls().getLastError();
    String name = PlatformAdvice.missingName(vm.stack().pop());
    PlatformAdvice.Advice advice = name == null ? null : PlatformAdvice.on(name, script);
    if (advice != null) {
      System.err.printf(
          "scurry: %s has '%s'. To run on its stand-ins, add --platform %s%n",
          advice.declarer(), name, advice.setting());
    }
  }
}
