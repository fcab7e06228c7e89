package dev.scurry.lsp.types;

/** How sure it is that a member is not there when the code runs. */
public enum Absence {
  /** The value is open, or the member was found. */
  DOUBTFUL,
  /** No script adds it, but the value is within reach of the host. */
  LIKELY,
  CERTAIN;

  public Absence and(Absence other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
