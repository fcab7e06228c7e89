package dev.scurry.adapter;

import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.debug.Catchers;
import java.util.Objects;

/** Tells which call will catch an error. */
public final class Catching {
  private Catching() {}

  /** Whether the error of which a listener is hearing ends in that frame, if it gets so far. */
  public static boolean isDoneBy(Debugger debugger, StackFrame frame) {
    ScriptError error = Objects.requireNonNull(DebugBridge.thrown(debugger));
    return Catchers.catches(DebugBridge.activation(frame), error);
  }
}
