package dev.scurry.lsp.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;

/** Measures the new layout, as far as it has been decided. */
final class Ruler {
  private final String text;
  private final String indent;

  Ruler(String text, String indent) {
    this.text = text;
    this.indent = indent;
  }

  /** The blanks that are to stand before a piece on its line. */
  String leadOf(Piece piece) {
    if (!piece.startsLine) {
      return piece.lead;
    }
    Piece.Hang hang = piece.hang;
    if (hang == null) {
      Piece from = piece.indentation.from();
      return (from == null ? "" : leadOf(from)) + indent.repeat(piece.indentation.steps());
    }
    Piece above = hang.under().lineStart();
    String margin = leadOf(above);
    int column = columnOf(hang.under(), margin) + hang.offset();
    if (column == piece.oldColumn && margin.equals(above.oldLead)) {
      // Nothing has moved, so the author's mix of tabs and spaces is still right.
      return piece.oldLead;
    }
    return margin + " ".repeat(Math.max(0, column - Columns.after(0, margin)));
  }

  /** Where a piece that does not start its line would start after these blanks. */
  int columnAfter(String lead, Piece piece) {
    Piece previous = requireNonNull(piece.previous);
    int column = columnOf(previous, leadOf(previous.lineStart()));
    return Columns.after(Columns.after(column, text, previous.start, previous.end), lead);
  }

  private int columnOf(Piece piece, String margin) {
    Deque<Piece> line = new ArrayDeque<>();
    for (Piece each = piece; !each.startsLine; each = requireNonNull(each.previous)) {
      line.addFirst(each);
    }
    int column = Columns.after(0, margin);
    for (Piece each : line) {
      Piece before = requireNonNull(each.previous);
      column = Columns.after(Columns.after(column, text, before.start, before.end), each.lead);
    }
    return column;
  }
}
