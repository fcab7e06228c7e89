package dev.scurry.vm;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.WeakRef;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** The weak references that hold on to their targets between collections. It keeps none alive. */
final class PinnedTargets {
  private static final int MIN_SWEEP_SIZE = 1024;

  /** Each target leads back to its {@link WeakRef}, so no second Java reference is needed. */
  private List<Reference<Object>> targets = new ArrayList<>();

  private int sweepSize = MIN_SWEEP_SIZE;

  void pin(WeakRef reference) {
    if (targets.size() >= sweepSize) {
      sweep();
    }
    reference.pin();
    targets.add(reference.link());
  }

  /** Runs the JVM's collector with every target let go, and pins those that survive it. */
  void collectGarbage() {
    setPinned(false);
    System.gc();
    setPinned(true);
    sweep();
  }

  private void setPinned(boolean isPinned) {
    for (Reference<Object> link : targets) {
      if (link.get() instanceof HeapObject target) {
        if (isPinned) {
          target.weakRef().pin();
        } else {
          target.weakRef().unpin();
        }
      }
    }
  }

  private void sweep() {
    List<Reference<Object>> kept = new ArrayList<>();
    for (Reference<Object> link : targets) {
      if (!link.refersTo(null)) {
        kept.add(link);
      }
    }
    targets = kept;
    sweepSize = Math.max(MIN_SWEEP_SIZE, 2 * kept.size());
  }
}
