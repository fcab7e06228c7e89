package dev.scurry.dap.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** What was typed in a terminal. A script that waits for it can be paused and ended. */
final class Typed extends InputStream {
  private static final int MAX_PIECES = 256;
  private static final int POLL_MILLIS = 20;

  private final BlockingQueue<ByteBuffer> pieces = new LinkedBlockingQueue<>(MAX_PIECES);
  private final Runnable poll;
  private ByteBuffer current = ByteBuffer.allocate(0);
  private boolean hasEnded;

  Typed(Runnable poll) {
    this.poll = poll;
  }

  /** An empty piece is the end. */
  void add(byte[] piece) throws InterruptedException {
    pieces.put(ByteBuffer.wrap(piece));
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(current.get()) : -1;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) throws IOException {
    if (wanted > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(wanted, current.remaining());
    current.get(into, offset, count);
    return count;
  }

  @Override
  public int available() {
    return current.remaining();
  }

  private boolean fill() throws IOException {
    try {
      while (!current.hasRemaining() && !hasEnded) {
        ByteBuffer next = pieces.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (next == null) {
          poll.run();
        } else {
          current = next;
          hasEnded = !next.hasRemaining();
        }
      }
      return !hasEnded;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
