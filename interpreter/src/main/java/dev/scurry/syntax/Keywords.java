package dev.scurry.syntax;

import org.jspecify.annotations.Nullable;

/** Finds keywords in the text without making a string of each word. */
final class Keywords {
  private static final int SLOTS = 256;
  private static final @Nullable Kind[] TABLE = new Kind[SLOTS];

  static {
    for (Kind kind : Kind.values()) {
      if (kind.isKeyword()) {
        int slot = kind.spelling().hashCode() & (SLOTS - 1);
        while (TABLE[slot] != null) {
          slot = (slot + 1) & (SLOTS - 1);
        }
        TABLE[slot] = kind;
      }
    }
  }

  private Keywords() {}

  /** The keyword at {@code start..end}, whose string hash is given, or else an identifier. */
  static Kind classify(String text, int start, int end, int hash, Dialect dialect) {
    for (int slot = hash & (SLOTS - 1); ; slot = (slot + 1) & (SLOTS - 1)) {
      Kind kind = TABLE[slot];
      if (kind == null) {
        return Kind.IDENTIFIER;
      }
      if (kind.spelling().length() == end - start && text.startsWith(kind.spelling(), start)) {
        return kind.isKeywordIn(dialect) ? kind : Kind.IDENTIFIER;
      }
    }
  }
}
