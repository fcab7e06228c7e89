package dev.scurry.lsp.format;

/** Where text ends on the screen. */
final class Columns {
  /** Nobody lines things up further right than this, and measuring long lines would be slow. */
  static final int WIDEST = 400;

  private static final int TAB_WIDTH = 4;

  private Columns() {}

  static int after(int start, String text) {
    return after(start, text, 0, text.length());
  }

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
