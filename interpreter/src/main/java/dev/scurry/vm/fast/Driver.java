package dev.scurry.vm.fast;

import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Translation;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;

/** Runs a thread's frames: cold code in the {@link FastLoop}, hot code as a {@link Routine}. */
public final class Driver {
  /**
   * Routines call one another directly, which lets the JVM inline them, but only this deep: further
   * calls come back here, so that no recursion in a script can exhaust the Java stack.
   */
  private static final int DIRECT_CALLS = 64;

  /** The loop comes back after this many instructions, in case they are worth translating. */
  private static final int STRETCH = 500;

  private Driver() {}

  /** Runs, for a call from Java, until no frame is deeper than {@code floor}. */
  public static void run(SqThread thread, int floor) {
    // The budgets of nested calls from Java add up to a few times the first one.
    run(thread, floor, DIRECT_CALLS >> Math.min(thread.vm.nesting / 4, Integer.SIZE - 1));
  }

  /** Runs until no frame is deeper than {@code floor}, or the thread is suspended. */
  static void run(SqThread thread, int floor, int budget) {
    while (thread.frame.depth > floor && !thread.isSuspended()) {
      Frame frame = thread.frame;
      Prototype prototype = frame.closure.prototype;
      Translation translation = prototype.translationAt(frame.pc);
      if (translation != null) {
        ((Routine) translation).run(thread, frame, budget);
      } else if (thread.vm.translations.isHot(prototype)) {
        thread.vm.translations.attend(thread, frame);
      } else {
        thread.vm.translations.noteLooped(prototype, FastLoop.run(thread, frame, STRETCH));
      }
    }
  }
}
