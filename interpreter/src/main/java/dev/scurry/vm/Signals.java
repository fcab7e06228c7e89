package dev.scurry.vm;

/**
 * The reasons to leave the fast path at the next call, return or loop. They share one word, so a
 * script that has none pays one comparison. Any Java thread may raise one.
 */
public final class Signals {
  static final int INTERRUPT = 1;
  static final int POLL = 2;
  static final int DEBUGGER_CALLS = 4;
  static final int SCRIPT_HOOK = 8;
  public static final int EVALUATING = 16;

  /** No reason to leave it: the fast paths count the {@link Clock}'s ticks themselves. */
  public static final int COUNTING = 32;

  /** One of the {@link Limits} may have been reached. */
  public static final int LIMIT = 64;

  /** The call may have grown the heap too far. */
  public static final int HEAP = 128;

  /** The {@link Clock}'s count, kept beside the word that is read with it. */
  public long ticks;

  public long alarm;

  private volatile int raised;

  /** Makes running code throw {@link Interrupted}, again and again until it is withdrawn. */
  public void interrupt() {
    set(INTERRUPT, true);
  }

  public void withdrawInterrupt() {
    set(INTERRUPT, false);
  }

  /** Makes running code call {@link DebugHook#polled} once, soon. */
  public void requestPoll() {
    set(POLL, true);
  }

  public boolean none() {
    return (raised & ~COUNTING) == 0;
  }

  /** Passes a call or a turn of a loop; or does nothing, returning false, if a hook must hear. */
  public boolean tickQuietly() {
    int signals = raised;
    if (signals == 0) {
      return true;
    }
    if (signals != COUNTING || ticks + 1 == alarm) {
      return false;
    }
    ticks++;
    return true;
  }

  public boolean has(int signal) {
    return (raised & signal) != 0;
  }

  public synchronized void set(int signal, boolean on) {
    raised = on ? raised | signal : raised & ~signal;
  }
}
