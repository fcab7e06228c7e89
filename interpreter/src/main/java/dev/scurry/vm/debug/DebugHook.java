package dev.scurry.vm.debug;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.SqThread;

/**
 * A debugger's view of a running VM. Each method runs on the script's Java thread and may block.
 */
public interface DebugHook {
  /** A script was compiled, and none of it has run. */
  void compiled(Chunk chunk);

  /** The top frame is about to run an instruction that was armed. */
  void reached(SqThread thread);

  /** The top frame was just entered, resumed or woken. Only while calls are traced. */
  void called(SqThread thread);

  /**
   * The top frame, which may be native, is about to return or yield. Only while calls are traced.
   */
  void returning(SqThread thread, Object value);

  /** An error was just thrown, and the frames are still alive. */
  void thrown(SqThread thread, ScriptError error);

  /** The answer to {@link Signals#requestPoll}. */
  void polled(SqThread thread);
}
