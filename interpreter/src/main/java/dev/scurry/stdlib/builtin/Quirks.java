package dev.scurry.stdlib.builtin;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Vm;

/** The {@link Quirk}s that many built-ins share. */
public final class Quirks {
  private Quirks() {}

  /** What a method returns once it has changed its {@code this}. */
  public static Object afterChange(Arguments arguments) {
    return arguments.vm().has(Quirk.CHAINS_CHANGES) ? arguments.get(0) : Null.NULL;
  }

  /** An error in the spelling of the VM's dialect. */
  public static ScriptError spelt(Vm vm, String correct, String misspelt) {
    return new ScriptError(vm.has(Quirk.MISSPELT_MESSAGES) ? misspelt : correct);
  }
}
