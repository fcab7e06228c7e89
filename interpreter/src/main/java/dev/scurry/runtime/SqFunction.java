package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** A function of a script or of the host. */
public abstract class SqFunction extends HeapObject {
  /** The {@code this} that {@code bindenv} fixed, which replaces the one that a caller passes. */
  public final @Nullable WeakRef environment;

  protected SqFunction(@Nullable WeakRef environment) {
    this.environment = environment;
  }

  public abstract SqFunction withEnvironment(WeakRef newEnvironment);

  /** The declared name; a function expression has none. */
  public abstract @Nullable SqString name();
}
