package dev.scurry.dap.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes names and strings as a script would. */
final class SquirrelText {
  /** The keywords that all dialects have. */
  static final Set<String> KEYWORDS =
      Set.of(
          ("break case catch class clone const constructor continue default delete do else enum"
                  + " extends false for foreach function if in instanceof local null resume return"
                  + " static switch this throw true try typeof while yield")
              .split(" "));

  private static final Set<String> KEYWORDS_OF_SOME_DIALECTS =
      Set.of("base", "delegate", "parent", "vargc", "vargv", "rawcall", "__FILE__", "__LINE__");

  private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private SquirrelText() {}

  static boolean isWord(String text) {
    return WORD.matcher(text).matches();
  }

  /** Whether it can follow a dot in every dialect. */
  static boolean isName(String text) {
    return isWord(text) && !KEYWORDS.contains(text) && !KEYWORDS_OF_SOME_DIALECTS.contains(text);
  }

  /** On one line. Bytes that are not UTF-8 are escaped, and a long string is cut and measured. */
  static String quoted(byte[] bytes, int maxBytes) {
    boolean isWhole = bytes.length <= maxBytes;
    ByteBuffer input = ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, maxBytes));
    CharBuffer decoded = CharBuffer.allocate(input.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    StringBuilder text = new StringBuilder("\"");
    boolean isAtBadByte;
    do {
      isAtBadByte = decoder.decode(input, decoded.clear(), isWhole).isError();
      decoded.flip().chars().forEach(character -> escape((char) character, text));
      if (isAtBadByte) {
        text.append(hex(input.get()));
      }
    } while (isAtBadByte);
    return isWhole ? text + "\"" : text + "…\" (" + bytes.length + " bytes)";
  }

  private static void escape(char character, StringBuilder text) {
    switch (character) {
      case '"', '\\' -> text.append('\\').append(character);
      case '\n' -> text.append("\\n");
      case '\r' -> text.append("\\r");
      case '\t' -> text.append("\\t");
      default -> {
        if (Character.isISOControl(character)) {
          text.append(hex(String.valueOf(character).getBytes(UTF_8)));
        } else {
          text.append(character);
        }
      }
    }
  }

  private static String hex(byte... bytes) {
    return HexFormat.of().withPrefix("\\x").formatHex(bytes);
  }
}
