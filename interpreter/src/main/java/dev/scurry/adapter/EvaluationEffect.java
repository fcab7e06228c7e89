package dev.scurry.adapter;

import dev.scurry.api.debug.Debugger;
import dev.scurry.vm.debug.Evaluation;

/** What an evaluation did to the program. */
public enum EvaluationEffect {
  NONE,

  /** It called something that can change things, if only those that it made itself. */
  POSSIBLE,

  /** Its own text assigns. */
  ASSIGNMENT;

  /** Of the latest evaluation, once: the next answer is {@link #NONE}. */
  public static EvaluationEffect takeLatest(Debugger debugger) {
    Evaluation latest = DebugBridge.vm(debugger).hooks.takeLatestEvaluation();
    if (latest == null || !latest.mayHaveChanged()) {
      return NONE;
    }
    return latest.assigns() ? ASSIGNMENT : POSSIBLE;
  }
}
