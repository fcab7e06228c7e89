package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.text.LineIndex;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the columns that an author lined up with extra blanks: assignment signs, what follows
 * commas and colons, one-line bodies, and comments at the ends of lines. It never starts a column
 * of its own.
 */
final class Alignment {
  /** A blank line or a comment may stand between two rows of one table. */
  private static final int MOST_LINES_APART = 2;

  /** A place at which a line may have been padded. */
  private record Cell(Row row, int index, int oldColumn, boolean wasPadded) {}

  /** A line, and how far its new layout has been measured. */
  private static final class Row {
    final int line;
    int measuredIndex;
    int measuredColumn;

    Row(int line, int firstIndex) {
      this.line = line;
      this.measuredIndex = firstIndex;
    }
  }

  private final String text;
  private final List<Piece> pieces;

  private Alignment(String text, List<Piece> pieces) {
    this.text = text;
    this.pieces = pieces;
  }

  /** Widens the leads of the pieces that were lined up. */
  static void restore(SyntaxTree tree, List<Piece> pieces) {
    Alignment alignment = new Alignment(tree.text(), pieces);
    for (List<Cell> cells : alignment.cellsByRank(tree.lines())) {
      alignment.alignRuns(cells);
    }
  }

  /** The first cell of each line, then the second and so on, and last the comments. */
  private List<List<Cell>> cellsByRank(LineIndex lines) {
    List<List<Cell>> ranks = new ArrayList<>();
    List<Cell> comments = new ArrayList<>();
    Row row = new Row(0, 0);
    int rank = 0;
    int column = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      column = Columns.after(column, text, piece.gapStart, piece.start);
      if (piece.startsLine) {
        row = new Row(lines.line(piece.start), i);
        rank = 0;
      } else if (isCell(i) && lines.line(piece.start) == row.line) {
        Cell cell = new Cell(row, i, column, isPadding(piece.oldLead(text)));
        if (piece.token == null) {
          comments.add(cell);
        } else {
          if (rank == ranks.size()) {
            ranks.add(new ArrayList<>());
          }
          ranks.get(rank++).add(cell);
        }
      }
      column = Columns.after(column, text, piece.start, piece.end);
    }
    ranks.add(comments);
    return ranks;
  }

  private static boolean isPadding(String blanks) {
    return blanks.length() > 1 || blanks.equals("\t");
  }

  private boolean isCell(int index) {
    Piece piece = pieces.get(index);
    if (piece.token == null) {
      return pieces.get(index + 1).startsLine || pieces.get(index + 1).is(Kind.END_OF_FILE);
    }
    Piece previous = pieces.get(index - 1);
    boolean followsSeparator = previous.is(Kind.COMMA) || previous.is(Kind.COLON);
    boolean followsHeader =
        previous.is(Kind.RIGHT_PAREN) && (piece.is(Kind.LEFT_BRACE) || piece.is(Kind.RETURN));
    return !piece.lead.isEmpty()
        && (followsSeparator || followsHeader || piece.token.kind().isAssignmentOperator());
  }

  private void alignRuns(List<Cell> cells) {
    int from = 0;
    for (int to = 1; to <= cells.size(); to++) {
      if (to == cells.size() || !linesUp(cells.get(to - 1), cells.get(to))) {
        align(cells.subList(from, to));
        from = to;
      }
    }
  }

  private static boolean linesUp(Cell above, Cell below) {
    return above.oldColumn == below.oldColumn
        && below.row.line - above.row.line <= MOST_LINES_APART;
  }

  private void align(List<Cell> run) {
    if (run.stream().noneMatch(Cell::wasPadded)) {
      return;
    }
    int column = run.stream().mapToInt(this::newColumn).max().orElseThrow();
    for (Cell cell : run) {
      pieces.get(cell.index).lead += " ".repeat(column - newColumn(cell));
    }
  }

  /** A row's cells are asked for from left to right, so each piece is measured once. */
  private int newColumn(Cell cell) {
    Row row = cell.row;
    for (; row.measuredIndex < cell.index; row.measuredIndex++) {
      Piece piece = pieces.get(row.measuredIndex);
      int start = Columns.after(row.measuredColumn, piece.lead, 0, piece.lead.length());
      row.measuredColumn = Columns.after(start, text, piece.start, piece.end);
    }
    return row.measuredColumn + pieces.get(cell.index).lead.length();
  }
}
