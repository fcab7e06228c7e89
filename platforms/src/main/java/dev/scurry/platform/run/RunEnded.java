package dev.scurry.platform.run;

/** Ends a run in good order, from however deep. No script can catch it. */
final class RunEnded extends RuntimeException {
  /** False if the platform ended it. */
  final boolean isOutOfTime;

  RunEnded(boolean isOutOfTime) {
    super(null, null, false, false);
    this.isOutOfTime = isOutOfTime;
  }
}
