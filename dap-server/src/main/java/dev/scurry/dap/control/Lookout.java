package dev.scurry.dap.control;

import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugListener;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.control.Debuggee.Mode;
import dev.scurry.dap.past.DebuggedRun;
import dev.scurry.dap.past.Journey;
import dev.scurry.dap.past.Replay;
import dev.scurry.dap.trap.Cause;
import dev.scurry.dap.trap.Skipping;
import dev.scurry.dap.trap.Throw;
import dev.scurry.dap.trap.Traps.Purpose;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** Hears a VM's events on the script's thread, and at each decides whether to stop. */
final class Lookout implements DebugListener {
  final Debuggee debuggee;
  final DebuggedRun run;

  /** Null unless the program is still to stop at its entry. */
  @Nullable Entry entry;

  /** Whether the user is on the way back from this run's stop. */
  volatile boolean isAway;

  private final Client client;
  private final Breakpoints breakpoints;
  private final Skipping skipping;
  private int armedVersion = -1;
  private @Nullable PendingStep step;

  /** The one that this run is making, unseen so far. */
  private @Nullable Journey journey;

  /** Why to stop at this event, if it is the journey's end. */
  private @Nullable Cause arrival;

  Lookout(
      Debuggee debuggee, Function<DebugListener, DebuggedRun> runOf, @Nullable Journey journey) {
    this.debuggee = debuggee;
    this.journey = journey;
    client = debuggee.context.client();
    breakpoints = debuggee.context.breakpoints();
    skipping = debuggee.context.skipping();
    // A running script may call at once, but waits in catchUp() until the caller is done.
    run = runOf.apply(this);
  }

  @Override
  public void loaded(Source source) {
    boolean hasArmedAll = catchUp();
    run.follow(source);
    client.loaded.announce(source);
    if (!hasArmedAll) {
      run.traps.add(source);
    }
    if (entry != null && entry.isIn(source, run.debugger.currentThread().top())) {
      entry = null;
      endStep();
      begin(
          PendingStep.toStart(
              StoppedEventArgumentsReason.ENTRY,
              source.functions().get(source.functions().size() - 1),
              run));
    }
  }

  @Override
  public void reached(StackFrame frame, Point point) {
    enter();
    Cause cause = new Cause();
    if (step != null && step.endsAt(frame, point)) {
      cause.add(step.reason);
    }
    run.traps.checkWatched(frame, cause);
    run.traps.checkPoint(frame, point, cause);
    stopFor(
        cause,
        () -> {
          Stop stop = new Stop(this, frame);
          stop.point = point;
          return stop;
        });
    leave();
  }

  @Override
  public void called(StackFrame frame) {
    if (step != null) {
      step.called(frame);
    }
  }

  @Override
  public void returning(StackFrame frame, Value result) {
    enter();
    boolean isWatching = run.traps.isWatching();
    StackFrame writer = isWatching ? Skipping.shownFrom(frame) : null;
    if (writer != null) {
      Cause cause = new Cause();
      run.traps.checkWatched(writer, cause);
      stopFor(cause, () -> new Stop(this, writer));
    }
    StackFrame caller = step == null ? null : step.endsOnReturnOf(frame);
    if (step != null && caller != null) {
      Stop stop = new Stop(this, caller);
      boolean hasConstructed = result.isNull() && frame.name().matches("(.*\\.)?constructor");
      stop.returned = hasConstructed ? frame.self() : result;
      hold(stop, new Cause().add(step.reason));
    } else if (step != null && step.isOver()) {
      endStep();
      traceAsNeeded();
    } else if (isWatching) {
      traceAsNeeded(); // The step may have begun only now, and has just left its frame.
    }
    leave();
  }

  @Override
  public void thrown(StackFrame frame, Value error, boolean willBeCaught) {
    enter();
    if (arrival != null || run.traps.mayStopFor(willBeCaught)) {
      Throw thrown = new Throw(run.debugger, skipping, frame, error, willBeCaught);
      if (!willBeCaught && debuggee.advice != null && journey == null) {
        debuggee.advice.give(thrown, client);
      }
      Cause cause = new Cause();
      run.traps.checkThrow(thrown, cause);
      stopFor(
          cause,
          () -> {
            Stop stop = new Stop(this, thrown.frame);
            stop.thrown = thrown;
            return stop;
          });
    }
    if (step != null) {
      step.thrown(frame, willBeCaught);
      traceAsNeeded();
    }
    leave();
  }

  @Override
  public void polled(StackFrame innermost) {
    enter();
    if (journey == null) {
      debuggee.mailbox.runErrands(new Stop(this, innermost));
      StackFrame frame = debuggee.isPauseWanted ? Skipping.shownFrom(innermost) : null;
      if (frame != null) {
        hold(new Stop(this, frame), new Cause().add(StoppedEventArgumentsReason.PAUSE));
      } else if (debuggee.isPauseWanted) {
        run.debugger.requestPoll();
      }
    }
    leave();
  }

  void begin(PendingStep next) {
    step = next;
  }

  private void enter() {
    catchUp();
    Replay replay = run.replay;
    if (replay != null
        && replay.isDue()
        && run.traps.whileStopped(replay::arrive)
        && journey != null) {
      arrival = journey.cause();
    }
  }

  private void leave() {
    if (run.replay != null && !run.isAbandoned() && run.replay.depart()) {
      traceAsNeeded();
    }
  }

  /** On a journey, breakpoints only count their hits, and the one stop is at its end. */
  private void stopFor(Cause found, Supplier<Stop> stop) {
    Cause cause = journey == null ? found : arrival;
    if (cause == null || !cause.exists() || (journey != null && !takeOver(journey))) {
      return;
    }
    if (run.replay != null && cause.isForPlace()) {
      run.replay.sighted(cause);
    }
    hold(stop.get(), cause);
  }

  private boolean takeOver(Journey ended) {
    if (!ended.arrive()) {
      run.abandon();
      return false;
    }
    journey = null;
    arrival = null;
    armedVersion = -1;
    debuggee.follow(this);
    Objects.requireNonNull(run.replay).lead();
    catchUp();
    return true;
  }

  /** Keeps the script where it is, and serves the client, until it is told to go on. */
  private void hold(Stop first, Cause why) {
    endStep();
    boolean goesOn = run.traps.whileStopped(() -> new Halt(this).serve(first, why));
    if (goesOn) {
      catchUp();
      traceAsNeeded();
    }
  }

  /** Arms what the client has asked for since the last look; false if that is nothing. */
  private boolean catchUp() {
    if (armedVersion == breakpoints.version()) {
      return false;
    }
    synchronized (breakpoints) {
      boolean isIdle = debuggee.mode == Mode.LAUNCHED_WITHOUT_DEBUGGING || run.isAbandoned();
      armedVersion =
          run.traps.set(
              isIdle ? Purpose.NOTHING : journey == null ? Purpose.STOPPING : Purpose.COUNTING);
    }
    if (run.replay != null && journey == null) {
      run.replay.armed(armedVersion);
    }
    traceAsNeeded();
    return true;
  }

  private void traceAsNeeded() {
    boolean needsAll = run.traps.isWatching() || (run.replay != null && run.replay.awaitsReturn());
    if (step != null && !needsAll) {
      step.trace(run.debugger);
    } else {
      run.debugger.traceCalls(needsAll);
    }
  }

  private void endStep() {
    step = null;
    run.arming.endStep();
  }
}
