package dev.scurry.runtime;

/** Squirrel's {@code null}. */
public enum Null {
  NULL;

  @Override
  public String toString() {
    return "null";
  }
}
