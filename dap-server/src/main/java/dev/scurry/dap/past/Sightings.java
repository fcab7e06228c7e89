package dev.scurry.dap.past;

import dev.scurry.dap.trap.Cause;
import dev.scurry.replay.Moment;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Where breakpoints were hit on the way here. It saves running the program once more to find out.
 */
final class Sightings {
  private static final int MAX_KEPT = 1_000;

  record Sighting(Moment moment, Cause cause) {}

  private final Deque<Sighting> list = new ArrayDeque<>();
  private int version = -1;

  /** The first tick from which on the list is complete. */
  private long firstTick;

  /** Only a {@link Scout} notes writes. */
  private Moment writesKnownUntil = Moment.START;

  /** Starts again, for that version of the breakpoints. */
  void reset(int breakpoints, long tick) {
    list.clear();
    version = breakpoints;
    firstTick = tick;
    writesKnownUntil = Moment.START;
  }

  boolean isFor(int breakpoints) {
    return version == breakpoints;
  }

  void scoutedUntil(Moment end) {
    writesKnownUntil = end;
  }

  boolean hasWritesUntil(Moment moment) {
    return !writesKnownUntil.isBefore(moment);
  }

  void add(Moment moment, Cause cause) {
    if (list.size() == MAX_KEPT) {
      firstTick = Math.max(firstTick, list.remove().moment.tick() + 1);
    }
    list.add(new Sighting(moment, cause));
  }

  void dropFrom(Moment moment) {
    list.removeIf(sighting -> !sighting.moment.isBefore(moment));
    writesKnownUntil = moment.isBefore(writesKnownUntil) ? moment : writesKnownUntil;
  }

  /** Whether {@link #lastIn} is sure to be right. */
  boolean settles(Moment from, Moment until) {
    Sighting last = lastIn(from, until);
    return firstTick <= (last == null ? from : last.moment).tick();
  }

  @Nullable Sighting lastIn(Moment from, Moment until) {
    return list.stream()
        .filter(each -> !each.moment.isBefore(from) && each.moment.isBefore(until))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }
}
