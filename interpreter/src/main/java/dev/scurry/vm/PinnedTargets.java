package dev.scurry.vm;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.WeakRef;

/** The weak references that hold on to their targets between collections. It keeps none alive. */
final class PinnedTargets {
  private static final int MIN_SWEEP_SIZE = 1024;

  /** Each target leads back to its {@link WeakRef}, so no second Java reference is needed. */
  private final WeakList<Object> targets = new WeakList<>(MIN_SWEEP_SIZE);

  void pin(WeakRef reference) {
    reference.pin();
    targets.add(reference.link());
  }

  /** Runs the JVM's collector with every target let go, and pins those that survive it. */
  void collectGarbage() {
    setPinned(false);
    System.gc();
    setPinned(true);
    targets.sweep();
  }

  private void setPinned(boolean isPinned) {
    for (Object target : targets.live()) {
      WeakRef reference = ((HeapObject) target).weakRef();
      if (isPinned) {
        reference.pin();
      } else {
        reference.unpin();
      }
    }
  }
}
