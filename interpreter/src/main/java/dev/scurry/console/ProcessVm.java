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
    return Bridge.open(builder, SystemHost.ofProcess(stdout));
  }
}
