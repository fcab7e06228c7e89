package dev.scurry.vm;

import dev.scurry.runtime.ScriptError;
import org.jspecify.annotations.Nullable;

/** The dispatch loop. */
final class FastLoop {
  private FastLoop() {}

  static @Nullable ScriptError run(SqThread thread) {
    while (true) {
      Frame frame = thread.frame;
      if (!thread.instructions.execute(frame.closure.prototype.code[frame.pc++])) {
        return null;
      }
    }
  }
}
