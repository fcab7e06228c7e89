package dev.scurry.lsp.format;

/** Where text ends on the screen. */
final class Columns {
  private static final int TAB_WIDTH = 4;

  private Columns() {}

  /** The column after {@code text[from..to]}, if it starts in the given one. */
  static int after(int start, String text, int from, int to) {
    int column = start;
    for (int i = from; i < to; i++) {
      column =
          switch (text.charAt(i)) {
            case '\n', '\r' -> 0;
            case '\t' -> (column / TAB_WIDTH + 1) * TAB_WIDTH;
            default -> column + 1;
          };
    }
    return column;
  }
}
