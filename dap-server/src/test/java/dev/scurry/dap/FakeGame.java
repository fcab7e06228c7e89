package dev.scurry.dap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Answers as a game that embeds sqdbg was seen to: it knows scripts by name alone, numbers no
 * response, ignores {@code filterOptions}, and hangs up when 16 KB have piled up unread.
 */
final class FakeGame implements AutoCloseable {
  private static final int BUFFER_BYTES = 16 << 10;
  private static final int FRAME_MILLIS = 5;

  private final ServerSocket listener = new ServerSocket();
  private final Map<String, String> paths = new HashMap<>();
  private final Map<String, Map<Integer, Integer>> idsByLine = new HashMap<>();
  private Socket client;
  private int lastId = 100;
  private List<Json> filters = List.of();
  private Object top;

  FakeGame(int port) throws IOException {
    listener.setReuseAddress(true);
    listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  int port() {
    return listener.getLocalPort();
  }

  /** Until this is called, the port takes connections and stays silent. */
  FakeGame run() {
    Thread frames = new Thread(this::serve);
    frames.setDaemon(true);
    frames.start();
    return this;
  }

  /** Runs a line, and returns whether it stopped there. */
  synchronized boolean reach(String script, int line) {
    Integer id = idsByLine.getOrDefault(script, Map.of()).get(line);
    if (id != null) {
      stop(script, line, "reason", "breakpoint", "hitBreakpointIds", List.of(id));
    }
    return id != null;
  }

  synchronized boolean fail(String script, int line) {
    if (!filters.isEmpty()) {
      stop(script, line, "reason", "exception");
    }
    return !filters.isEmpty();
  }

  synchronized List<String> filters() {
    return filters.stream().map(id -> id.element().getAsString()).toList();
  }

  synchronized void print(String script, String text) {
    event("output", "category", "stdout", "output", text, "line", 1, "source", source(script));
  }

  @Override
  public synchronized void close() throws IOException {
    listener.close();
    if (client != null) {
      event("terminated");
      client.close();
    }
  }

  private void serve() {
    try (Socket accepted = listener.accept()) {
      synchronized (this) {
        client = accepted;
      }
      InputStream in = accepted.getInputStream();
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0 && in.available() < BUFFER_BYTES; next = in.read()) {
        if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
          int length = Integer.parseInt(header.substring("Content-Length:".length()).strip());
          answer(new Json(JsonParser.parseString(new String(in.readNBytes(length), UTF_8))));
          header.setLength(0);
          Thread.sleep(FRAME_MILLIS);
        }
      }
    } catch (IOException | InterruptedException closed) {
      // The game is over.
    }
  }

  private synchronized void answer(Json request) {
    Json arguments = request.at("arguments");
    String command = request.text("command");
    Object body =
        switch (command) {
          case "initialize" ->
              Json.of(
                  "supportsConfigurationDoneRequest",
                  true,
                  "supportsDisassembleRequest",
                  true,
                  "exceptionBreakpointFilters",
                  List.of(
                      Json.of("filter", "unhandled", "default", true), Json.of("filter", "all")));
          case "setBreakpoints" -> setBreakpoints(arguments);
          case "stackTrace" -> Json.of("stackFrames", List.of(top), "totalFrames", 1);
          case "setExceptionBreakpoints" -> {
            filters = arguments.list("filters");
            yield Json.of();
          }
          case "attach", "configurationDone", "continue", "disconnect", "threads" -> Json.of();
          default -> null;
        };
    Object refusal = Json.of("error", Json.of("id", 0, "format", "Unrecognised request"));
    send(
        Json.of(
            "request_seq",
            request.number("seq"),
            "type",
            "response",
            "command",
            command,
            "success",
            body != null,
            "body",
            body == null ? refusal : body));
    if (command.equals("initialize")) {
      event("initialized");
    }
  }

  private Object setBreakpoints(Json arguments) {
    String path = arguments.text("source.path");
    String name =
        Objects.requireNonNullElse(arguments.text("source.name"), path.replaceFirst(".*/", ""));
    paths.put(name, path);
    idsByLine.put(name, new HashMap<>());
    List<Object> statuses = new ArrayList<>();
    for (Json breakpoint : arguments.list("breakpoints")) {
      idsByLine.get(name).put(breakpoint.number("line"), ++lastId);
      statuses.add(Json.of("verified", true, "id", lastId, "line", breakpoint.number("line")));
    }
    return Json.of("breakpoints", statuses);
  }

  private void stop(String script, int line, Object... details) {
    top = Json.of("id", 0, "name", "think()", "source", source(script), "line", line, "column", 1);
    event("stopped", Editor.with(details, "threadId", 0));
  }

  private Object source(String name) {
    return paths.containsKey(name)
        ? Json.of("name", name, "path", paths.get(name))
        : Json.of("name", name);
  }

  private void event(String name, Object... body) {
    send(Json.of("seq", 1, "type", "event", "event", name, "body", Json.of(body)));
  }

  private void send(Object message) {
    try {
      client.getOutputStream().write(Wire.framed("   " + Json.write(message)).getBytes(UTF_8));
    } catch (IOException gone) {
      // A game goes on without its debugger.
    }
  }
}
