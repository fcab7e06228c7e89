package dev.scurry.vm.limits;

import org.jspecify.annotations.Nullable;

/**
 * Which Java thread is in a VM. Threads may take turns, and one that comes too early is refused.
 *
 * <p>Turns nest as calls do. The host's code may hand work to another thread and wait for it, as
 * with {@code invokeAndWait}; to the VM that is the same as if it had made the calls itself.
 */
public final class Occupancy {
  /** One entry into the VM. */
  public static final class Turn {
    private final Thread thread = Thread.currentThread();
    private final @Nullable Turn outer;
    private volatile boolean isLent;

    private Turn(@Nullable Turn outer) {
      this.outer = outer;
    }

    public boolean isOutermost() {
      return outer == null;
    }
  }

  /** The host's code has returned while a thread that it let in was still in the VM. */
  public static final class Overlap extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private Overlap(String message) {
      super(message);
    }
  }

  private volatile @Nullable Turn current;
  private int waiters;

  public Occupancy() {}

  /** The caller must {@link #leave} afterwards. */
  public synchronized Turn enter() {
    checkFree();
    Turn turn = new Turn(current);
    current = turn;
    return turn;
  }

  public synchronized void leave(Turn turn) {
    current = turn.outer;
    if (waiters > 0) {
      notifyAll();
    }
  }

  /**
   * Lets other threads in while the host's code runs.
   *
   * @return what {@link #reclaim} needs; null if there was nothing to lend
   */
  public @Nullable Turn lend() {
    Turn turn = current;
    if (turn == null || turn.isLent || turn.thread != Thread.currentThread()) {
      return null;
    }
    turn.isLent = true;
    return turn;
  }

  /** Fails if the host's code did not wait for a thread that it let in. */
  public synchronized void reclaim(@Nullable Turn turn) {
    if (turn == null) {
      return;
    }
    turn.isLent = false;
    Turn guest = current;
    if (guest != turn && guest != null) {
      awaitReturnTo(turn);
      throw new Overlap(inUse(guest));
    }
  }

  /** Fails if another thread may be running the VM's code. */
  public void checkFree() {
    Turn turn = current;
    if (turn != null && turn.thread != Thread.currentThread() && !turn.isLent) {
      throw new IllegalStateException(inUse(turn));
    }
  }

  @Nullable Thread occupant() {
    Turn turn = current;
    return turn == null ? null : turn.thread;
  }

  /** The guest's calls lie on top of ours, so not even a failure can unwind before they end. */
  private synchronized void awaitReturnTo(Turn turn) {
    boolean wasInterrupted = false;
    waiters++;
    while (current != turn) {
      try {
        wait();
      } catch (InterruptedException interrupted) {
        wasInterrupted = true;
      }
    }
    waiters--;
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static String inUse(Turn turn) {
    return "the VM is in use by the Java thread \""
        + turn.thread.getName()
        + "\"; only one may use it at a time";
  }
}
