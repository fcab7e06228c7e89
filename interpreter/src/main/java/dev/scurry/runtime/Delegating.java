package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** An object whose missing slots and metamethods come from a delegate table. */
public abstract sealed class Delegating extends HeapObject permits Table, UserData {
  private @Nullable Table delegate;

  public final @Nullable Table delegate() {
    return delegate;
  }

  /** Returns false, changing nothing, if the chain of delegates would lead back here. */
  public final boolean setDelegate(@Nullable Table newDelegate) {
    for (Delegating link = newDelegate; link != null; link = link.delegate) {
      if (link == this) {
        return false;
      }
    }
    delegate = newDelegate;
    return true;
  }

  @Override
  public final @Nullable Object metamethod(Metamethod which) {
    return delegate == null ? null : delegate.get(which.key());
  }
}
