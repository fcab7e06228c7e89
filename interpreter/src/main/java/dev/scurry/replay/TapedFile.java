package dev.scurry.replay;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;

/** One run's hold on a file. It reaches the {@link RealFile} only where the tape has no answer. */
final class TapedFile implements SeekableByteChannel {
  private static final long UNKNOWN = -1;

  private final Deck deck;
  private final RealFile.Opener opener;
  private final RealFile real;
  private long position = UNKNOWN;
  private boolean isOpen = true;

  TapedFile(Deck deck, Object name, RealFile.Opener opener) throws IOException {
    this.deck = deck;
    this.opener = opener;
    real = deck.ask("open", name, () -> deck.recording.keep(new RealFile(opener)));
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    int wanted = into.remaining();
    byte[] bytes = deck.ask("read", wanted, () -> real().read(offset(), wanted));
    into.put(bytes);
    position = offset() + bytes.length;
    return bytes.length == 0 && wanted > 0 ? -1 : bytes.length;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    requireOpen();
    ByteBuffer view = bytes.duplicate();
    int count =
        deck.isLeaving()
            ? deck.owe(real, opener, offset(), view)
            : deck.ask("write", view.hashCode(), () -> real().write(offset(), view));
    bytes.position(bytes.position() + count);
    position = offset() + count;
    return count;
  }

  @Override
  public long position() throws IOException {
    if (position == UNKNOWN) {
      position = deck.ask("position", "", () -> real().position());
    }
    return position;
  }

  @Override
  public SeekableByteChannel position(long to) throws IOException {
    position = deck.ask("seek", to, () -> real().seek(to));
    return this;
  }

  @Override
  public long size() throws IOException {
    return deck.ask("size", "", () -> real().size());
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new UnsupportedOperationException("no script can truncate an open file");
  }

  @Override
  public boolean isOpen() {
    return isOpen;
  }

  @Override
  public void close() throws IOException {
    if (isOpen) {
      isOpen = false;
      if (!deck.isLeaving()) {
        deck.order("close", "", real::close);
      }
    }
  }

  private long offset() {
    return Math.max(position, 0);
  }

  private RealFile real() throws IOException {
    requireOpen();
    real.reopenIfClosed(opener);
    deck.recording.keep(real);
    return real;
  }

  private void requireOpen() throws IOException {
    if (!isOpen) {
      throw new ClosedChannelException();
    }
  }
}
