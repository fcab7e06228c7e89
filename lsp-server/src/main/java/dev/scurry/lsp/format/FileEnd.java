package dev.scurry.lsp.format;

import java.util.ArrayList;
import java.util.List;

/**
 * What an editor wants done at the end of a file that it formats.
 *
 * @param addsLineEnd whether the last line gets a line end if it has none
 * @param trimsLines whether empty lines at the end go
 */
public record FileEnd(boolean addsLineEnd, boolean trimsLines) {
  /** The formatter's edits of a text, and after them the one for its end. */
  public List<Edit> after(List<Edit> formatting, String text) {
    int end = text.length();
    while (end > 0 && " \t\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    int lineEnds = (int) text.substring(end).chars().filter(c -> c == '\n').count();
    boolean changes = lineEnds == 0 ? addsLineEnd && end > 0 : trimsLines && lineEnds > 1;
    if (!changes) {
      return formatting;
    }
    int tail = end;
    List<Edit> edits = new ArrayList<>(formatting);
    edits.removeIf(edit -> edit.start() >= tail);
    edits.add(new Edit(tail, text.length(), text.contains("\r\n") ? "\r\n" : "\n"));
    return edits;
  }
}
