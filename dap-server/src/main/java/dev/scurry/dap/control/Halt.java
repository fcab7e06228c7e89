package dev.scurry.dap.control;

import dev.scurry.dap.past.DebuggedRun;
import dev.scurry.dap.past.Journey;
import dev.scurry.dap.past.RunHistory;
import dev.scurry.dap.trap.Cause;
import dev.scurry.replay.Take;
import java.util.Objects;

/**
 * The time for which a script stands at one event. A way back that fails leaves it there, for
 * another stop.
 */
final class Halt {
  private final Lookout lookout;
  private final Debuggee debuggee;

  Halt(Lookout lookout) {
    this.lookout = lookout;
    debuggee = lookout.debuggee;
  }

  /** Returns false if the user has left this run for an earlier one. */
  boolean serve(Stop first, Cause why) {
    Stop stop = first;
    Cause cause = why;
    stop.begin();
    while (true) {
      announceAndServe(stop, cause);
      Journey journey = stop.departure.journey;
      if (journey == null) {
        return true;
      }
      boolean hasLeft = journey.make(stop.departure.wayBackTo, this::board);
      lookout.isAway = false;
      if (hasLeft) {
        return false;
      }
      stop = stop.again();
      cause = journey.cause();
    }
  }

  private void announceAndServe(Stop stop, Cause cause) {
    Runnable announcement =
        () -> {
          debuggee.isPauseWanted = false;
          debuggee.threads.refresh(stop);
          debuggee.context.client().event("stopped", cause.toEvent(stop.top.thread().id()));
        };
    stop.withExceptionVariable(() -> debuggee.mailbox.serve(stop, announcement));
  }

  private DebuggedRun board(Take take, Journey journey) {
    RunHistory history = Objects.requireNonNull(debuggee.history);
    return new Lookout(
            debuggee,
            listener -> new DebuggedRun(debuggee.context, history, take, listener),
            journey)
        .run;
  }
}
