package dev.scurry.dap.past;

import dev.scurry.adapter.EvaluationEffect;
import dev.scurry.adapter.Keepsake;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Snippet;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.value.Probe;
import dev.scurry.replay.Aside;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates in a recorded run. What may have changed the program becomes an {@link Intervention}.
 */
final class Evaluations implements Probe.Engine {
  private interface Outcome {
    Value get() throws DebugException;
  }

  /** Whether they belong in the history; not those of a run that only searches. */
  boolean areKept = true;

  private final Replay replay;
  private final DebuggedRun run;

  /** How those went that were repeated at this moment. A condition must not run twice. */
  private final Map<Snippet, Outcome> repeated = new HashMap<>();

  private Intervention.@Nullable Evaluation latest;

  Evaluations(Replay replay, DebuggedRun run) {
    this.replay = replay;
    this.run = run;
  }

  @Override
  public Value evaluate(
      Snippet snippet,
      @Nullable StackFrame frame,
      Map<String, Value> extras,
      BooleanSupplier givesUp)
      throws DebugException {
    Outcome known = frame == null ? null : repeated.remove(snippet);
    if (known != null) {
      return known.get();
    }
    Aside aside = new Aside(replay.history.recording);
    Map<String, Value> before = Map.copyOf(extras);
    Polls polls = new Polls(givesUp);
    try {
      return replay.take.evaluate(
          aside, () -> run.debugger.evaluate(snippet, frame, extras, polls));
    } finally {
      EvaluationEffect effect = EvaluationEffect.takeLatest(run.debugger);
      boolean seesConsole = extras == run.consoleVariables;
      if (areKept && (seesConsole || effect != EvaluationEffect.NONE)) {
        Intervention.Call call = frame == null ? null : Intervention.Call.of(frame);
        latest =
            new Intervention.Evaluation(
                replay.take.now(),
                snippet,
                call,
                seesConsole,
                keepsakesOf(before, seesConsole),
                aside,
                polls.limit(),
                null);
        keep(latest, effect, !extras.equals(before));
      }
    }
  }

  /** The user's latest, even if it changed nothing. */
  Intervention.Evaluation latest() {
    return Objects.requireNonNull(latest);
  }

  void repeat(Intervention.Evaluation edit) {
    StackFrame frame = edit.call() == null ? null : edit.call().in(run.debugger);
    run.offerPlatformCommands();
    Map<String, Value> extras = edit.seesConsole() ? run.consoleVariables : new HashMap<>();
    edit.extras().forEach((name, value) -> extras.put(name, value.in(run.vm)));
    try {
      Value result =
          replay.take.evaluate(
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
    EvaluationEffect.takeLatest(run.debugger);
  }

  void forgetRepeated() {
    repeated.clear();
  }

  /** An assignment to a variable of the console's own is no change of the program. */
  private void keep(
      Intervention.Evaluation edit, EvaluationEffect effect, boolean hasChangedExtras) {
    if (effect == EvaluationEffect.ASSIGNMENT && edit.seesConsole() && !hasChangedExtras) {
      replay.change(edit);
    } else if (effect != EvaluationEffect.NONE || hasChangedExtras) {
      replay.add(edit);
    }
  }

  /** The console's own variables need none, as earlier edits declare them again. */
  private Map<String, Keepsake> keepsakesOf(Map<String, Value> extras, boolean areConsoles) {
    Map<String, Keepsake> kept = new HashMap<>();
    extras.forEach(
        (name, value) -> {
          if (!areConsoles || name.equals(ExceptionFilter.VARIABLE)) {
            kept.put(name, Keepsake.of(run.vm, value));
          }
        });
    return kept;
  }
}
