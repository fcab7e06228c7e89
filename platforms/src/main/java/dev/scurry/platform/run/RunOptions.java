package dev.scurry.platform.run;

import org.jspecify.annotations.Nullable;

/**
 * What a user can ask of a run on stand-ins.
 *
 * @param call a function to call after loading, perhaps with some of its arguments
 * @param seconds how much virtual time the run lasts; null for the platform's own stretch
 * @param listsCalls whether each call of the game is printed
 */
public record RunOptions(@Nullable String call, @Nullable Double seconds, boolean listsCalls) {
  public static final RunOptions DEFAULT = new RunOptions(null, null, false);

  public boolean isDefault() {
    return call == null && seconds == null && !listsCalls;
  }

  /** The stretch of time that a user wrote; null if it is none. */
  public static @Nullable Double secondsIn(String text) {
    return text.matches("\\d{1,12}(\\.\\d*)?|\\.\\d+") ? Double.valueOf(text) : null;
  }
}
