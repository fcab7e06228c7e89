package dev.scurry.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.StandardCharsets;

/** How the characters of a text stand for the bytes that it was read from. */
public enum Encoding {
  UTF_8,
  UTF_16_LE,
  UTF_16_BE,
  /** One character for each byte, which keeps Latin-1, GBK and any other legacy text as it is. */
  BYTES;

  /** The bytes that a script sees when these characters stand in a string literal. */
  public byte[] literalBytes(String characters) {
    return characters.getBytes(this == BYTES ? ISO_8859_1 : StandardCharsets.UTF_8);
  }
}
