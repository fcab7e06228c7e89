package dev.scurry.vm.limits;

import org.jspecify.annotations.Nullable;

/**
 * Which Java thread is in a VM. Threads may take turns, and one that comes too early is refused.
 */
public final class Occupancy {
  /**
   * Whether the occupant is in the host's own code. That may have another thread read its arguments
   * and wait for it, which does no harm.
   */
  public boolean isWaitingForHost;

  private volatile @Nullable Thread occupant;

  public Occupancy() {}

  /** Returns true if the VM was free; the caller must then {@link #leave} it. */
  public boolean enter() {
    Thread caller = Thread.currentThread();
    if (occupant == caller) {
      return false;
    }
    synchronized (this) {
      checkFree();
      occupant = caller;
    }
    return true;
  }

  public void leave() {
    occupant = null;
  }

  /** Fails if another thread is in the VM. */
  public void checkFree() {
    Thread other = occupant;
    if (other != null && other != Thread.currentThread()) {
      throw new IllegalStateException(
          "the VM is in use by the Java thread \""
              + other.getName()
              + "\"; only one may use it at a time");
    }
  }

  /** Fails if another thread may be changing the VM's objects. */
  public void checkReadable() {
    if (!isWaitingForHost) {
      checkFree();
    }
  }

  @Nullable Thread occupant() {
    return occupant;
  }
}
