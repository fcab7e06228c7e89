package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** A host's object, which scripts can use through the delegate that the host gives it. */
public final class UserData extends Delegating {
  public final Object payload;
  public @Nullable Object typeTag;

  public UserData(Object payload) {
    this.payload = payload;
  }

  @Override
  public Type type() {
    return Type.USERDATA;
  }
}
