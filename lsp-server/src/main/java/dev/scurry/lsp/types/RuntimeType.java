package dev.scurry.lsp.types;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code typeof} says of a value that has no {@code _typeof}. */
public enum RuntimeType implements Value {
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

  private final String spelling = name().toLowerCase(Locale.ROOT);

  public static @Nullable RuntimeType spelled(String name) {
    for (RuntimeType type : values()) {
      if (type.spelling.equals(name)) {
        return type;
      }
    }
    return null;
  }

  @Override
  public RuntimeType runtimeType() {
    return this;
  }

  public String spelling() {
    return spelling;
  }

  /** Whether the game's functions convert it to the others of these. */
  public boolean isNumeric() {
    return this == INTEGER || this == FLOAT || this == BOOL;
  }
}
