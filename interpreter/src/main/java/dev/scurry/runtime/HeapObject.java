package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** A value with an identity: it equals only itself, and can be weakly referenced. */
public abstract class HeapObject {
  /** See {@link Numbering}. */
  public final int serial = Numbering.numberFor(this);

  private @Nullable WeakRef weakRef;

  public abstract Type type();

  /** The object's one weak reference, so that {@code a.weakref() == a.weakref()}. */
  public final WeakRef weakRef() {
    if (weakRef == null) {
      weakRef = new WeakRef(this);
    }
    return weakRef;
  }

  /** The function that overrides an operation on this object, if it has one. */
  public @Nullable Object metamethod(Metamethod which) {
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return serial == Numbering.NONE ? System.identityHashCode(this) : serial;
  }
}
