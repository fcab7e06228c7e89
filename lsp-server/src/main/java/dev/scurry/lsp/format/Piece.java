package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A token or a comment, with the gap before it. */
final class Piece {
  /** The author began a line under an earlier piece, or {@code offset} columns from it. */
  record Hang(Piece under, int offset) {}

  final @Nullable Piece previous;
  final int start;
  final int end;

  /** Null for a comment. */
  final @Nullable Node token;

  final boolean startsLine;

  /** The blanks that the author put before the piece on its line. */
  final String oldLead;

  final int oldColumn;
  final int oldEndColumn;

  /** Where the piece belongs if it starts a line, unless it hangs. */
  Indentation indentation = Indentation.MARGIN;

  @Nullable Hang hang;

  /** The blanks that are to stand before the piece, if it does not start its line. */
  String lead = "";

  Piece(String text, @Nullable Piece previous, int start, int end, @Nullable Node token) {
    this.previous = previous;
    this.start = start;
    this.end = end;
    this.token = token;
    int gapStart = previous == null ? 0 : previous.end;
    int leadStart = start;
    while (leadStart > gapStart && isBlank(text.charAt(leadStart - 1))) {
      leadStart--;
    }
    startsLine = leadStart == 0 || leadStart > gapStart;
    oldLead = text.substring(leadStart, start);
    oldColumn = Columns.after(previous == null ? 0 : previous.oldEndColumn, text, gapStart, start);
    oldEndColumn = Columns.after(oldColumn, text, start, end);
  }

  boolean is(Kind kind) {
    return token != null && token.is(kind);
  }

  /** Whether this is the first token of a node of some kind. */
  boolean starts(Predicate<Kind> kind) {
    for (Node node = token; node != null && node.start() == start; node = node.parent()) {
      if (kind.test(node.kind())) {
        return true;
      }
    }
    return false;
  }

  /** The first piece of this one's line. */
  Piece lineStart() {
    Piece first = this;
    while (!first.startsLine && first.previous != null) {
      first = first.previous;
    }
    return first;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
