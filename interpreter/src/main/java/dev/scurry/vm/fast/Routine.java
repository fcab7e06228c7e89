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
  private static final int STRETCH_BITS = 8;

  /** The most instructions that a miss can go back. */
  public static final int MAX_STRETCH = (1 << STRETCH_BITS) - 1;

  /** The position of a frame that this routine must stop running. */
  private static final int GONE = -1;

  /** Routines are defined in this package, so that they can use all of it. */
  public static MethodHandles.Lookup home() {
    return MethodHandles.lookup();
  }

  /** One number for the instruction that missed and the one at which to start again. */
  public static int miss(int missed, int restart) {
    return missed << STRETCH_BITS | (missed - restart);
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

  /** Leaves the frame to the loop, after that {@link #miss}. */
  static void missed(SqThread thread, Frame frame, int miss) {
    int pc = miss >> STRETCH_BITS;
    Watcher.takeOver(thread, frame, pc - (miss & MAX_STRETCH), pc);
  }
}
