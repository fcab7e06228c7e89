package dev.scurry.text;

import java.util.Arrays;

/**
 * Converts between offsets and lines. Lines and columns count from 0, in UTF-16 units. A line ends
 * with LF, CRLF or a lone CR, as it does in an editor.
 */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  private LineIndex(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  public static LineIndex of(String text) {
    return new LineIndex(text, startsBetween(text, 0, text.length()));
  }

  /** The index of {@code newText}, in which {@code start..oldEnd} of this text was replaced. */
  public LineIndex edited(String newText, int start, int oldEnd) {
    int shift = newText.length() - text.length();
    int keptBefore = start == 0 ? 0 : line(start - 1) + 1;
    int firstAfter = line(oldEnd) + 1;
    int[] fresh = startsBetween(newText, start, oldEnd + shift);
    int[] all = Arrays.copyOf(starts, keptBefore + fresh.length + starts.length - firstAfter);
    System.arraycopy(fresh, 0, all, keptBefore, fresh.length);
    int next = keptBefore + fresh.length;
    for (int i = firstAfter; i < starts.length; i++) {
      all[next++] = starts[i] + shift;
    }
    return new LineIndex(newText, all);
  }

  public int lineCount() {
    return starts.length;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, Math.max(offset, 0));
    return found >= 0 ? found : -found - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }

  public int lineStart(int line) {
    return starts[line];
  }

  /** Where the line's text ends, before its line break. */
  public int lineEnd(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    int end = starts[line + 1] - 1;
    return text.startsWith("\r\n", end - 1) ? end - 1 : end;
  }

  public String lineText(int line) {
    return text.substring(lineStart(line), lineEnd(line));
  }

  /** The offset of a position, which is clamped to its line and to the text. */
  public int offset(int line, int column) {
    if (line < 0) {
      return 0;
    }
    if (line >= starts.length) {
      return text.length();
    }
    return starts[line] + Math.min(Math.max(column, 0), lineEnd(line) - starts[line]);
  }

  /** The offsets from {@code first} to {@code last}, inclusive, at which a line starts. */
  private static int[] startsBetween(String text, int first, int last) {
    int[] found = new int[16];
    int count = 0;
    for (int offset = first; offset <= last; offset++) {
      char before = offset == 0 ? '\n' : text.charAt(offset - 1);
      if (before == '\n' || (before == '\r' && !text.startsWith("\n", offset))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = offset;
      }
    }
    return Arrays.copyOf(found, count);
  }
}
