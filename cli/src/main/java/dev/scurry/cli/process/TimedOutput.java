package dev.scurry.cli.process;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, buffered so that no byte waits for more than a moment. A flood of small writes
 * costs few system calls, and yet a progress message shows while the script computes, on a pipe
 * too.
 */
public final class TimedOutput extends OutputStream {
  private static final int CAPACITY = 32 << 10;
  private static final long PATIENCE_MILLIS = 15;

  private final FileOutputStream target = new FileOutputStream(FileDescriptor.out);
  private final byte[] buffer = new byte[CAPACITY];
  private int count;
  private boolean isAtLineStart = true;
  private boolean hasFlusher;
  private @Nullable IOException failure;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    if (length == 0) {
      return;
    }
    isAtLineStart = bytes[offset + length - 1] == '\n';
    if (length > CAPACITY - count || failure != null) {
      flush();
    }
    if (length > CAPACITY) {
      send(bytes, offset, length);
      return;
    }
    if (count == 0) {
      wakeFlusher();
    }
    System.arraycopy(bytes, offset, buffer, count, length);
    count += length;
  }

  @Override
  public synchronized void flush() {
    drain();
    if (failure != null) {
      throw new OutputFailure(failure, isPipe());
    }
  }

  /** As {@link #flush}, but a failure is kept for the next write. */
  private synchronized void drain() {
    send(buffer, 0, count);
    count = 0;
  }

  /** Starts a new line, unless one has just been started. */
  public synchronized void endLine() {
    if (!isAtLineStart) {
      write('\n');
    }
  }

  private void send(byte[] bytes, int offset, int length) {
    try {
      if (length > 0 && failure == null) {
        target.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** The error's text depends on the system and the language; that a pipe cannot seek does not. */
  private boolean isPipe() {
    try {
      return target.getChannel().position() < 0;
    } catch (IOException cannotSeek) {
      return true;
    }
  }

  private void wakeFlusher() {
    if (!hasFlusher) {
      hasFlusher = true;
      new Flusher().start();
    }
    notifyAll();
  }

  private synchronized void awaitBytes() throws InterruptedException {
    while (count == 0) {
      wait();
    }
  }

  private final class Flusher extends Thread {
    Flusher() {
      super("output flusher");
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        while (true) {
          awaitBytes();
          Thread.sleep(PATIENCE_MILLIS);
          drain();
        }
      } catch (InterruptedException interrupted) {
        drain();
      }
    }
  }
}
