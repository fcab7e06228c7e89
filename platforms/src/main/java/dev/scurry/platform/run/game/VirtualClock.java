package dev.scurry.platform.run.game;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Virtual time, and the callbacks that wait for it. */
public final class VirtualClock {
  /** A callback that asks to be called again at once must still let time pass. */
  private static final double SHORTEST_DELAY = 0.001;

  /** The handle is an array that holds the callback until it is cancelled. */
  private record Timer(double due, long order, SqArray handle, Table root) {}

  private final Game game;
  private final boolean isLimitTheUsers;
  private final PriorityQueue<Timer> timers =
      new PriorityQueue<>(Comparator.comparingDouble(Timer::due).thenComparingLong(Timer::order));

  private double now;
  private double limit;
  private long scheduled;

  /** Counts the callbacks and sleeps so far. */
  private long turn;

  VirtualClock(Game game, @Nullable Double seconds) {
    this.game = game;
    isLimitTheUsers = seconds != null;
    limit = Objects.requireNonNullElse(seconds, game.platform.pace().seconds());
  }

  public double now() {
    return now;
  }

  double limit() {
    return limit;
  }

  long turn() {
    return turn;
  }

  /** Lets the run last at least so much longer, unless the user has set its length. */
  public void allow(double seconds) {
    if (!isLimitTheUsers) {
      limit = Math.max(limit, now + seconds);
    }
  }

  public void neverEnd() {
    limit = Double.POSITIVE_INFINITY;
  }

  public SqArray after(double seconds, Object callback) {
    SqArray handle = SqArray.wrap(callback);
    double delay = seconds > 0 ? seconds : 0;
    double due = now + (turn > 0 ? Math.max(delay, SHORTEST_DELAY) : delay);
    timers.add(new Timer(due, scheduled++, handle, game.root()));
    return handle;
  }

  public static void cancel(SqArray handle) {
    if (handle.has(0)) {
      handle.set(0, Null.NULL);
    }
  }

  public List<Object> waiting() {
    return timers.stream().sorted(timers.comparator()).<Object>map(Timer::handle).toList();
  }

  /** Lets time pass within a call, during which no callback runs. */
  public void spend(double seconds) {
    if (!game.vm.hooks.isEvaluating()) {
      now += seconds;
      // Even with no time to run in, a project gets to load.
      if (now > limit && (turn > 0 || now > Math.max(limit, game.platform.pace().seconds()))) {
        throw new RunEnded(true);
      }
    }
  }

  public void sleep(double seconds) {
    double until = now + (seconds > SHORTEST_DELAY ? seconds : SHORTEST_DELAY);
    // Time that a user lets pass at a debugger's prompt is extra.
    limit += game.vm.hooks.isEvaluating() ? until - now : 0;
    runUntil(Math.min(until, limit));
    turn++;
    now = Math.max(now, until);
    spend(0);
  }

  /** Ends the run, unless a user at a prompt is only trying something out. */
  public Object finish(int status) {
    if (game.vm.hooks.isEvaluating() || Double.isInfinite(limit)) {
      return Null.NULL;
    }
    throw new RunEnded(false, status);
  }

  /** Runs callbacks until there are none, or the time is up. */
  public void runOut() {
    // A callback may allow more time.
    for (double reached = -1; reached < limit; ) {
      reached = limit;
      runUntil(reached);
    }
    if (timers.stream().anyMatch(timer -> callbackOf(timer) != Null.NULL)) {
      throw new RunEnded(true);
    }
  }

  private void runUntil(double end) {
    while (!timers.isEmpty() && timers.element().due() <= end) {
      Timer timer = timers.remove();
      Object callback = callbackOf(timer);
      if (callback != Null.NULL) {
        now = Math.max(now, timer.due());
        turn++;
        game.call(callback, timer.root());
      }
    }
  }

  private static Object callbackOf(Timer timer) {
    return timer.handle().has(0) ? timer.handle().get(0) : Null.NULL;
  }
}
