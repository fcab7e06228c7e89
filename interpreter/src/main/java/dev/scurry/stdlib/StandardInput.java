package dev.scurry.stdlib;

import java.io.IOException;

/** The host's standard input. It can't seek, and its length is what has arrived so far. */
final class StandardInput implements Stream {
  private static final int NOTHING = -1;

  private final Host host;
  private int peeked = NOTHING;
  private long position;

  StandardInput(Host host) {
    this.host = host;
  }

  @Override
  public int read(byte[] bytes, int length) throws IOException {
    if (length == 0 || isAtEnd()) {
      return 0;
    }
    bytes[0] = (byte) peeked;
    peeked = NOTHING;
    int count = 1 + host.stdin().readNBytes(bytes, 1, length - 1);
    position += count;
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public long length() throws IOException {
    return isAtEnd() ? position : position + 1 + host.stdin().available();
  }

  @Override
  public boolean isAtEnd() throws IOException {
    if (peeked == NOTHING) {
      // A prompt must show before the script waits for its answer.
      host.stdout().flush();
      peeked = host.stdin().read();
    }
    return peeked == NOTHING;
  }
}
