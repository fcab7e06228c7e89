package dev.scurry.vm.debug;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.WeakList;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a debugger that attaches late has missed. It keeps no script or thread alive. */
public final class Inventory {
  private static final int MIN_SWEEP_SIZE = 64;

  private final WeakList<Chunk> chunks = new WeakList<>(MIN_SWEEP_SIZE);
  private final WeakList<SqThread> threads = new WeakList<>(MIN_SWEEP_SIZE);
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
    threads.add(new WeakReference<>(thread));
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
    chunks.add(new WeakReference<>(chunk));
  }
}
