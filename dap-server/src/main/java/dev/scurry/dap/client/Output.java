package dev.scurry.dap.client;

import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.jspecify.annotations.Nullable;

/**
 * Sends output events in batches. Nothing is dropped: under a flood, texts are joined into few
 * events, and a writer that gets a whole batch ahead waits, as it would at a terminal.
 */
public final class Output implements AutoCloseable {
  private static final int MAX_PIECE_CHARS = 16 << 10;
  private static final int BATCH_MILLIS = 20;
  private static final int MAX_BATCH_CHARS = 256 << 10;
  private static final int MAX_BATCH_EVENTS = 500;

  /** A batch of this many writes is a flood, in which it no longer pays to tell lines apart. */
  private static final int FLOOD_WRITES = 200;

  /** For how long after such a batch the flood is taken to go on. */
  private static final long FLOOD_NANOS = 2L * BATCH_MILLIS * 1_000_000;

  /** The code that printed. */
  public record Origin(Source source, Position position) {}

  private static final class Piece {
    final String category;
    final StringBuilder text = new StringBuilder();
    @Nullable Origin origin;

    Piece(String category, @Nullable Origin origin) {
      this.category = category;
      this.origin = origin;
    }
  }

  private final Connection connection;
  private final Client client;

  /** Held from taking a batch until it is sent, so that batches keep their order. */
  private final Object sending = new Object();

  private List<Piece> batch = new ArrayList<>();
  private int batchChars;
  private int batchWrites;
  private long floodEnd = System.nanoTime();
  private boolean hasSender;
  private boolean isClosed;

  Output(Connection connection, Client client) {
    this.connection = connection;
    this.client = client;
  }

  /** Adds a line from the debugger itself, which the client sets apart from the program's. */
  public void note(String line, @Nullable Origin origin) {
    write(OutputEventArgumentsCategory.CONSOLE, line + "\n", origin);
  }

  public synchronized void write(String category, String text, @Nullable Origin origin) {
    for (int start = 0, end; start < text.length() && !isClosed; start = end) {
      end = Math.min(start + MAX_PIECE_CHARS, text.length());
      if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
        end--;
      }
      awaitRoom();
      pieceFor(category, origin).text.append(text, start, end);
      batchChars += end - start;
      batchWrites++;
    }
  }

  /** Sends what has been written so far, before returning. */
  public void flush() {
    synchronized (sending) {
      for (Piece piece : takeBatch()) {
        OutputEventArguments event = new OutputEventArguments();
        event.setCategory(piece.category);
        event.setOutput(piece.text.toString());
        if (piece.origin != null && client.sources.isWorthCiting(piece.origin.source)) {
          event.setSource(client.sources.describe(piece.origin.source));
          event.setLine(client.line(piece.origin.source, piece.origin.position));
          event.setColumn(client.column(piece.origin.position));
        }
        connection.event("output", event);
      }
    }
  }

  /** Lets waiting writers go, and ignores all further text. */
  @Override
  public synchronized void close() {
    isClosed = true;
    notifyAll();
  }

  private void awaitRoom() {
    try {
      while ((batchChars >= MAX_BATCH_CHARS || batch.size() >= MAX_BATCH_EVENTS) && !isClosed) {
        wait();
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }

  private Piece pieceFor(String category, @Nullable Origin origin) {
    if (batch.isEmpty()) {
      wakeSender();
    } else {
      Piece last = batch.get(batch.size() - 1);
      boolean isSameOrigin = Objects.equals(last.origin, origin);
      boolean continuesLine = isSameOrigin && last.text.charAt(last.text.length() - 1) != '\n';
      if (last.category.equals(category)
          && last.text.length() < MAX_PIECE_CHARS
          && (continuesLine || batchWrites >= FLOOD_WRITES || System.nanoTime() - floodEnd < 0)) {
        last.origin = isSameOrigin ? origin : null;
        return last;
      }
    }
    Piece piece = new Piece(category, origin);
    batch.add(piece);
    return piece;
  }

  private synchronized List<Piece> takeBatch() {
    List<Piece> taken = batch;
    batch = new ArrayList<>();
    if (batchWrites >= FLOOD_WRITES) {
      floodEnd = System.nanoTime() + FLOOD_NANOS;
    }
    batchChars = 0;
    batchWrites = 0;
    notifyAll();
    return taken;
  }

  private void wakeSender() {
    if (!hasSender) {
      hasSender = true;
      Thread sender = new Thread(this::sendBatches, "scurry debug output");
      sender.setDaemon(true);
      sender.start();
    }
    notifyAll();
  }

  private void sendBatches() {
    try {
      while (awaitText()) {
        Thread.sleep(BATCH_MILLIS);
        flush();
      }
    } catch (InterruptedException ending) {
      close();
    }
  }

  private synchronized boolean awaitText() throws InterruptedException {
    while (batch.isEmpty() && !isClosed) {
      wait();
    }
    return !isClosed;
  }
}
