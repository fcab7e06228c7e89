package dev.scurry.lsp.types;

import java.util.Locale;

/** What {@code typeof} says of a value that has no {@code _typeof}. */
public enum RuntimeType {
  NULL,
  INTEGER,
  FLOAT,
  BOOL,
  STRING,
  TABLE,
  ARRAY,
  FUNCTION,
  CLASS,
  INSTANCE,
  GENERATOR,
  THREAD,
  WEAKREF;

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the game's functions convert it to the others of these. */
  public boolean isNumeric() {
    return this == INTEGER || this == FLOAT || this == BOOL;
  }
}
