package dev.scurry.lsp.format;

import static java.util.Objects.requireNonNull;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps the columns that an author lined up with extra blanks: like things that stand one under the
 * other, and numbers that end one under the other. It never starts a column of its own.
 */
final class Alignment {
  /** A row or two of another shape may interrupt a table. Comments and blank lines don't count. */
  private static final int MOST_ROWS_APART = 3;

  /** In the order of their columns, a number's end comes before what follows it. */
  private enum Role {
    END_OF_NUMBER,
    COMMENT,
    STATEMENT,
    OPERAND,
    OPERATOR,
    CLOSER
  }

  private record Column(int position, Role role) {}

  /** A piece whose lead may be padding. What lines up is {@code width} columns after its start. */
  private record Cell(Piece piece, int row, int width) {
    boolean wasPadded() {
      int usual = width > 0 ? piece.lead.length() : 1;
      return piece.oldLead.length() > usual || piece.oldLead.contains("\t");
    }

    String authorsLead() {
      return piece.oldLead.isEmpty() ? piece.lead : piece.oldLead;
    }
  }

  private final Ruler ruler;

  /** From left to right, since padding moves what follows it. */
  private final Map<Column, List<Cell>> columns =
      new TreeMap<>(Comparator.comparingInt(Column::position).thenComparing(Column::role));

  private Alignment(Ruler ruler) {
    this.ruler = ruler;
  }

  /** Widens the leads of the pieces that were lined up. */
  static void restore(List<Piece> pieces, Ruler ruler) {
    Alignment alignment = new Alignment(ruler);
    int row = 0;
    for (Piece piece : pieces) {
      if (piece.startsLine) {
        row += piece.token == null ? 0 : 1;
      } else if (piece.oldColumn <= Columns.WIDEST && !piece.is(Kind.END_OF_FILE)) {
        alignment.add(piece, row);
      }
    }
    alignment.columns.values().forEach(alignment::alignRuns);
  }

  private void add(Piece piece, int row) {
    Piece previous = requireNonNull(piece.previous);
    if (piece.token != null && previous.token != null && Spacing.clingsToNext(previous.token)) {
      return;
    }
    add(roleOf(piece), new Cell(piece, row, 0));
    int width = widthAsNumber(piece);
    if (width > 0) {
      add(Role.END_OF_NUMBER, new Cell(piece, row, width));
    }
  }

  private void add(Role role, Cell cell) {
    Column column = new Column(cell.piece.oldColumn + cell.width, role);
    columns.computeIfAbsent(column, unused -> new ArrayList<>()).add(cell);
  }

  private static Role roleOf(Piece piece) {
    if (piece.token == null) {
      return Role.COMMENT;
    }
    if (piece.starts(Kind::isStatement)) {
      return Role.STATEMENT;
    }
    if (piece.is(Kind.IDENTIFIER) || piece.starts(kind -> kind.isExpression() || kind.isMember())) {
      return Role.OPERAND;
    }
    return Levels.isCloser(piece.token) ? Role.CLOSER : Role.OPERATOR;
  }

  /** The width of the number that starts here, with its sign, or else 0. */
  private static int widthAsNumber(Piece piece) {
    Node last = piece.token;
    if (last != null && last.is(Kind.MINUS) && last.hasParent(Kind.UNARY)) {
      last = last.nextSibling();
      if (last == null || last.start() != piece.end) {
        return 0;
      }
    }
    boolean isNumber = last != null && (last.is(Kind.INTEGER) || last.is(Kind.FLOAT));
    return last != null && isNumber ? last.end() - piece.start : 0;
  }

  private void alignRuns(List<Cell> cells) {
    int from = 0;
    for (int to = 1; to <= cells.size(); to++) {
      if (to == cells.size() || cells.get(to).row - cells.get(to - 1).row > MOST_ROWS_APART) {
        List<Cell> run = cells.subList(from, to);
        if (isDeliberate(run)) {
          align(run);
        }
        from = to;
      }
    }
  }

  /** Numbers of one width say nothing about which of their ends was lined up. */
  private static boolean isDeliberate(List<Cell> run) {
    int width = run.get(0).width;
    return run.size() > 1
        && run.stream().anyMatch(Cell::wasPadded)
        && (width == 0 || run.stream().anyMatch(cell -> cell.width != width));
  }

  private void align(List<Cell> run) {
    if (run.stream().mapToInt(cell -> edge(cell, cell.authorsLead())).distinct().count() == 1) {
      run.forEach(cell -> cell.piece.lead = cell.authorsLead());
      return;
    }
    int column = run.stream().mapToInt(cell -> edge(cell, cell.piece.lead)).max().orElseThrow();
    run.forEach(
        cell -> cell.piece.lead += " ".repeat(Math.max(0, column - edge(cell, cell.piece.lead))));
  }

  private int edge(Cell cell, String lead) {
    return ruler.columnAfter(lead, cell.piece) + cell.width;
  }
}
