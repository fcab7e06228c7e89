package dev.scurry.vm;

import dev.scurry.runtime.Trace;
import java.util.ArrayList;
import java.util.List;

/** Ends a script on the host's request, or at one of its {@link Limits}. No script can catch it. */
public final class Interrupted extends RuntimeException {
  /** Why a script was ended. */
  public enum Reason {
    REQUEST,
    THREAD_INTERRUPT,
    STEP_LIMIT,
    TIME_LIMIT
  }

  private static final int MAX_CALLS = 20;

  public final Reason reason;

  /** The innermost calls that it ended. */
  public final transient List<Trace.Entry> calls = new ArrayList<>();

  public Interrupted() {
    this(Reason.REQUEST);
  }

  Interrupted(Reason reason, SqThread thread) {
    this(reason);
    for (Frame call = thread.frame;
        call.depth > 0 && calls.size() < MAX_CALLS;
        call = call.caller) {
      calls.add(call.traceEntry());
    }
  }

  private Interrupted(Reason reason) {
    super("the script was interrupted", null, false, false);
    this.reason = reason;
  }
}
