package dev.scurry.dap.control;

import dev.scurry.adapter.Jump;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.past.DebuggedRun;
import dev.scurry.dap.past.Journey;
import dev.scurry.dap.trap.Skipping;
import dev.scurry.replay.Moment;
import java.util.Objects;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** The ways to go on from a {@link Stop}, and the one that the user has chosen. */
public final class Departure {
  /** The way back that the user has asked for, and to which line; null for as far as it goes. */
  @Nullable Journey journey;

  @Nullable Moment wayBackTo;

  private final Stop stop;
  private final Lookout lookout;
  private final DebuggedRun run;
  private boolean isChosen;

  Departure(Stop stop, Lookout lookout) {
    this.stop = stop;
    this.lookout = lookout;
    run = lookout.run;
  }

  public void resume() {
    isChosen = true;
  }

  public void stepOver(int threadId) {
    step(threadId, PendingStep.Kind.OVER, null);
  }

  public void stepIn(int threadId, @Nullable Point target) {
    step(threadId, PendingStep.Kind.IN, target);
  }

  public void stepOut(int threadId) {
    step(threadId, PendingStep.Kind.OUT, null);
  }

  public void stepBack(int threadId) {
    StackFrame frame = scriptFrameOf(threadId);
    goBack(
        frame == stop.top || run.replay == null ? stop.lineBefore : run.replay.lineBefore(frame));
  }

  public void reverseContinue() {
    goBack(null);
  }

  /** The frame that a jump moves. */
  public StackFrame jumper() {
    return stop.top;
  }

  public void jumpTo(Point target) {
    if (!Jump.isPossible(stop.top, target)) {
      throw new Refusal("the call can't go on there");
    }
    Jump.make(run.debugger, stop.top, target);
    moveTo(stop.top, target, StoppedEventArgumentsReason.GOTO);
  }

  public void restart(StackFrame frame) {
    if (frame.function() == null || !frame.canRestart()) {
      throw new Refusal(
          "only a script function of the running thread can be restarted,"
              + " and not while it waits for a native one");
    }
    frame.restart();
    moveTo(frame, null, "restart");
  }

  boolean isChosen() {
    return isChosen;
  }

  private void step(int threadId, PendingStep.Kind kind, @Nullable Point target) {
    StackFrame frame = scriptFrameOf(threadId);
    lookout.begin(
        PendingStep.from(frame, frame == stop.top ? stop.point : null, kind, target, run));
    resume();
  }

  private void moveTo(StackFrame frame, @Nullable Point target, String reason) {
    if (run.replay != null) {
      run.replay.moved(frame, target);
    }
    lookout.begin(PendingStep.toStart(reason, Objects.requireNonNull(frame.function()), run));
    resume();
  }

  private void goBack(@Nullable Moment line) {
    Debuggee debuggee = lookout.debuggee;
    if (debuggee.stage == null) {
      throw new Refusal(
          "only a program that was launched, and without \"stepBack\": false, can go back");
    }
    journey = new Journey(run, debuggee.stage, () -> debuggee.isPauseWanted || run.isAbandoned());
    wayBackTo = line;
    lookout.isAway = true;
    resume();
  }

  private StackFrame scriptFrameOf(int threadId) {
    StackFrame innermost = stop.topOf(stop.thread(threadId));
    StackFrame frame = innermost == stop.top ? stop.top : Skipping.shownFrom(innermost);
    if (frame == null) {
      throw new Refusal("thread " + threadId + " is running no script");
    }
    return frame;
  }
}
