package dev.scurry.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.text.Encoding;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names the causes of errors that can't be seen: look-alike characters, and line ends. */
final class StrayText {
  static final String LONE_CR =
      "lines end with a lone CR here, which is no line break to Squirrel; save the file with LF or CRLF";

  static final String TRAILING_BACKSLASH =
      "a Shift-JIS or GBK character here ends in the byte 0x5C, which Squirrel reads as a backslash;"
          + " put another '\\' after it, or save the file as UTF-8";

  /** The characters that Windows-1252 has from 0x91 on. */
  private static final String WINDOWS_PUNCTUATION = "\u2018\u2019\u201C\u201D\u2022\u2013\u2014";

  private static final int WINDOWS_PUNCTUATION_START = 0x91;
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  private StrayText() {}

  /** Why a run of characters outside ASCII is no token, if one in it passes for something else. */
  static @Nullable String explain(String run, Encoding encoding) {
    for (char character : decoded(run, encoding).toCharArray()) {
      String code = String.format(Locale.ROOT, " (U+%04X)", (int) character);
      String cause = causeOf(character, code);
      if (cause != null) {
        return cause;
      }
    }
    return null;
  }

  /** Whether a CR with no LF after it lies in {@code from..to}. */
  static boolean hasLoneCr(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String causeOf(char character, String code) {
    return switch (character) {
      case 0xA0, 0x2007, 0x202F -> "this is a no-break space" + code + "; type a plain space";
      case 0xAD, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060 ->
          "there is a zero-width character" + code + " here; delete it";
      case 0xFEFF ->
          "there is a byte order mark" + code + " here, as if files were joined; delete it";
      case 0x2018, 0x2019 -> "this is a curly quote" + code + "; type a straight one, '";
      case 0x201C, 0x201D, 0x201E -> "this is a curly quote" + code + "; type a straight one, \"";
      case 0x2013, 0x2014, 0x2212 -> "this is a dash" + code + "; type a minus, -";
      default -> causeOfWide(character, code);
    };
  }

  private static @Nullable String causeOfWide(char character, String code) {
    if (character >= '!' + FULL_WIDTH_OFFSET && character <= '~' + FULL_WIDTH_OFFSET) {
      return "this is a full-width character"
          + code
          + "; type "
          + (char) (character - FULL_WIDTH_OFFSET);
    }
    return Character.isSpaceChar(character)
        ? "this is an unusual space" + code + "; type a plain one"
        : null;
  }

  /** Bytes may be UTF-8. In any other encoding, only a lone one can be told. */
  private static String decoded(String run, Encoding encoding) {
    if (encoding != Encoding.BYTES) {
      return run;
    }
    if (run.length() > 1) {
      return new String(encoding.literalBytes(run), UTF_8);
    }
    int index = run.charAt(0) - WINDOWS_PUNCTUATION_START;
    return index >= 0 && index < WINDOWS_PUNCTUATION.length()
        ? WINDOWS_PUNCTUATION.substring(index, index + 1)
        : run;
  }
}
