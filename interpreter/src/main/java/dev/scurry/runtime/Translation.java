package dev.scurry.runtime;

/** A stretch of a hot function's instructions that the VM has turned into JVM code. */
public abstract class Translation {
  /** Set when the instructions were changed, or translated anew. */
  public boolean isStale;
}
