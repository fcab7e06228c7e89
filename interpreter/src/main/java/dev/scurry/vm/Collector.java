package dev.scurry.vm;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.UserPointer;
import dev.scurry.runtime.WeakRef;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What scripts and hosts can see of garbage collection: weak references and release hooks. The JVM
 * does the collecting, so both act later than with reference counts, and at {@link #collect} at the
 * latest.
 */
public final class Collector {
  private static final int RESERVE_BYTES = 128 << 10;

  private final boolean bindsStrongly;
  private final PinnedTargets environments = new PinnedTargets();
  private final Map<Reference<?>, Runnable> releaseHooks = new LinkedHashMap<>();
  private final ReferenceQueue<HeapObject> released = new ReferenceQueue<>();

  /** Until a script could tell the difference, collecting would only cost time. */
  private boolean isObservable;

  private boolean isPunctual;

  /** Memory set aside, so that there is some left for reporting that there is none. */
  private byte[] reserve = new byte[RESERVE_BYTES];

  Collector(boolean bindsStrongly) {
    this.bindsStrongly = bindsStrongly;
  }

  /** From now on nothing happens but at {@link #collect}, so that another run goes the same way. */
  public void bePunctual() {
    isPunctual = true;
  }

  /** What {@code value.weakref()} gives: for a number, a bool or null, the value itself. */
  public Object weakRef(Object value) {
    if (value instanceof SqString) {
      // In C a string lives as long as any equal one, nearly always a constant of the script.
      return forever(value);
    }
    if (value instanceof HeapObject object && !(value instanceof UserPointer)) {
      isObservable = true;
      return isPunctual ? environment(object) : object.weakRef();
    }
    return value;
  }

  /**
   * The reference by which a function is bound to its {@code this}. It is weak only during {@link
   * #collect}: scripts do bind to temporary tables, and must not fail at the JVM's whim.
   */
  public WeakRef environment(HeapObject object) {
    if (bindsStrongly) {
      return forever(object);
    }
    WeakRef reference = object.weakRef();
    if (!reference.isPinned()) {
      environments.pin(reference);
      isObservable = true;
    }
    return reference;
  }

  /** Runs the hook once the object is gone. The hook must not refer to the object. */
  public void onRelease(HeapObject object, Runnable hook) {
    if (!isPunctual) {
      runDueHooks();
    }
    releaseHooks.put(new WeakReference<>(object, released), hook);
    isObservable = true;
  }

  /** Clears the weak references to, and runs the hooks of, all that scripts can no longer reach. */
  public void collect(SqThread thread) {
    if (!isObservable) {
      return;
    }
    thread.forgetDeadValues();
    for (SqThread waiting = thread.resumer; waiting != null; waiting = waiting.resumer) {
      waiting.forgetDeadValues();
    }
    environments.collectGarbage();
    // The queue fills in the background, too late for a script that looks at once.
    for (Reference<?> reference : List.copyOf(releaseHooks.keySet())) {
      if (reference.get() == null) {
        runHook(reference);
      }
    }
  }

  /** Runs every hook that is left, the newest first. */
  public void close() {
    List<Reference<?>> remaining = new ArrayList<>(releaseHooks.keySet());
    Collections.reverse(remaining);
    for (Reference<?> reference : remaining) {
      runHook(reference);
    }
  }

  /** Sets more memory aside, for one who has more to do than report when it runs out. */
  public void reserveAtLeast(int bytes) {
    if (reserve.length < bytes) {
      reserve = new byte[bytes];
    }
  }

  /** Gives up half of the reserve, and returns the error for a script that ran out of memory. */
  ScriptError outOfMemory() {
    int half = reserve.length / 2;
    reserve = SqString.EMPTY.bytes();
    reserve = new byte[half];
    return new Exhaustion("out of memory");
  }

  private static WeakRef forever(Object target) {
    WeakRef reference = new WeakRef(target);
    reference.pin();
    return reference;
  }

  private void runDueHooks() {
    for (Reference<?> due = released.poll(); due != null; due = released.poll()) {
      runHook(due);
    }
  }

  private void runHook(Reference<?> reference) {
    Runnable hook = releaseHooks.remove(reference);
    if (hook != null) {
      hook.run();
    }
  }
}
