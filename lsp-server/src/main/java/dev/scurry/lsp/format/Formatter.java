package dev.scurry.lsp.format;

import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.LineIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Fixes indentation and spacing. A tree with errors is left alone. Where a method takes an {@code
 * indent}, that is the text of one level: a tab or some spaces.
 */
public final class Formatter {
  /** A pass can move things into line by chance, or out of it, and the next would see that. */
  private static final int MOST_PASSES = 8;

  private Formatter() {}

  /** The error that keeps a script from being formatted. */
  public static Optional<SyntaxError> obstacle(SyntaxTree tree) {
    return Script.of(tree).errors().stream().findFirst();
  }

  /** The formatted text, indented with what most of its lines already use. */
  public static String format(SyntaxTree tree) {
    return settled(tree, Pass::prevailingIndent);
  }

  /** The edits that format the text, in order. Each stays within a line. */
  public static List<Edit> edits(SyntaxTree tree, String indent) {
    return differences(tree.text(), settled(tree, unused -> indent));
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

  /** Text that formatting again would not change. */
  private static String settled(SyntaxTree first, Function<Pass, String> indent) {
    if (obstacle(first).isPresent()) {
      return first.text();
    }
    SyntaxTree tree = first;
    for (int i = 0; i < MOST_PASSES; i++) {
      Pass pass = new Pass(tree);
      String text = pass.run(indent.apply(pass));
      if (text.equals(tree.text())) {
        break;
      }
      tree = SyntaxTree.parse(text, tree.options());
    }
    return tree.text();
  }

  /** The edits between two texts that differ only in their blanks. */
  private static List<Edit> differences(String old, String formatted) {
    List<Edit> edits = new ArrayList<>();
    for (int from = 0, to = 0; from <= old.length(); ) {
      int oldEnd = endOfBlanks(old, from);
      int newEnd = endOfBlanks(formatted, to);
      if (oldEnd - from != newEnd - to || !old.regionMatches(from, formatted, to, oldEnd - from)) {
        edits.add(new Edit(from, oldEnd, formatted.substring(to, newEnd)));
      }
      from = oldEnd + 1;
      to = newEnd + 1;
    }
    return edits;
  }

  private static int endOfBlanks(String text, int start) {
    int end = start;
    while (end < text.length() && Piece.isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
