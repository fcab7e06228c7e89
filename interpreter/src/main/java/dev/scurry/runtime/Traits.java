package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;

/** The run-time traits of one dialect, packed so that asking costs next to nothing. */
public final class Traits {
  private final long mask;

  public Traits(Dialect dialect) {
    long found = 0;
    for (Trait trait : Trait.values()) {
      if (trait.isIn(dialect)) {
        found |= 1L << trait.ordinal();
      }
    }
    mask = found;
  }

  public boolean has(Trait trait) {
    return (mask & (1L << trait.ordinal())) != 0;
  }
}
