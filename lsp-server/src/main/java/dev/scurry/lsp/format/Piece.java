package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A token or a comment, with the gap before it. */
final class Piece {
  final int gapStart;
  final int start;
  final int end;

  /** Null for a comment. */
  final @Nullable Node token;

  final boolean startsLine;

  /** How many times the piece is indented, if it starts a line. */
  final int level;

  /** The blanks that are to stand before the piece on its line. */
  String lead = "";

  Piece(String text, int gapStart, int start, int end, @Nullable Node token, int level) {
    this.gapStart = gapStart;
    this.start = start;
    this.end = end;
    this.token = token;
    this.level = level;
    int leadStart = leadStart(text);
    this.startsLine = leadStart == 0 || leadStart > gapStart;
  }

  boolean is(Kind kind) {
    return token != null && token.is(kind);
  }

  /** The blanks that the author put before the piece on its line. */
  String oldLead(String text) {
    return text.substring(leadStart(text), start);
  }

  private int leadStart(String text) {
    int offset = start;
    while (offset > gapStart && isBlank(text.charAt(offset - 1))) {
      offset--;
    }
    return offset;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
