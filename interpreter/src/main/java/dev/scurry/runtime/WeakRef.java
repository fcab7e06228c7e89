package dev.scurry.runtime;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A reference that doesn't keep its target alive. Reading a slot that holds one follows it. */
public final class WeakRef extends HeapObject {
  private final WeakReference<Object> reference;
  private @Nullable Object pinned;

  public WeakRef(Object target) {
    reference = new WeakReference<>(target);
  }

  /** The value that a script sees in a slot holding {@code stored}. */
  public static Object follow(Object stored) {
    return stored instanceof WeakRef weak ? weak.target() : stored;
  }

  /** The target, or Squirrel's null once it is gone. */
  public Object target() {
    Object target = pinned != null ? pinned : reference.get();
    return target == null ? Null.NULL : target;
  }

  /** The Java reference, which never keeps the target alive. */
  public Reference<Object> link() {
    return reference;
  }

  public boolean isPinned() {
    return pinned != null;
  }

  /** Keeps the target, if it still lives, until {@link #unpin}. */
  public void pin() {
    pinned = reference.get();
  }

  public void unpin() {
    pinned = null;
  }

  @Override
  public Type type() {
    return Type.WEAKREF;
  }
}
