package dev.scurry.vm.limits;

import java.lang.ref.WeakReference;

/**
 * Tells when one call has grown the heap too far. The JVM would go on collecting a nearly full heap
 * for many times as long as it took to fill, before it gave up.
 *
 * <p>Only the heap as a whole can be measured, garbage and all. So the {@link Watchdog} suspects,
 * from what a collection leaves, and the script's thread confirms, with a full one.
 */
public final class HeapGrowth {
  /** The bytes in use now and at the look before, and whether a collection came between. */
  public record Sample(long used, long usedBefore, boolean followsCollection) {}

  private long call;

  /** The least that has been in use since just before the call. */
  private long floor;

  private long ceiling;

  /** Above the ceiling after a false alarm, or a call near it would collect all the time. */
  private long alarm;

  static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  public synchronized boolean suspectsExcess(long currentCall, long limit, Sample heap) {
    if (limit >= Limits.NONE) {
      return false; // What fills the heap may be the host's own: its data, or a soft cache.
    }
    if (call != currentCall) {
      call = currentCall;
      floor = heap.usedBefore;
      alarm = 0;
    }
    floor = Math.min(floor, heap.used);
    // Whatever the limit, it may fill only four fifths of the heap; or a tenth, if less was left.
    long tenth = Math.min(Runtime.getRuntime().maxMemory(), Limits.NONE) / 10;
    ceiling = Math.min(floor + limit, Math.max(8 * tenth, floor + tenth));
    return heap.followsCollection && heap.used > Math.max(ceiling, alarm);
  }

  boolean confirmsExcess(long currentCall) {
    synchronized (this) {
      if (call != currentCall) {
        return false;
      }
      alarm = Long.MAX_VALUE; // The watchdog must not take our own collection for news.
    }
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    long live = used();
    synchronized (this) {
      // A JVM can be told to ignore the request.
      boolean isExcess = garbage.refersTo(null) && live > ceiling;
      alarm = live + (ceiling - floor) / 16;
      return isExcess;
    }
  }
}
