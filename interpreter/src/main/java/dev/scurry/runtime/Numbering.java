package dev.scurry.runtime;

import java.lang.ref.WeakReference;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the objects of a recorded run as they are made. The number stands in for the address, so
 * the next run orders its tables alike, and a debugger finds the same object there.
 */
public final class Numbering {
  /** The number of an object that was made on an ordinary thread. */
  public static final int NONE = 0;

  private final NavigableMap<Integer, WeakReference<HeapObject>> wanted = new TreeMap<>();
  private int last;
  private int nextWanted;

  /**
   * What a debugger makes counts down from here, apart from the program's objects; or {@link
   * #NONE}.
   */
  private int asideStart;

  private int lastAside;

  /** A thread's class is the cheapest way to reach its state from a constructor. */
  private final class NumberedThread extends Thread {
    final Numbering numbering = Numbering.this;

    NumberedThread(Runnable work, String name, long stackBytes) {
      super(null, work, name, stackBytes);
    }
  }

  /** That of the calling thread, if it has one. */
  public static @Nullable Numbering current() {
    return Thread.currentThread() instanceof NumberedThread thread ? thread.numbering : null;
  }

  /** A thread whose objects this numbers. Only one may run at a time. */
  public Thread newThread(Runnable work, String name, long stackBytes) {
    return new NumberedThread(work, name, stackBytes);
  }

  /** Has the object of that number kept in sight once it is made. */
  public void expect(int number) {
    wanted.putIfAbsent(number, new WeakReference<>(null));
    nextWanted = wantedAfter(last);
  }

  /** Keeps an object in sight that is there already. */
  public void remember(HeapObject object) {
    wanted.put(object.serial, new WeakReference<>(object));
  }

  /** Null unless it was expected or remembered, and lives. */
  public @Nullable HeapObject find(int number) {
    WeakReference<HeapObject> reference = number > last ? null : wanted.get(number);
    return reference == null ? null : reference.get();
  }

  /** Until {@link #endAside}, numbers go down from {@code start}, which is negative. */
  public void beginAside(int start) {
    asideStart = start;
    lastAside = start;
  }

  /** Returns where the next aside can start. */
  public int endAside() {
    asideStart = NONE;
    return lastAside < 0 ? lastAside : -1;
  }

  /**
   * Starts the count again after the code is compiled, which one run may have to do and another
   * not.
   */
  public static void beginEvaluation() {
    Numbering numbering = current();
    if (numbering != null) {
      numbering.lastAside = numbering.asideStart;
    }
  }

  static int numberFor(HeapObject newborn) {
    Numbering numbering = current();
    return numbering == null ? NONE : numbering.next(newborn);
  }

  private int next(HeapObject newborn) {
    if (asideStart != NONE) {
      wanted.replace(--lastAside, new WeakReference<>(newborn));
      return lastAside;
    }
    if (++last == nextWanted) {
      wanted.put(last, new WeakReference<>(newborn));
      nextWanted = wantedAfter(last);
    }
    return last;
  }

  private int wantedAfter(int number) {
    return Objects.requireNonNullElse(wanted.higherKey(number), NONE);
  }
}
