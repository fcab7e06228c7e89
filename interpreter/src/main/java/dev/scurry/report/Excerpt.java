package dev.scurry.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.text.Encoding;
import java.util.Arrays;

/** A line of source, with a caret that lands under one of its characters in a terminal. */
final class Excerpt {
  /** How many characters of a long line are shown on each side of the caret. */
  private static final int REACH = 60;

  private static final String CUT = "...";

  /** The first and last of each range of characters that take two cells: East Asian, and emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000,
    0x3FFFD
  };

  private Excerpt() {}

  /** Two lines, in UTF-8 unless the source has a legacy encoding. The column counts from 0. */
  static byte[] of(int number, String line, int column, Encoding encoding) {
    int at = Math.min(column, line.length());
    if (encoding == Encoding.BYTES) {
      // What compilestring was given is held as bytes, but is mostly UTF-8.
      byte[] bytes = line.getBytes(ISO_8859_1);
      String decoded = new String(bytes, UTF_8);
      if (Arrays.equals(decoded.getBytes(UTF_8), bytes)) {
        return of(number, decoded, new String(bytes, 0, at, UTF_8).length(), Encoding.UTF_8);
      }
    }
    boolean isLong = line.length() > 2 * REACH;
    int start = isLong ? boundary(line, Math.max(at - REACH, 0)) : 0;
    int end = isLong ? boundary(line, Math.min(at + REACH, line.length())) : line.length();
    String before = (start > 0 ? CUT : "") + printable(line.substring(start, at), encoding);
    String after = printable(line.substring(at, end), encoding) + (end < line.length() ? CUT : "");
    String label = " " + number;
    return encoding.literalBytes(
        (label + " | " + before + after).stripTrailing()
            + "\n"
            + " ".repeat(label.length())
            + " | "
            + blank(before, encoding)
            + "^\n");
  }

  private static int boundary(String line, int offset) {
    boolean splitsPair = offset < line.length() && Character.isLowSurrogate(line.charAt(offset));
    return splitsPair && offset > 0 ? offset - 1 : offset;
  }

  /** A control character in the source must not act on the terminal. */
  private static String printable(String text, Encoding encoding) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char character = characters[i];
      boolean isLegacyByte = encoding == Encoding.BYTES && character > 0x7F;
      if (Character.isISOControl(character) && character != '\t' && !isLegacyByte) {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }

  /** White space as wide as the text. Tabs stay tabs, so that their width doesn't matter. */
  private static String blank(String text, Encoding encoding) {
    StringBuilder blank = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int character = text.codePointAt(i);
      int cells = encoding == Encoding.BYTES ? 1 : cells(character);
      blank.append(character == '\t' ? "\t" : " ".repeat(cells));
    }
    return blank.toString();
  }

  private static int cells(int character) {
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length; i += 2) {
      if (WIDE[i] <= character && character <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
