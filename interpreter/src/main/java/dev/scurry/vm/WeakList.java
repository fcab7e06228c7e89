package dev.scurry.vm;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** A list that keeps no element alive. It drops the dead ones each time that it has doubled. */
public final class WeakList<T> {
  private final int minSweepSize;
  private List<Reference<T>> references = new ArrayList<>();
  private int sweepSize;

  public WeakList(int minSweepSize) {
    this.minSweepSize = minSweepSize;
    sweepSize = minSweepSize;
  }

  public void add(Reference<T> reference) {
    if (references.size() >= sweepSize) {
      sweep();
    }
    references.add(reference);
  }

  /** Those that are still alive, oldest first. */
  public List<T> live() {
    List<T> live = new ArrayList<>();
    for (Reference<T> reference : references) {
      T element = reference.get();
      if (element != null) {
        live.add(element);
      }
    }
    return live;
  }

  void sweep() {
    List<Reference<T>> kept = new ArrayList<>();
    for (Reference<T> reference : references) {
      if (!reference.refersTo(null)) {
        kept.add(reference);
      }
    }
    references = kept;
    sweepSize = Math.max(minSweepSize, 2 * kept.size());
  }
}
