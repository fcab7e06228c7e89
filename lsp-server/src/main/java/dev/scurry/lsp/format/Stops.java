package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The places within one bracket or statement that a later line of it may stand under, as the second
 * line of a call stands under its first argument.
 */
final class Stops {
  private final Map<Integer, Piece> byColumn = new HashMap<>();
  private final @Nullable Piece opener;

  /** The opener ends its line, so the items are indented as a block is. */
  private boolean isBlock;

  Stops(@Nullable Piece opener) {
    this.opener = opener;
  }

  /** Takes the next token in, and tells it if it hangs. */
  void add(Piece piece, Node token) {
    if (piece.startsLine && opener != null && byColumn.isEmpty()) {
      isBlock = true;
    }
    if (piece.startsLine) {
      piece.hang = hangOf(piece, token);
    } else if (piece.oldColumn <= Columns.WIDEST) {
      byColumn.put(piece.oldColumn, piece);
    }
  }

  /** A closing bracket may stand under its opening one. */
  void close(Piece closer) {
    if (closer.startsLine && !isBlock && !byColumn.isEmpty()) {
      closer.hang = underOpener(closer);
    }
  }

  private Piece.@Nullable Hang hangOf(Piece piece, Node token) {
    Piece under = byColumn.get(piece.oldColumn);
    if (piece.starts(Kind::isStatement)) {
      return under != null && under.starts(Kind::isStatement) ? new Piece.Hang(under, 0) : null;
    }
    if (isBlock && piece.starts(Kind::isMember)) {
      return null;
    }
    if (under != null) {
      return new Piece.Hang(under, 0);
    }
    Node next = token.nextToken();
    if (next != null && !piece.starts(Kind::isExpression) && next.leadingTrivia().equals(" ")) {
      // An operator may stick out to the left, so that its operands line up.
      Piece operand = byColumn.get(piece.oldEndColumn + 1);
      if (operand != null && operand.starts(Kind::isExpression) && !isBlock) {
        return new Piece.Hang(operand, piece.oldColumn - operand.oldColumn);
      }
    }
    return isBlock ? null : underOpener(piece);
  }

  private Piece.@Nullable Hang underOpener(Piece piece) {
    return opener != null
            && !opener.startsLine
            && opener.oldColumn == piece.oldColumn
            && opener.oldColumn <= Columns.WIDEST
        ? new Piece.Hang(opener, 0)
        : null;
  }
}
