package dev.scurry.vm.limits;

import dev.scurry.vm.Interrupted.Reason;
import dev.scurry.vm.Signals;
import dev.scurry.vm.debug.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What one call from the host may use up. Running code does not look here: the {@link Clock} and
 * the {@link Watchdog} raise a signal when a limit seems reached, and the script's thread then
 * decides. So a signal that comes late, in the next call, does no harm.
 */
public final class Limits {
  /** Any limit from here up is none. It is so low that no sum overflows. */
  public static final long NONE = Long.MAX_VALUE / 4;

  // A thread that is interrupted already may be calling a script to tidy up, or may have been
  // cancelled just before an endless one. It gets enough for the first.
  private static final long GRACE_STEPS = 100_000;
  private static final long GRACE_NANOS = 2_000_000_000;

  // A change of these holds from the next call on.
  public long steps = NONE;
  public long nanos = NONE;
  public long bytes = NONE;

  final HeapGrowth growth = new HeapGrowth();
  volatile boolean isWatched;

  private final Signals signals;
  private final Clock clock;
  private final Occupancy occupancy;
  private final Runnable bell =
      new Runnable() {
        @Override
        public void run() {
          signals.set(Signals.LIMIT, true);
        }
      };

  private long calls;
  private boolean isCounting;
  private boolean isTimed;
  private boolean hasGrace;
  private long stepsAllowed;
  private long nanosAllowed;
  private long bytesAllowed;

  /** The clock's tick and the time from which the call counts. */
  private long firstTick;

  private long startTime;
  private @Nullable Reason reached;

  public Limits(Signals signals, Clock clock, Occupancy occupancy) {
    this.signals = signals;
    this.clock = clock;
    this.occupancy = occupancy;
  }

  /** Starts a call by the VM's occupant. */
  public void begin() {
    calls++;
    hasGrace = Thread.currentThread().isInterrupted();
    stepsAllowed = steps;
    nanosAllowed = nanos;
    bytesAllowed = bytes;
    isTimed = hasGrace || nanos < NONE;
    startTime = isTimed ? System.nanoTime() : 0;
    // A recorded run has the clock to itself.
    isCounting = (hasGrace || steps < NONE) && !signals.has(Signals.COUNTING);
    if (isCounting) {
      firstTick = clock.ticks();
      clock.start();
      setAlarm();
    }
    if (!isWatched) {
      Watchdog.watch(this);
    }
  }

  public void end() {
    reached = null;
    isTimed = false;
    if (isCounting) {
      isCounting = false;
      clock.setAlarm(0, bell);
      signals.set(Signals.COUNTING, false);
    }
  }

  /** Notices an interrupt of the Java thread sooner than the watchdog would. */
  public void checkThread() {
    if (!hasGrace && Thread.currentThread().isInterrupted()) {
      bell.run();
    }
  }

  /** Ends the call, as its host has met an {@link InterruptedException}. */
  public void threadWasInterrupted() {
    hasGrace = false;
    checkThread();
  }

  /** Stops the time while a debugger has the script; returns what {@link #resume} needs. */
  public long pause() {
    return isTimed ? System.nanoTime() - startTime : 0;
  }

  public void resume(long elapsed) {
    if (isTimed) {
      startTime = System.nanoTime() - elapsed;
    }
  }

  /** Counts steps that are no ticks of the clock. */
  public void charge(long count) {
    if (isCounting) {
      firstTick -= count;
      setAlarm();
    }
  }

  /** Answers the signal. Once a limit is reached, it stays so until the call ends. */
  public @Nullable Reason review() {
    if (reached == null) {
      signals.set(Signals.LIMIT, false);
      reached = exceeded(Thread.currentThread(), isCounting ? clock.ticks() - firstTick : 0);
      if (reached != null) {
        bell.run();
      } else if (isCounting) {
        setAlarm(); // The grace may have run out on a thread that is no longer interrupted.
      }
    }
    return reached;
  }

  /** Answers the signal that the heap has grown too far. */
  public void reviewHeap() {
    signals.set(Signals.HEAP, false);
    if (growth.confirmsExcess(calls)) {
      throw new OutOfMemoryError("the script has grown the heap beyond its limit");
    }
  }

  /** On the watchdog's thread. Returns false if no call is under way. */
  boolean patrol(HeapGrowth.Sample heap) {
    Thread occupant = occupancy.occupant();
    if (occupant == null) {
      return false;
    }
    if (exceeded(occupant, 0) != null) {
      bell.run();
    }
    if (growth.suspectsExcess(calls, bytesAllowed, heap)) {
      signals.set(Signals.HEAP, true);
    }
    return true;
  }

  private @Nullable Reason exceeded(Thread thread, long stepsTaken) {
    long elapsed = isTimed ? System.nanoTime() - startTime : 0;
    if (thread.isInterrupted()
        && (!hasGrace || stepsTaken > GRACE_STEPS || elapsed > GRACE_NANOS)) {
      return Reason.THREAD_INTERRUPT;
    }
    if (stepsTaken > stepsAllowed) {
      return Reason.STEP_LIMIT;
    }
    return elapsed > nanosAllowed ? Reason.TIME_LIMIT : null;
  }

  private void setAlarm() {
    long taken = clock.ticks() - firstTick;
    boolean graceEndsFirst =
        hasGrace && GRACE_STEPS < stepsAllowed && Thread.currentThread().isInterrupted();
    long allowed = graceEndsFirst ? GRACE_STEPS : stepsAllowed;
    clock.setAlarm(firstTick + allowed + 1, bell);
    if (taken > allowed) {
      bell.run();
    }
  }
}
