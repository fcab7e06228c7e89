package dev.scurry.platform.run;

import dev.scurry.api.Library;
import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelBuilder;
import dev.scurry.bridge.Bridge;
import dev.scurry.syntax.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * A program with all that has been decided about it, for the command line and the debugger alike.
 * It can be run any number of times.
 *
 * @param standIns null for a plain run
 */
public record Setup(Program program, Dialect dialect, @Nullable PlatformRun standIns) {
  /** A builder of the VMs that it runs in. */
  public SquirrelBuilder builder() {
    SquirrelBuilder builder = Squirrel.builder().libraries(Library.values());
    return Bridge.inDialect(builder, dialect);
  }

  /** Runs it in a new VM from {@link #builder}, and returns its exit status. */
  public int run(Squirrel vm) {
    return standIns == null ? program.run(vm) : standIns.run(vm);
  }
}
