package dev.scurry.vm.debug;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.SqThread;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a debugger that attaches late has missed. It keeps no script or thread alive. */
public final class Inventory {
  private final WeakList<Chunk> chunks = new WeakList<>();
  private final WeakList<SqThread> threads = new WeakList<>();
  private final Set<SqString> hostNames = new HashSet<>();
  private int threadCount;
  private boolean hasLoaded;

  public Inventory() {}

  /** The texts whose code is still in use, oldest first. Any Java thread may call this. */
  public synchronized List<Chunk> chunks() {
    return chunks.live();
  }

  public List<SqThread> threads() {
    return threads.live();
  }

  /** Whether the root table had this key before any script was loaded. */
  public boolean cameFromHost(Object key) {
    return key instanceof SqString name && hostNames.contains(name);
  }

  /** Returns the thread's number. */
  public int add(SqThread thread) {
    threads.add(thread);
    return ++threadCount;
  }

  public synchronized void add(Chunk chunk, Table root) {
    if (!hasLoaded) {
      hasLoaded = true;
      for (int at = root.nextPosition(0); at != Table.ABSENT; at = root.nextPosition(at + 1)) {
        if (root.keyAt(at) instanceof SqString name) {
          hostNames.add(name);
        }
      }
    }
    chunks.add(chunk);
  }

  private static final class WeakList<T> {
    private static final int MIN_SWEEP_SIZE = 64;

    private List<WeakReference<T>> references = new ArrayList<>();
    private int sweepSize = MIN_SWEEP_SIZE;

    void add(T element) {
      if (references.size() >= sweepSize) {
        sweep();
      }
      references.add(new WeakReference<>(element));
    }

    List<T> live() {
      List<T> live = new ArrayList<>();
      for (WeakReference<T> reference : references) {
        T element = reference.get();
        if (element != null) {
          live.add(element);
        }
      }
      return live;
    }

    private void sweep() {
      List<WeakReference<T>> kept = new ArrayList<>();
      for (WeakReference<T> reference : references) {
        if (!reference.refersTo(null)) {
          kept.add(reference);
        }
      }
      references = kept;
      sweepSize = Math.max(MIN_SWEEP_SIZE, 2 * kept.size());
    }
  }
}
