package dev.scurry.dap.past;

import dev.scurry.adapter.Jump;
import dev.scurry.adapter.VariablePlace;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.trap.Cause;
import dev.scurry.replay.Moment;
import dev.scurry.replay.Take;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one run in step with the {@link RunHistory}: it repeats the edits at their moments, and
 * adds those that the user makes now. A listener calls {@link #arrive} first and {@link #depart}
 * last at each event.
 */
public final class Replay {
  private static final String NEW_FUTURE =
      "The program takes a new way from here, so it prints, reads and writes again. Files stay as its earlier way left them.";

  final Take take;
  final RunHistory history;
  final Agenda agenda;
  final Evaluations evaluations;
  private final DebuggedRun run;

  /** How many of the edits lie behind this run. */
  private int done;

  private @Nullable Moment destination;
  private boolean leads;

  Replay(Take take, RunHistory history, DebuggedRun run) {
    this.take = take;
    this.history = history;
    this.run = run;
    evaluations = new Evaluations(this, run);
    agenda = new Agenda(take, run.debugger, run.arming);
  }

  /** Makes this the run that the user sees, and that goes on into the world. */
  public void lead() {
    leads = true;
    run.traps.mayLog = logpoint -> history.isNewTo(logpoint, take.now());
    take.lead(() -> forgetFuture(true));
  }

  /** Whether {@link #arrive} has anything to look at. */
  public boolean isDue() {
    return agenda.isDue();
  }

  /** Repeats the edits that are due, and tells whether this is the destination. */
  public boolean arrive() {
    if (!agenda.isDue()) {
      return false;
    }
    Moment now = take.now();
    while (next() instanceof Intervention.Evaluation edit && edit.moment().equals(now)) {
      done++;
      evaluations.repeat(edit);
    }
    Moment due = nextMoment();
    if (due != null && due.isBefore(now)) {
      stray();
    }
    boolean hasArrived = now.equals(destination);
    destination = hasArrived ? null : destination;
    return hasArrived;
  }

  /** Returns true if the need for {@link #awaitsReturn returns} may have changed. */
  public boolean depart() {
    if (!agenda.isDue()) {
      return false;
    }
    evaluations.forgetRepeated();
    if (next() instanceof Intervention.Move move && move.moment().equals(take.now())) {
      done++;
      repeat(move);
    }
    agenda.await(nextMoment());
    return true;
  }

  public boolean awaitsReturn() {
    return agenda.awaitsReturn();
  }

  /** Notes a stop for breakpoints, to which the user may want to come back. */
  public void sighted(Cause cause) {
    history.sightings.add(take.now(), cause);
  }

  /** Notes that from now on the breakpoints of that version are armed. */
  public void armed(int version) {
    if (!history.sightings.isFor(version)) {
      history.sightings.reset(version, take.ticks() == 0 ? 0 : take.ticks() + 1);
    }
  }

  /** Where a step back from a frame leads. Ask before evaluations have used the frames above it. */
  public @Nullable Moment lineBefore(StackFrame frame) {
    return take.lineBefore(frame);
  }

  /** Notes that the result of the latest evaluation went into a variable. */
  public void assigned(VariablePlace target) {
    Intervention.Evaluation edit = evaluations.latest();
    if (done > 0 && history.edits.get(done - 1) == edit) {
      history.edits.remove(--done);
    }
    change(edit.into(target));
  }

  /** Notes a jump; or, without a point, a restart. */
  public void moved(StackFrame frame, @Nullable Point target) {
    int index =
        target == null ? Intervention.Move.RESTART : target.function().points().indexOf(target);
    change(new Intervention.Move(take.now(), Intervention.Call.of(frame), index));
  }

  void headFor(Moment moment) {
    destination = moment;
    agenda.await(nextMoment());
  }

  /**
   * For what surely changes the program. After other edits, the future holds until the program
   * departs from it.
   */
  void change(Intervention edit) {
    take.eraseFuture();
    forgetFuture(take.now().isBefore(history.frontier));
    add(edit);
  }

  void add(Intervention edit) {
    done += history.insert(done, edit) ? 1 : 0;
  }

  private void forgetFuture(boolean tells) {
    history.eraseAfter(take.now(), done);
    agenda.await(null);
    if (tells) {
      run.context.client().output.note(NEW_FUTURE, null);
    }
  }

  /** The program has passed a moment at which it once was, without being there. */
  private void stray() {
    if (leads) {
      take.eraseFuture();
      forgetFuture(true);
    } else {
      run.abandon();
    }
  }

  private void repeat(Intervention.Move move) {
    StackFrame frame = move.call().in(run.debugger);
    ScriptFunction function = frame == null ? null : frame.function();
    if (frame == null
        || function == null
        || !frame.canRestart()
        || move.point() >= function.points().size()) {
      stray();
    } else if (move.point() == Intervention.Move.RESTART) {
      frame.restart();
    } else {
      Jump.make(run.debugger, frame, function.points().get(move.point()));
    }
  }

  private @Nullable Intervention next() {
    return done < history.edits.size() ? history.edits.get(done) : null;
  }

  private @Nullable Moment nextMoment() {
    Intervention edit = next();
    return edit == null || (destination != null && destination.isBefore(edit.moment()))
        ? destination
        : edit.moment();
  }
}
