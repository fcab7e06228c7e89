package dev.scurry.replay;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/**
 * A file that a program opened. It stays open while the debugger is in the past, for the run that
 * comes back.
 */
final class RealFile {
  /** Opens the file, for the first time or again. */
  interface Opener {
    SeekableByteChannel open(boolean isAgain) throws IOException;
  }

  private SeekableByteChannel channel;
  private long position;

  RealFile(Opener opener) throws IOException {
    channel = opener.open(false);
  }

  /** A new future may still use a file that the old one had closed. */
  void reopenIfClosed(Opener opener) throws IOException {
    if (!channel.isOpen()) {
      channel = opener.open(true);
      position = 0;
    }
  }

  byte[] read(long from, int count) throws IOException {
    seekIfElsewhere(from);
    ByteBuffer buffer = ByteBuffer.allocate(count);
    position += Math.max(channel.read(buffer), 0);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  int write(long from, ByteBuffer bytes) throws IOException {
    seekIfElsewhere(from);
    int count = channel.write(bytes);
    position += count;
    return count;
  }

  long seek(long to) throws IOException {
    channel.position(to);
    position = to;
    return to;
  }

  long position() throws IOException {
    position = channel.position();
    return position;
  }

  long size() throws IOException {
    return channel.size();
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  void close() throws IOException {
    channel.close();
  }

  /** A pipe can't seek, not even to where it is. */
  private void seekIfElsewhere(long to) throws IOException {
    if (to != position) {
      seek(to);
    }
  }
}
