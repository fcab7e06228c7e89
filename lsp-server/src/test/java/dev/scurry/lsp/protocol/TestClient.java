package dev.scurry.lsp.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.scurry.lsp.workspace.concurrent.Threads;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/**
 * An editor that speaks raw JSON to a server in this process, so that tests see what is on the
 * wire. JSON in tests is written leniently, with bare keys and single quotes.
 */
final class TestClient implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  private final OutputStream toServer;
  private final CompletableFuture<Integer> exitStatus;
  private final BlockingQueue<JsonObject> arriving = new LinkedBlockingQueue<>();
  private final List<JsonObject> passedOver = new ArrayList<>();
  private int lastId;
  private int version;

  TestClient() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    exitStatus =
        CompletableFuture.supplyAsync(
            () ->
                Server.serve(
                    Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())),
            work -> Threads.named("test-server").newThread(work).start());
    InputStream in = new BufferedInputStream(Channels.newInputStream(down.source()));
    Threads.named("test-client").newThread(() -> read(in)).start();
  }

  static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }

  static String uri(Path path) {
    return path.toUri().toString();
  }

  static String at(String uri, int line, int character) {
    return "textDocument: {uri: '%s'}, position: {line: %d, character: %d}"
        .formatted(uri, line, character);
  }

  static String range(int line, int character, int endLine, int endCharacter) {
    return "{start: {line: %d, character: %d}, end: {line: %d, character: %d}}"
        .formatted(line, character, endLine, endCharacter);
  }

  /** The value of one key in each object of an array, as text. */
  static List<String> each(JsonElement array, String key) {
    return array.getAsJsonArray().asList().stream()
        .map(element -> element.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  /** Initializes, and gives the server's capabilities. */
  JsonObject start(String params) {
    JsonObject result = result("initialize", params).getAsJsonObject();
    tell("initialized", "{}");
    return result.getAsJsonObject("capabilities");
  }

  /** Initializes in a folder, and waits until it is indexed. */
  void startIn(Path folder, String capabilities) {
    JsonObject all = json("{" + capabilities + "}").getAsJsonObject();
    all.add("window", json("{workDoneProgress: true}"));
    start("{rootUri: '%s', capabilities: %s}".formatted(uri(folder), all));
    next("$/progress", params -> params.toString().contains("\"end\""));
  }

  void open(String uri, String text) {
    tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '%s', languageId: 'squirrel', version: %d, text: %s}}"
            .formatted(uri, ++version, new JsonPrimitive(text)));
  }

  void change(String uri, String changes) {
    tell(
        "textDocument/didChange",
        "{textDocument: {uri: '%s', version: %d}, contentChanges: [%s]}"
            .formatted(uri, ++version, changes));
  }

  void changedOnDisk(Path path) {
    tell("workspace/didChangeWatchedFiles", "{changes: [{uri: '" + uri(path) + "', type: 2}]}");
  }

  void tell(String method, String params) {
    send(json("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params)).toString());
  }

  int ask(String method, String params) {
    String message = "{jsonrpc: '2.0', id: %d, method: '%s', params: %s}";
    send(json(message.formatted(++lastId, method, params)).toString());
    return lastId;
  }

  JsonObject response(int id) {
    return next(
        message -> !message.has("method") && new JsonPrimitive(id).equals(message.get("id")));
  }

  JsonElement result(String method, String params) {
    JsonObject response = response(ask(method, params));
    if (!response.has("result")) {
      throw new AssertionError("expected a result: " + response);
    }
    return response.get("result");
  }

  JsonObject error(String method, String params) {
    JsonObject response = response(ask(method, params));
    if (!response.has("error")) {
      throw new AssertionError("expected an error: " + response);
    }
    return response.getAsJsonObject("error");
  }

  /** Waits until a document's diagnostics have exactly these codes. */
  JsonArray diagnostics(String uri, String... codes) {
    return next(
            "textDocument/publishDiagnostics",
            params ->
                params.get("uri").getAsString().equals(uri)
                    && each(params.get("diagnostics"), "code").equals(List.of(codes)))
        .getAsJsonArray("diagnostics");
  }

  /** The parameters of the next such notification or request from the server. */
  JsonObject next(String method, Predicate<JsonObject> wanted) {
    return next(message ->
            new JsonPrimitive(method).equals(message.get("method"))
                && wanted.test(message.getAsJsonObject("params")))
        .getAsJsonObject("params");
  }

  JsonObject next(Predicate<JsonObject> wanted) {
    for (int i = 0; ; i++) {
      if (i == passedOver.size()) {
        passedOver.add(receive());
      }
      if (wanted.test(passedOver.get(i))) {
        return passedOver.remove(i);
      }
    }
  }

  /** The methods of the server's messages that no test has asked for. */
  List<String> otherMethods() {
    arriving.drainTo(passedOver);
    return passedOver.stream().map(message -> String.valueOf(message.get("method"))).toList();
  }

  synchronized void send(String content) {
    try {
      byte[] body = content.getBytes(UTF_8);
      toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      toServer.write(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int exitStatus() {
    return exitStatus.orTimeout(PATIENCE_SECONDS, SECONDS).join();
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    exitStatus();
  }

  private JsonObject receive() {
    try {
      JsonObject message = arriving.poll(PATIENCE_SECONDS, SECONDS);
      if (message == null) {
        throw new AssertionError("the awaited message never came; these did: " + passedOver);
      }
      return message;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private void read(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
          int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
          header.setLength(0);
          accept(json(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
        }
      }
    } catch (IOException | UncheckedIOException closed) {
      // The test is over.
    }
  }

  private void accept(JsonObject message) {
    if (message.has("method") && message.has("id")) {
      send("{\"jsonrpc\":\"2.0\",\"id\":" + message.get("id") + ",\"result\":null}");
    }
    arriving.add(message);
  }
}
