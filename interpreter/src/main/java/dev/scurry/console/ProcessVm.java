package dev.scurry.console;

import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelBuilder;
import dev.scurry.bridge.Bridge;
import dev.scurry.stdlib.SystemHost;
import java.io.OutputStream;

/** Opens a VM whose commands share the process's terminal, as they do in C. */
public final class ProcessVm {
  private ProcessVm() {}

  /** The stream leads to the process's standard output. */
  public static Squirrel open(SquirrelBuilder builder, OutputStream stdout) {
    Squirrel vm = Bridge.open(builder, SystemHost.ofProcess(stdout));
    // The whole heap is the script's. With a limit, it fails before the collector starts to thrash.
    vm.setMemoryLimit(Runtime.getRuntime().maxMemory());
    return vm;
  }
}
