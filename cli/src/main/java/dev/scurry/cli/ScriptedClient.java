package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.locks.LockSupport;

/**
 * Plays an editor's side of either protocol, for the {@link Rehearsal}. A line of its script either
 * sends a message, {@code > json}, or waits until the server has written a text, {@code < text}.
 */
final class ScriptedClient extends InputStream {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Iterator<String> script;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private InputStream message = InputStream.nullInputStream();

  ScriptedClient(String script) {
    this.script = script.lines().iterator();
  }

  /** Where the server is to write. */
  OutputStream inbox() {
    return received;
  }

  /** Throws unless the server gave every answer that the script waits for. */
  void checkFinished() throws IOException {
    if (script.hasNext()) {
      throw new IOException(
          "the rehearsal stopped before "
              + script.next()
              + ", having got "
              + received.toString(UTF_8));
    }
  }

  @Override
  public int read() throws IOException {
    return hasMessage() ? message.read() : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return hasMessage() ? message.read(buffer, offset, length) : -1;
  }

  private boolean hasMessage() throws IOException {
    while (message.available() == 0 && script.hasNext()) {
      String line = script.next();
      String text = line.substring(2);
      if (line.startsWith("<")) {
        await(text);
      } else {
        String header = "Content-Length: " + text.getBytes(UTF_8).length + "\r\n\r\n";
        message = new ByteArrayInputStream((header + text).getBytes(UTF_8));
      }
    }
    return message.available() > 0;
  }

  private void await(String text) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!received.toString(UTF_8).contains(text)) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("the server never wrote " + text);
      }
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
  }
}
