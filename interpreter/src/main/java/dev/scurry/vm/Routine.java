package dev.scurry.vm;

import dev.scurry.runtime.Translation;

/**
 * The superclass of what the {@link Translator} generates. A routine keeps the frame and its
 * registers up to date as it goes, so it can return at any point and let the {@link Driver} go on.
 */
abstract class Routine extends Translation {
  /** The position of a frame that this routine must stop running. */
  static final int GONE = -1;

  /**
   * Runs the top frame from its current position, for as long as suits the routine.
   *
   * @param budget how many more routines may call one another on the Java stack
   */
  abstract void run(SqThread thread, Frame frame, int budget);

  /** Runs an instruction that has no fast path, or missed it; returns as {@link #settle} does. */
  final int execute(SqThread thread, Frame frame, int budget, int pc) {
    frame.pc = pc + 1;
    thread.instructions.execute(frame.closure.prototype.code[pc]);
    return settle(thread, frame, budget);
  }

  /** Runs the calls that are open above the frame; returns its position then, or {@link #GONE}. */
  final int settle(SqThread thread, Frame frame, int budget) {
    if (thread.frame != frame && budget > 0) {
      Driver.run(thread, frame.depth, budget - 1);
    }
    return thread.frame != frame || thread.isSuspended() || isStale ? GONE : frame.pc;
  }
}
