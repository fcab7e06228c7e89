package dev.scurry.dap.past;

import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.trap.Arming;
import dev.scurry.replay.Moment;
import dev.scurry.replay.Take;
import org.jspecify.annotations.Nullable;

/**
 * Makes a repeated run raise an event at the next moment that matters. Until that moment's tick
 * nothing is armed for it, so the run is as fast as the first.
 */
final class Agenda {
  private final Take take;
  private final Debugger debugger;
  private final Arming arming;
  private @Nullable Moment next;
  private boolean isDue;
  private long reminderTick = Long.MAX_VALUE;
  private Runnable reminder = () -> {};

  Agenda(Take take, Debugger debugger, Arming arming) {
    this.take = take;
    this.debugger = debugger;
    this.arming = arming;
  }

  /** Whether the tick has come. */
  boolean isDue() {
    return isDue;
  }

  boolean awaitsReturn() {
    return isDue && next != null && next.isReturn();
  }

  void await(@Nullable Moment moment) {
    next = moment;
    review();
  }

  /** Runs something at a later tick that may arm points, but not run script code. */
  void remind(long tick, Runnable action) {
    reminderTick = tick;
    reminder = action;
    review();
  }

  private void review() {
    long now = take.ticks();
    if (reminderTick <= now) {
      reminderTick = Long.MAX_VALUE;
      reminder.run();
    }
    Moment moment = next;
    isDue = moment != null && moment.tick() <= now;
    take.setAlarm(
        Math.min(reminderTick, moment == null || isDue ? Long.MAX_VALUE : moment.tick()),
        this::review);
    arming.expect(moment != null && isDue && !moment.isPoll() ? functionAt(moment.depth()) : null);
    if (moment != null && isDue && moment.isPoll()) {
      debugger.requestPoll();
    }
    if (awaitsReturn()) {
      debugger.traceCalls(true);
    }
  }

  private @Nullable ScriptFunction functionAt(int depth) {
    StackFrame frame = debugger.currentThread().top();
    while (frame != null && frame.depth() > depth) {
      frame = frame.caller();
    }
    return frame == null ? null : frame.function();
  }
}
