package dev.scurry.dap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a stream into messages, and accepts nothing else. Any web page can send an HTTP request to a
 * port on loopback, and its headers and body would pass for a message with a more lenient reader.
 */
public final class Framing {
  private static final int MAX_MESSAGE_BYTES = 64 << 20;
  private static final int MAX_HEADER_CHARS = 200;
  private static final int NO_LENGTH = -1;
  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length: *(\\d{1,9}) *");

  /** Clients that share their code with the Language Server Protocol may send this too. */
  private static final Pattern TYPE = Pattern.compile("(?i)Content-Type:.*");

  private final InputStream in;

  public Framing(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * The text of the next message.
   *
   * @throws ProtocolException at the first line that is no header, or that has a bad length
   */
  public String next() throws IOException {
    int length = NO_LENGTH;
    for (String line = nextLine(); !line.isEmpty(); line = nextLine()) {
      Matcher header = LENGTH.matcher(line);
      if (length == NO_LENGTH && header.matches()) {
        length = Integer.parseInt(header.group(1));
      } else if (!TYPE.matcher(line).matches()) {
        throw new ProtocolException();
      }
    }
    if (length == NO_LENGTH || length > MAX_MESSAGE_BYTES) {
      throw new ProtocolException();
    }
    byte[] body = in.readNBytes(length);
    if (body.length < length) {
      throw new EOFException();
    }
    return new String(body, UTF_8);
  }

  private String nextLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (line.length() == MAX_HEADER_CHARS) {
        throw new ProtocolException();
      }
      if (next != '\r') {
        line.append((char) next);
      }
    }
    return line.toString();
  }
}
