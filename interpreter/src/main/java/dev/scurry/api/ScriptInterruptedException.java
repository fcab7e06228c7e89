package dev.scurry.api;

import dev.scurry.vm.Interrupted;

/**
 * The host ended the script, by an interrupt or a limit. No {@code catch} clause or error handler
 * of the script has run, and the VM can be used again.
 */
public final class ScriptInterruptedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What ended a script. */
  public enum Reason {
    /** {@link Squirrel#interrupt}. */
    REQUEST,
    /** {@link Thread#interrupt}, or what calls it, such as {@code Future.cancel}. */
    THREAD_INTERRUPT,
    /** {@link Squirrel#setStepLimit}. */
    STEP_LIMIT,
    /** {@link Squirrel#setTimeLimit}. */
    TIME_LIMIT
  }

  private final Reason reason;
  private final String place;

  ScriptInterruptedException(Interrupted origin) {
    super(
        switch (origin.reason) {
          case REQUEST, THREAD_INTERRUPT -> "the script was interrupted";
          case STEP_LIMIT -> "the script reached its limit of steps";
          case TIME_LIMIT -> "the script reached its limit of time";
        });
    reason = Reason.valueOf(origin.reason.name());
    place = JavaTraces.addTo(this, ScriptFrame.of(origin.calls));
  }

  /** What ended it. */
  public Reason reason() {
    return reason;
  }

  /** As for any exception, with the script's file and line before the message. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // Hosts rely on the message as it is.
  public String toString() {
    return JavaTraces.heading(this, place);
  }
}
