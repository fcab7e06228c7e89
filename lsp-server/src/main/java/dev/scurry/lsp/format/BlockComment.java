package dev.scurry.lsp.format;

import java.util.ArrayList;
import java.util.List;

/** Moves the later lines of a comment along with its first. */
final class BlockComment {
  /** A line that has text, and where its indentation ends. */
  private record Line(int start, int textStart) {}

  private BlockComment() {}

  static List<Edit> reindent(Piece comment, String lead, String text) {
    String oldLead = comment.oldLead;
    List<Line> lines = laterLines(comment, text);
    if (lines.stream().allMatch(line -> text.startsWith(oldLead, line.start))) {
      return lines.stream()
          .map(line -> new Edit(line.start, line.start + oldLead.length(), lead))
          .toList();
    }
    if (lines.stream().allMatch(line -> text.charAt(line.textStart) == '*')) {
      return lines.stream().map(line -> new Edit(line.start, line.textStart, lead + " ")).toList();
    }
    // The lines have a layout of their own, such as that of code that was commented out.
    return List.of();
  }

  private static List<Line> laterLines(Piece comment, String text) {
    List<Line> lines = new ArrayList<>();
    for (int start = comment.start + 1; start < comment.end; start++) {
      if (text.charAt(start - 1) == '\n') {
        int textStart = start;
        while (Piece.isBlank(text.charAt(textStart))) {
          textStart++;
        }
        if (text.charAt(textStart) > ' ') {
          lines.add(new Line(start, textStart));
        }
      }
    }
    return lines;
  }
}
