package dev.scurry.dap.past;

import dev.scurry.adapter.Effect;
import dev.scurry.adapter.Jump;
import dev.scurry.adapter.Keepsake;
import dev.scurry.adapter.Place;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Snippet;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.trap.Cause;
import dev.scurry.replay.Aside;
import dev.scurry.replay.Moment;
import dev.scurry.replay.Take;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one run in step with the {@link History}: it repeats the edits at their moments, and adds
 * those that the user makes now. A listener calls {@link #arrive} first and {@link #depart} last at
 * each event.
 */
public final class Replay {
  private static final String NEW_FUTURE =
      "The program takes a new way from here, so it prints, reads and writes again. Files stay as its earlier way left them.";

  final Take take;
  final History history;
  final Agenda agenda;
  private final Run run;

  /** How the evaluations went that were repeated at this moment. A condition must not run twice. */
  private final Map<Snippet, Outcome> repeated = new HashMap<>();

  /** How many of the edits lie behind this run. */
  private int done;

  private @Nullable Moment destination;
  private boolean leads;

  private Edit.@Nullable Evaluation latest;

  /** Whether what it evaluates belongs in the history; not in a run that only searches. */
  boolean keepsEdits = true;

  private interface Outcome {
    Value get() throws DebugException;
  }

  Replay(Take take, History history, Run run) {
    this.take = take;
    this.history = history;
    this.run = run;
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
    while (next() instanceof Edit.Evaluation edit && edit.moment().equals(now)) {
      done++;
      repeat(edit);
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
    repeated.clear();
    if (next() instanceof Edit.Move move && move.moment().equals(take.now())) {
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
  public void assigned(Place target) {
    Edit.Evaluation edit = Objects.requireNonNull(latest);
    if (done > 0 && history.edits.get(done - 1) == edit) {
      history.edits.remove(--done);
    }
    change(edit.into(target));
  }

  /** Notes a jump; or, without a point, a restart. */
  public void moved(StackFrame frame, @Nullable Point target) {
    int index = target == null ? Edit.Move.RESTART : target.function().points().indexOf(target);
    change(new Edit.Move(take.now(), Edit.Call.of(frame), index));
  }

  void headFor(Moment moment) {
    destination = moment;
    agenda.await(nextMoment());
  }

  /** As {@link Debugger#evaluate}. What may have changed the program becomes an edit. */
  Value evaluate(
      Snippet snippet,
      @Nullable StackFrame frame,
      Map<String, Value> extras,
      BooleanSupplier givesUp)
      throws DebugException {
    Outcome known = frame == null ? null : repeated.remove(snippet);
    if (known != null) {
      return known.get();
    }
    Aside aside = new Aside(history.recording);
    Map<String, Value> before = Map.copyOf(extras);
    Polls polls = new Polls(givesUp);
    try {
      return take.evaluate(aside, () -> run.debugger.evaluate(snippet, frame, extras, polls));
    } finally {
      Effect effect = Effect.takeLatest(run.debugger);
      boolean seesConsole = extras == run.consoleVariables;
      boolean isForConsole = !extras.equals(before);
      if (keepsEdits && (seesConsole || effect != Effect.NONE)) {
        Map<String, Keepsake> kept = new HashMap<>();
        before.forEach(
            (name, value) -> {
              if (!seesConsole || name.equals(ExceptionFilter.VARIABLE)) {
                kept.put(name, Keepsake.of(run.vm, value));
              }
            });
        Edit.Evaluation edit =
            new Edit.Evaluation(
                take.now(),
                snippet,
                frame == null ? null : Edit.Call.of(frame),
                seesConsole,
                kept,
                aside,
                polls.limit(),
                null);
        latest = edit;
        if (effect == Effect.ASSIGNMENT && seesConsole && !isForConsole) {
          change(edit);
        } else if (effect != Effect.NONE || isForConsole) {
          add(edit);
        }
      }
    }
  }

  /**
   * For what surely changes the program. After other edits, the future holds until the program
   * departs from it.
   */
  private void change(Edit edit) {
    take.eraseFuture();
    forgetFuture(take.now().isBefore(history.frontier));
    add(edit);
  }

  private void add(Edit edit) {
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

  private void repeat(Edit.Evaluation edit) {
    StackFrame frame = edit.call() == null ? null : edit.call().in(run.debugger);
    run.offerPlatformCommands();
    Map<String, Value> extras = edit.seesConsole() ? run.consoleVariables : new HashMap<>();
    edit.extras().forEach((name, value) -> extras.put(name, value.in(run.vm)));
    try {
      Value result =
          take.evaluate(
              edit.aside(),
              () ->
                  run.debugger.evaluate(edit.snippet(), frame, extras, Polls.until(edit.polls())));
      repeated.put(edit.snippet(), () -> result);
      Variable target = edit.target() == null ? null : edit.target().in(run.debugger);
      if (target != null) {
        target.set(result);
      }
    } catch (DebugException failure) {
      repeated.put(
          edit.snippet(),
          () -> {
            throw failure;
          });
    }
    extras.keySet().removeAll(edit.extras().keySet());
    Effect.takeLatest(run.debugger);
  }

  private void repeat(Edit.Move move) {
    StackFrame frame = move.call().in(run.debugger);
    ScriptFunction function = frame == null ? null : frame.function();
    if (frame == null
        || function == null
        || !frame.canRestart()
        || move.point() >= function.points().size()) {
      stray();
    } else if (move.point() == Edit.Move.RESTART) {
      frame.restart();
    } else {
      Jump.make(run.debugger, frame, function.points().get(move.point()));
    }
  }

  private @Nullable Edit next() {
    return done < history.edits.size() ? history.edits.get(done) : null;
  }

  private @Nullable Moment nextMoment() {
    Edit edit = next();
    return edit == null || (destination != null && destination.isBefore(edit.moment()))
        ? destination
        : edit.moment();
  }
}
