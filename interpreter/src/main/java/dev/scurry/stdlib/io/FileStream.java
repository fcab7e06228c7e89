package dev.scurry.stdlib.io;

import dev.scurry.runtime.SqString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** An open file. Its one buffer holds either bytes that were read ahead, or bytes to be written. */
final class FileStream implements Stream {
  private static final int BUFFER_BYTES = 4096;

  final SqString name;

  private final SeekableByteChannel channel;
  private final FileMode mode;
  private final boolean isSeekable;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
  private boolean isWriting;

  /** A channel that only appends claims to be at the end even after a seek, so we keep count. */
  private long channelPosition;

  FileStream(SqString name, SeekableByteChannel channel, FileMode mode) {
    this.name = name;
    this.channel = channel;
    this.mode = mode;
    channelPosition = positionOf(channel);
    isSeekable = channelPosition != UNKNOWN;
  }

  @Override
  public int read(byte[] bytes, int length) throws IOException {
    int count = 0;
    while (count < length && fill()) {
      int part = Math.min(length - count, buffer.remaining());
      buffer.get(bytes, count, part);
      count += part;
    }
    return count;
  }

  @Override
  public boolean write(byte[] bytes, int length) throws IOException {
    if (!mode.writes()) {
      return false;
    }
    for (int count = 0; count < length; ) {
      startWriting();
      int part = Math.min(length - count, buffer.remaining());
      buffer.put(bytes, count, part);
      count += part;
      if (!buffer.hasRemaining()) {
        flush();
      }
    }
    return true;
  }

  @Override
  public long position() {
    if (!isSeekable) {
      return UNKNOWN;
    }
    return channelPosition + (isWriting ? buffer.position() : -buffer.remaining());
  }

  @Override
  public long length() throws IOException {
    flush();
    return isSeekable ? channel.size() : UNKNOWN;
  }

  @Override
  public boolean seek(long position) throws IOException {
    flush();
    if (!isSeekable || position < 0) {
      return false;
    }
    try {
      moveChannel(position);
    } catch (IOException beyondAnyFile) {
      return false;
    }
    buffer.limit(0);
    return true;
  }

  /** As in C, a position past the end is not at the end. */
  @Override
  public boolean isAtEnd() throws IOException {
    return !fill() && position() == length();
  }

  @Override
  public void flush() throws IOException {
    if (!isWriting) {
      return;
    }
    isWriting = false;
    try {
      buffer.flip();
      while (buffer.hasRemaining()) {
        channelPosition += channel.write(buffer);
      }
    } finally {
      buffer.limit(0);
    }
  }

  @Override
  public boolean isOpen() {
    return channel.isOpen();
  }

  boolean hasUnwrittenBytes() {
    return isWriting;
  }

  void close() throws IOException {
    try (channel) {
      flush();
    }
  }

  /** Returns whether the buffer now holds a byte to read. */
  private boolean fill() throws IOException {
    flush();
    if (!buffer.hasRemaining() && mode.reads()) {
      try {
        channelPosition += Math.max(channel.read(buffer.clear()), 0);
      } finally {
        buffer.flip();
      }
    }
    return buffer.hasRemaining();
  }

  private void startWriting() throws IOException {
    if (isWriting) {
      return;
    }
    if (isSeekable) {
      moveChannel(mode.appends() ? channel.size() : position());
    }
    buffer.clear();
    isWriting = true;
  }

  private void moveChannel(long position) throws IOException {
    channel.position(position);
    channelPosition = position;
  }

  private static long positionOf(SeekableByteChannel channel) {
    try {
      return channel.position();
    } catch (IOException pipeOrTerminal) {
      return UNKNOWN;
    }
  }
}
