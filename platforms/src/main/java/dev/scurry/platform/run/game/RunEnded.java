package dev.scurry.platform.run.game;

/** Ends a run in good order, from however deep. No script can catch it. */
public final class RunEnded extends RuntimeException {
  /** False if the platform ended it. */
  final boolean isOutOfTime;

  /** The run's exit status. */
  public final int status;

  RunEnded(boolean isOutOfTime) {
    this(isOutOfTime, 0);
  }

  RunEnded(boolean isOutOfTime, int status) {
    super(null, null, false, false);
    this.isOutOfTime = isOutOfTime;
    this.status = status;
  }
}
