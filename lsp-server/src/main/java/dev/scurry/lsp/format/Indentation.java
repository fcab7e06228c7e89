package dev.scurry.lsp.format;

import org.jspecify.annotations.Nullable;

/**
 * How far a line is indented: some steps from the margin, or from a line that hangs.
 *
 * @param from the first piece of that line, or null for the margin
 */
record Indentation(@Nullable Piece from, int steps) {
  static final Indentation MARGIN = new Indentation(null, 0);

  Indentation deeper() {
    return new Indentation(from, steps + 1);
  }
}
