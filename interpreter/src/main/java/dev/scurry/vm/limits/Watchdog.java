package dev.scurry.vm.limits;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one daemon thread that looks, for all VMs, at what running code would be slowed by asking:
 * the time, the heap, and whether its Java thread is interrupted. It ends when none has run for a
 * second.
 */
final class Watchdog extends Thread {
  private static final long LONGEST_PAUSE_NANOS = 10_000_000;
  private static final long SHORTEST_PAUSE_NANOS = 1_000_000;
  private static final int IDLE_ROUNDS = 100;

  private static final List<Limits> WATCHED = new ArrayList<>();
  private static @Nullable Watchdog running;

  private long used = HeapGrowth.used();
  private long pause = SHORTEST_PAUSE_NANOS;
  private int idleRounds;

  private Watchdog() {
    super(null, null, "scurry watchdog", 0, false);
    setDaemon(true);
    setContextClassLoader(null);
  }

  /** Watches a VM until it is next found idle. */
  static void watch(Limits limits) {
    synchronized (WATCHED) {
      if (running == null) {
        Watchdog watchdog = new Watchdog();
        watchdog.start();
        running = watchdog;
      } else if (pauseFor(limits) < running.pause) {
        LockSupport.unpark(running);
      }
      if (!limits.isWatched) {
        WATCHED.add(limits);
        limits.isWatched = true;
      }
    }
  }

  @Override
  public void run() {
    boolean isNeeded = true;
    while (isNeeded) {
      try {
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        Thread.interrupted(); // One that was meant for a whole group would end every pause at once.
        LockSupport.parkNanos(pause);
        long usedBefore = used;
        used = HeapGrowth.used();
        isNeeded = patrol(new HeapGrowth.Sample(used, usedBefore, garbage.refersTo(null)));
      } catch (OutOfMemoryError exhausted) {
        // The script that filled the heap is about to meet this too.
      }
    }
  }

  private boolean patrol(HeapGrowth.Sample heap) {
    synchronized (WATCHED) {
      pause = LONGEST_PAUSE_NANOS;
      int kept = 0;
      for (int i = 0; i < WATCHED.size(); i++) {
        Limits limits = WATCHED.get(i);
        // In this order, a call that is just beginning is either seen, or asks to be watched.
        limits.isWatched = false;
        if (limits.patrol(heap)) {
          limits.isWatched = true;
          pause = Math.min(pause, pauseFor(limits));
          WATCHED.set(kept++, limits);
        }
      }
      while (WATCHED.size() > kept) {
        WATCHED.remove(WATCHED.size() - 1);
      }
      idleRounds = kept == 0 ? idleRounds + 1 : 0;
      running = idleRounds < IDLE_ROUNDS ? this : null;
      return running != null;
    }
  }

  private static long pauseFor(Limits limits) {
    return Math.max(limits.nanos / 8, SHORTEST_PAUSE_NANOS);
  }
}
