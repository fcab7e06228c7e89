package dev.scurry.stdlib.text;

/** The classes of characters in C's default locale, where no byte above 127 is in any. */
public final class Ascii {
  private Ascii() {}

  public static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  public static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  public static boolean isLetter(int c) {
    return isLower(c) || isUpper(c);
  }

  public static boolean isPrintable(int c) {
    return c >= ' ' && c <= '~';
  }

  public static boolean isControl(int c) {
    return (c >= 0 && c < ' ') || c == 0x7F;
  }

  public static boolean isPunctuation(int c) {
    return isPrintable(c) && c != ' ' && !isLetter(c) && !isDigit(c);
  }

  /** The value of a digit in that base, or -1. */
  public static int digit(int c, int base) {
    return c < 0 ? -1 : Character.digit(c, base);
  }

  /** The byte at an index, as C sees it: signed, and zero at the end. */
  public static int at(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] : 0;
  }
}
