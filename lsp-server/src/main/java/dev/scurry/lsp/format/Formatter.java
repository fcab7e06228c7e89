package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.LineIndex;
import java.util.ArrayList;
import java.util.List;

/**
 * Fixes indentation and spacing. A tree with errors is left alone. Where a method takes an {@code
 * indent}, that is the text of one level: a tab or some spaces.
 */
public final class Formatter {
  /** What a file may be indented with. The first is for a file that shows no preference. */
  private static final List<String> INDENTS = List.of("    ", "\t", "  ", "   ", "        ");

  private final SyntaxTree tree;
  private final String text;
  private final List<Piece> pieces;
  private final List<Edit> edits = new ArrayList<>();

  private Formatter(SyntaxTree tree) {
    this.tree = tree;
    this.text = tree.text();
    this.pieces = Script.of(tree).errors().isEmpty() ? Levels.of(tree) : List.of();
  }

  /** The formatted text, indented with what most of its lines already use. */
  public static String format(SyntaxTree tree) {
    Formatter formatter = new Formatter(tree);
    StringBuilder formatted = new StringBuilder();
    int copied = 0;
    for (Edit edit : formatter.run(formatter.prevailingIndent())) {
      formatted.append(tree.text(), copied, edit.start()).append(edit.replacement());
      copied = edit.end();
    }
    return formatted.append(tree.text(), copied, tree.text().length()).toString();
  }

  /** The edits that format the text, in order. Each stays within a line. */
  public static List<Edit> edits(SyntaxTree tree, String indent) {
    return new Formatter(tree).run(indent);
  }

  /** The edits in the lines that a range touches. A line at whose start it ends is not one. */
  public static List<Edit> edits(SyntaxTree tree, String indent, int start, int end) {
    LineIndex lines = tree.lines();
    int from = lines.lineStart(lines.line(start));
    int to = lines.lineEnd(lines.line(Math.max(start, end - 1)));
    return edits(tree, indent).stream()
        .filter(edit -> from <= edit.start() && edit.end() <= to)
        .toList();
  }

  private String prevailingIndent() {
    String best = INDENTS.get(0);
    long mostLines = 0;
    for (String indent : INDENTS) {
      long lines =
          pieces.stream()
              .filter(piece -> piece.startsLine && piece.level > 0)
              .filter(piece -> piece.oldLead(text).equals(indent.repeat(piece.level)))
              .count();
      if (lines > mostLines) {
        best = indent;
        mostLines = lines;
      }
    }
    return best;
  }

  private List<Edit> run(String indent) {
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.startsLine) {
        piece.lead = indent.repeat(piece.level);
      } else if (!piece.is(Kind.END_OF_FILE) && Spacing.separates(pieces.get(i - 1), piece, text)) {
        piece.lead = " ";
      }
    }
    Alignment.restore(tree, pieces);
    for (Piece piece : pieces) {
      rewriteGap(piece);
      if (piece.token == null && piece.startsLine) {
        BlockComment.reindent(piece, text).forEach(this::add);
      }
    }
    return edits;
  }

  /** Removes the blanks before each line break of the gap, and replaces those after the last. */
  private void rewriteGap(Piece piece) {
    int blanks = piece.gapStart;
    for (int i = piece.gapStart; i < piece.start; i++) {
      if (!Piece.isBlank(text.charAt(i))) {
        add(new Edit(blanks, i, ""));
        blanks = i + 1;
      }
    }
    add(new Edit(blanks, piece.start, piece.lead));
  }

  private void add(Edit edit) {
    boolean sameLength = edit.end() - edit.start() == edit.replacement().length();
    if (!sameLength || !text.startsWith(edit.replacement(), edit.start())) {
      edits.add(edit);
    }
  }
}
