package dev.scurry.text;

import java.io.IOException;

/** The bytes are not source text. The message says what they are, and names no file. */
public final class NotSourceException extends IOException {
  private static final long serialVersionUID = 1L;

  NotSourceException(String message) {
    super(message);
  }
}
