package dev.scurry.vm.fast;

import dev.scurry.runtime.Translation;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import java.lang.invoke.MethodHandles;

/**
 * The superclass of translated code. A routine can return between any two statements, with the
 * frame up to date, and let the {@link Driver} go on.
 */
public abstract class Routine extends Translation {
  /** A miss is its instruction, shifted left by this, plus how far before that to start again. */
  public static final int MISS_SHIFT = 8;

  /** The position of a frame that this routine must stop running. */
  private static final int GONE = -1;

  /** Routines are defined in this package, so that they can use all of it. */
  public static MethodHandles.Lookup home() {
    return MethodHandles.lookup();
  }

  /**
   * Runs the top frame from its current position, for as long as suits the routine.
   *
   * @param budget how many more routines may call one another on the Java stack
   */
  abstract void run(SqThread thread, Frame frame, int budget);

  /** Runs an instruction that has no fast path; returns as {@link #settle} does. */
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

  /** Whether a call has simply returned, so that there is nothing to {@link #settle}. */
  final boolean isBack(SqThread thread, Frame frame, int pc) {
    return thread.frame == frame && frame.pc == pc && !isStale && !thread.isSuspended();
  }

  static void missed(SqThread thread, Frame frame, int miss) {
    int pc = miss >> MISS_SHIFT;
    Watcher.takeOver(thread, frame, pc - (miss & ((1 << MISS_SHIFT) - 1)), pc);
  }
}
