package dev.scurry.dap.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.scurry.dap.client.Framing;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** One connection to the program. All but its reading happens on the relay's thread. */
final class ProgramLink implements AutoCloseable {
  private static final int CONNECT_MILLIS = 5_000;

  /** sqdbg reads once a frame, and hangs up if more than 16 KB have piled up. */
  private static final int WINDOW_BYTES = 8 << 10;

  private record Call(int seq, String text, int size, Consumer<JsonObject> onResponse) {}

  private final Socket socket = new Socket();
  private final Deque<Call> waiting = new ArrayDeque<>();
  private final Map<Integer, Call> sent = new HashMap<>();
  private int lastSeq;
  private int bytesUnderWay;

  ProgramLink(Remote remote) throws IOException {
    try {
      socket.connect(new InetSocketAddress(remote.host(), remote.port()), CONNECT_MILLIS);
      socket.setTcpNoDelay(true);
      if (socket.getLocalSocketAddress().equals(socket.getRemoteSocketAddress())) {
        // Who keeps trying a free port of their own machine is some time given that very port.
        throw new ConnectException("Connection refused");
      }
    } catch (IOException failure) {
      close();
      throw failure;
    }
  }

  /** Starts to read. Nothing is handed on once this is closed. */
  void listen(Executor relay, Consumer<JsonObject> onEvent, Runnable onEnd) {
    Consumer<Runnable> post =
        work ->
            relay.execute(
                () -> {
                  if (!socket.isClosed()) {
                    work.run();
                  }
                });
    Thread reader =
        new Thread(
            () -> {
              try {
                Framing framing = new Framing(socket.getInputStream());
                while (JsonParser.parseString(framing.next()) instanceof JsonObject message) {
                  post.accept(() -> receive(message, onEvent));
                }
              } catch (IOException | JsonParseException gone) {
                // Garbage is as good as an end.
              }
              post.accept(onEnd);
            },
            "scurry debug link");
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the request's number. */
  int ask(String command, JsonObject arguments, Consumer<JsonObject> onResponse) {
    JsonObject request = new JsonObject();
    request.addProperty("seq", ++lastSeq);
    request.addProperty("type", "request");
    request.addProperty("command", command);
    request.add("arguments", arguments);
    String text = request.toString();
    String framed = "Content-Length: " + text.getBytes(UTF_8).length + "\r\n\r\n" + text;
    waiting.add(new Call(lastSeq, framed, framed.getBytes(UTF_8).length, onResponse));
    sendWhatFits();
    return lastSeq;
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException ignored) {
      // It is of no more use either way.
    }
  }

  private void receive(JsonObject message, Consumer<JsonObject> onEvent) {
    Call call = sent.remove(LenientJson.number(message, "request_seq"));
    if (call != null) {
      bytesUnderWay -= call.size;
      sendWhatFits();
      call.onResponse.accept(message);
    } else if (message.has("event")) {
      onEvent.accept(message);
    }
  }

  private void sendWhatFits() {
    while (!waiting.isEmpty()
        && (sent.isEmpty() || bytesUnderWay + waiting.element().size <= WINDOW_BYTES)) {
      Call call = waiting.remove();
      sent.put(call.seq, call);
      bytesUnderWay += call.size;
      try {
        socket.getOutputStream().write(call.text.getBytes(UTF_8));
      } catch (IOException gone) {
        // The reader finds that out too.
      }
    }
  }
}
