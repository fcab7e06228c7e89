package dev.scurry.dap.past;

import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugListener;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.trap.Cause;
import dev.scurry.dap.trap.Context;
import dev.scurry.dap.trap.Throw;
import dev.scurry.dap.trap.Traps;
import dev.scurry.replay.Moment;
import dev.scurry.replay.Take;
import java.util.Objects;
import java.util.function.Consumer;

/** Runs the program up to the present, unseen, and notes where its breakpoints are hit. */
final class Scout implements DebugListener {
  /**
   * After so many points, breakpoints are in hot code, and there is likely to be a hit near the
   * end.
   */
  private static final int PATIENCE = 20_000;

  private static final int LAST_TICKS = 20_000;

  final DebuggedRun run;
  private final Sightings sightings;
  private final Replay replay;
  private final long firstTick;
  private final Moment end;
  private final int version;
  private int patienceLeft;
  private boolean isArmed;
  private volatile boolean hasFinished;

  /**
   * @param firstTick where the search has to begin at the latest
   * @param mayLeap whether it may leave out the middle of a run that hits breakpoints all the time
   */
  Scout(
      Context context, RunHistory history, Take take, long firstTick, Moment end, boolean mayLeap) {
    this.firstTick = firstTick;
    this.end = end;
    patienceLeft = mayLeap ? PATIENCE : -1;
    run = new DebuggedRun(context, history, take, this);
    replay = Objects.requireNonNull(run.replay);
    replay.evaluations.areKept = false;
    version = context.breakpoints().version();
    sightings = history.sightings;
    sightings.reset(version, 0);
    if (!context.breakpoints().watchpoints().isEmpty()) {
      take.guard(run.traps::hasWatchedChanged, this::checkWatched);
    }
    replay.headFor(end);
  }

  boolean hasFinished() {
    return hasFinished;
  }

  @Override
  public void loaded(Source source) {
    run.follow(source);
    if (isArmed) {
      run.traps.add(source);
    } else {
      isArmed = true;
      if (!leapTo(firstTick)) {
        run.traps.set(Traps.Purpose.SCOUTING);
      }
    }
  }

  @Override
  public void reached(StackFrame frame, Point point) {
    hear(cause -> run.traps.checkPoint(frame, point, cause));
    if (--patienceLeft == 0) {
      leapTo(end.tick() - LAST_TICKS);
    }
  }

  @Override
  public void returning(StackFrame frame, Value result) {
    hear(cause -> {});
  }

  @Override
  public void thrown(StackFrame frame, Value error, boolean willBeCaught) {
    hear(
        cause -> {
          if (run.traps.mayStopFor(willBeCaught)) {
            run.traps.checkThrow(
                new Throw(run.debugger, run.context.skipping(), frame, error, willBeCaught), cause);
          }
        });
  }

  @Override
  public void polled(StackFrame frame) {
    hear(cause -> {});
  }

  private void hear(Consumer<Cause> check) {
    if (run.traps.hasWatchedChanged()) {
      checkWatched();
    }
    boolean isAtEnd = run.traps.whileStopped(replay::arrive);
    if (isAtEnd) {
      hasFinished = true;
      run.abandon();
      return;
    }
    Cause cause = new Cause();
    check.accept(cause);
    if (cause.exists()) {
      replay.sighted(cause);
    }
    if (replay.depart()) {
      run.debugger.traceCalls(replay.awaitsReturn());
    }
  }

  /** The answer to "who wrote this?" is the line that did, so that is where going back ends. */
  private void checkWatched() {
    StackFrame writer = Objects.requireNonNull(run.debugger.currentThread().top());
    Moment line = replay.lineBefore(writer);
    Cause cause = new Cause();
    run.traps.checkWatched(writer, cause);
    if (cause.exists() && line != null) {
      sightings.add(line, cause);
    }
  }

  /** Looks at nothing until that tick; false if it can't, as hits would go uncounted. */
  private boolean leapTo(long landing) {
    boolean leaps = landing > replay.take.ticks() && !run.context.breakpoints().hasHitCounts();
    if (leaps) {
      run.traps.set(Traps.Purpose.NOTHING);
      replay.agenda.remind(
          landing,
          () -> {
            sightings.reset(version, landing);
            run.traps.set(Traps.Purpose.SCOUTING);
          });
    }
    return leaps;
  }
}
