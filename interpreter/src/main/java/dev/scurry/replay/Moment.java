package dev.scurry.replay;

import dev.scurry.vm.debug.Clock;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A point in a program's run, which is the same in each {@link Take}. */
public final class Moment implements Comparable<Moment> {
  /** Before anything has run. */
  public static final Moment START = new Moment(new Clock.Reading(0, 0, 0, Clock.Phase.TICK));

  private static final Comparator<Clock.Reading> ORDER =
      Comparator.comparingLong(Clock.Reading::tick)
          .thenComparing(reading -> reading.phase() != Clock.Phase.TICK)
          .thenComparingInt(reading -> -reading.depth())
          .thenComparingInt(Clock.Reading::instruction)
          .thenComparing(Clock.Reading::phase);

  private final Clock.Reading reading;

  Moment(Clock.Reading reading) {
    this.reading = reading;
  }

  /** How many calls and turns of loops came before it. */
  public long tick() {
    return reading.tick();
  }

  /**
   * The depth of the script function that runs then. From its tick on, that call is on the stack.
   */
  public int depth() {
    return reading.depth();
  }

  /** Whether a listener hears of it as a poll. */
  public boolean isPoll() {
    return reading.phase() == Clock.Phase.TICK;
  }

  /** Whether a listener hears of it as a return. */
  public boolean isReturn() {
    return reading.phase() == Clock.Phase.RETURN || reading.phase() == Clock.Phase.NATIVE_RETURN;
  }

  public boolean isBefore(Moment other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Moment other) {
    return ORDER.compare(reading, other.reading);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Moment that && reading.equals(that.reading);
  }

  @Override
  public int hashCode() {
    return reading.hashCode();
  }
}
