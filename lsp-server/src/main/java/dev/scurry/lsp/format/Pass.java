package dev.scurry.lsp.format;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays a valid script out once. */
final class Pass {
  /** What a file may be indented with. The first is for a file that shows no preference. */
  private static final List<String> INDENTS = List.of("    ", "\t", "  ", "   ", "        ");

  private static final Pattern SWITCH = Pattern.compile("\\W*scurry-format:?\\s*(off|on)\\b");

  private final String text;
  private final List<Piece> pieces;
  private final List<Edit> edits = new ArrayList<>();

  Pass(SyntaxTree tree) {
    text = tree.text();
    pieces = Levels.of(tree);
  }

  /** What most of the lines are indented with already. */
  String prevailingIndent() {
    String best = INDENTS.get(0);
    long mostLines = 0;
    for (String indent : INDENTS) {
      long lines =
          pieces.stream()
              .filter(piece -> piece.startsLine && piece.hang == null)
              .filter(piece -> piece.indentation.steps() > 0)
              .filter(piece -> piece.oldLead.equals(indent.repeat(piece.indentation.steps())))
              .count();
      if (lines > mostLines) {
        best = indent;
        mostLines = lines;
      }
    }
    return best;
  }

  String run(String indent) {
    HouseStyle style = new HouseStyle(pieces);
    for (Piece piece : pieces) {
      if (!piece.startsLine && piece.previous != null && !piece.is(Kind.END_OF_FILE)) {
        piece.lead = style.spaces(piece, Spacing.separates(piece.previous, piece, text)) ? " " : "";
      }
    }
    Ruler ruler = new Ruler(text, indent);
    Alignment.restore(pieces, ruler);
    boolean isOn = true;
    for (Piece piece : pieces) {
      if (isOn) {
        rewrite(piece, ruler.leadOf(piece));
      }
      if (piece.token == null) {
        Matcher order = SWITCH.matcher(text).region(piece.start, piece.end);
        isOn = order.lookingAt() ? order.group(1).equals("on") : isOn;
      }
    }
    return Edit.applyAll(text, edits);
  }

  /** Removes the blanks before each line break of the gap, and replaces those after the last. */
  private void rewrite(Piece piece, String lead) {
    int blanks = piece.previous == null ? 0 : piece.previous.end;
    for (int i = blanks; i < piece.start; i++) {
      if (!Piece.isBlank(text.charAt(i))) {
        edits.add(new Edit(blanks, i, ""));
        blanks = i + 1;
      }
    }
    edits.add(new Edit(blanks, piece.start, lead));
    if (piece.token == null && piece.startsLine) {
      edits.addAll(BlockComment.reindent(piece, lead, text));
    }
  }
}
