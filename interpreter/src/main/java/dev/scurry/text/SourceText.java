package dev.scurry.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Decoded source. Nothing is lost: {@link #encode()} gives back the bytes that were decoded.
 *
 * @param text the characters, without the byte order mark
 */
public record SourceText(String text, Encoding encoding, boolean hasByteOrderMark) {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;

  /** Text that was never a file, such as an editor's buffer. Its literals are UTF-8. */
  public static SourceText of(String text) {
    return new SourceText(text, Encoding.UTF_8, false);
  }

  /** The bytes of a script's string, as {@code compilestring} takes them: with no detection. */
  public static SourceText ofBytes(byte[] bytes) {
    return new SourceText(new String(bytes, ISO_8859_1), Encoding.BYTES, false);
  }

  /** Decodes a file: UTF-16 after its mark, else UTF-8 if it is valid, else byte by byte. */
  public static SourceText decode(byte[] file) throws NotSourceException {
    if (startsWith(file, 0xFA, 0xFA)) {
      throw new NotSourceException(
          "this is bytecode from the C Squirrel compiler; Scurry needs the source file");
    }
    SourceText source;
    if (startsWith(file, 0xFF, 0xFE)) {
      source = decodeUtf16(file, Encoding.UTF_16_LE);
    } else if (startsWith(file, 0xFE, 0xFF)) {
      source = decodeUtf16(file, Encoding.UTF_16_BE);
    } else {
      source = decodeNarrow(file);
    }
    if (isBinary(source.text)) {
      throw new NotSourceException(
          "this is a binary file (or UTF-16 without a byte order mark), not Squirrel source");
    }
    return source;
  }

  /** Other text, to be saved the way this was. */
  public SourceText withText(String newText) {
    return new SourceText(newText, encoding, hasByteOrderMark);
  }

  /** The bytes of the file. */
  public byte[] encode() {
    if (encoding == Encoding.UTF_16_LE || encoding == Encoding.UTF_16_BE) {
      return encodeUtf16(hasByteOrderMark ? BYTE_ORDER_MARK + text : text);
    }
    byte[] body = encoding.literalBytes(text);
    if (!hasByteOrderMark) {
      return body;
    }
    byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(UTF_8);
    byte[] file = Arrays.copyOf(mark, mark.length + body.length);
    System.arraycopy(body, 0, file, mark.length, body.length);
    return file;
  }

  private static SourceText decodeNarrow(byte[] file) {
    boolean marked = startsWith(file, 0xEF, 0xBB, 0xBF);
    byte[] body = marked ? Arrays.copyOfRange(file, 3, file.length) : file;
    String text = new String(body, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0 || Arrays.equals(text.getBytes(UTF_8), body)) {
      return new SourceText(text, Encoding.UTF_8, marked);
    }
    return new SourceText(new String(body, ISO_8859_1), Encoding.BYTES, marked);
  }

  // The JDK's UTF-16 codecs replace lone surrogates, which would change the file.
  private static SourceText decodeUtf16(byte[] file, Encoding encoding) throws NotSourceException {
    if (file.length % 2 != 0) {
      throw new NotSourceException("this UTF-16 file is cut off in the middle of a character");
    }
    int high = encoding == Encoding.UTF_16_BE ? 0 : 1;
    char[] units = new char[file.length / 2 - 1];
    for (int i = 0; i < units.length; i++) {
      int at = 2 + 2 * i;
      units[i] = (char) (((file[at + high] & 0xFF) << 8) | (file[at + 1 - high] & 0xFF));
    }
    return new SourceText(new String(units), encoding, true);
  }

  private byte[] encodeUtf16(String units) {
    int high = encoding == Encoding.UTF_16_BE ? 0 : 1;
    byte[] file = new byte[2 * units.length()];
    for (int i = 0; i < units.length(); i++) {
      file[2 * i + high] = (byte) (units.charAt(i) >> 8);
      file[2 * i + 1 - high] = (byte) units.charAt(i);
    }
    return file;
  }

  /** Some tools end a script with NULs. Anything that follows a NUL is not text. */
  private static boolean isBinary(String text) {
    int firstNul = text.indexOf(0);
    if (firstNul < 0) {
      return false;
    }
    for (int i = firstNul; i < text.length(); i++) {
      if (text.charAt(i) > ' ') {
        return true;
      }
    }
    return firstNul == 0;
  }

  private static boolean startsWith(byte[] file, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == file.length || (file[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
