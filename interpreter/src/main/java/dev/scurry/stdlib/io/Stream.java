package dev.scurry.stdlib.io;

import java.io.IOException;

/** What an instance of the class {@code stream} reads and writes. By default it can do neither. */
interface Stream {
  /** The position or length of a stream that has none, such as a pipe. */
  long UNKNOWN = -1;

  /** Fills the start of the array; returns less than {@code length} only at the end. */
  default int read(byte[] bytes, int length) throws IOException {
    return 0;
  }

  /** Returns false if the stream is not for writing. */
  default boolean write(byte[] bytes, int length) throws IOException {
    return false;
  }

  default long position() throws IOException {
    return UNKNOWN;
  }

  default long length() throws IOException {
    return UNKNOWN;
  }

  /** Returns false if there is no such position. */
  default boolean seek(long position) throws IOException {
    return false;
  }

  default boolean isAtEnd() throws IOException {
    return position() == length();
  }

  default void flush() throws IOException {}

  default boolean isOpen() {
    return true;
  }
}
