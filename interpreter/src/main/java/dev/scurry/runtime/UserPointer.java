package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** A host's object that scripts can only pass around. Two are equal if their targets are one. */
public final class UserPointer extends HeapObject {
  public final Object target;

  public UserPointer(Object target) {
    this.target = target;
  }

  @Override
  public Type type() {
    return Type.USER_POINTER;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UserPointer pointer && pointer.target == target;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(target);
  }
}
