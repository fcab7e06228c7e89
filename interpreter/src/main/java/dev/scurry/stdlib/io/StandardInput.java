package dev.scurry.stdlib.io;

import dev.scurry.stdlib.StandardLibrary;
import java.io.IOException;

/** The host's standard input. It can't seek, and its length is what has arrived so far. */
final class StandardInput implements Stream {
  private static final int NOTHING = -1;

  private final StandardLibrary library;
  private int peeked = NOTHING;
  private long position;

  StandardInput(StandardLibrary library) {
    this.library = library;
  }

  @Override
  public int read(byte[] bytes, int length) throws IOException {
    if (length == 0 || isAtEnd()) {
      return 0;
    }
    bytes[0] = (byte) peeked;
    peeked = NOTHING;
    int count = 1 + library.host.stdin().readNBytes(bytes, 1, length - 1);
    position += count;
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public long length() throws IOException {
    return isAtEnd() ? position : position + 1 + library.host.stdin().available();
  }

  @Override
  public boolean isAtEnd() throws IOException {
    if (peeked == NOTHING) {
      // A prompt must show before the script waits for its answer.
      library.host.stdout().flush();
      peeked = library.host.stdin().read();
    }
    return peeked == NOTHING;
  }
}
