package dev.scurry.tools.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scurry.tools.harness.Checkout;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.jspecify.annotations.Nullable;

/** Launches {@code ./scurry lsp} and talks to it over stdio, as an editor does. */
final class Editor implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 300;
  private static final JsonElement CAPABILITIES =
      JsonParser.parseString(
          """
          {window: {workDoneProgress: true},
           workspace: {workspaceEdit: {documentChanges: true}},
           textDocument: {
             completion: {completionItem: {snippetSupport: true, labelDetailsSupport: true,
                                           documentationFormat: [markdown]}},
             hover: {contentFormat: [markdown]},
             definition: {linkSupport: true},
             documentSymbol: {hierarchicalDocumentSymbolSupport: true},
             rename: {prepareSupport: true},
             codeAction: {codeActionLiteralSupport: {}}}}
          """);

  private final Process server;
  private final RemoteEndpoint remote;
  private final Map<String, JsonObject> published = new ConcurrentHashMap<>();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private volatile boolean indexed;

  /** With a null folder, the editor has no workspace. */
  Editor(@Nullable Path folder) throws IOException {
    server = Checkout.scurryIn512Megabytes("lsp").start();
    // Every answer is read as raw JSON, as if it were to this one method.
    MessageJsonHandler json =
        new MessageJsonHandler(Map.of("any", JsonRpcMethod.request("any", JsonElement.class)));
    json.setMethodProvider(id -> "any");
    remote =
        new RemoteEndpoint(new StreamMessageConsumer(server.getOutputStream(), json), new Inbox());
    inBackground(() -> new StreamMessageProducer(server.getInputStream(), json).listen(remote));
    inBackground(this::readLog);
    Map<String, Object> params = new HashMap<>(Map.of("capabilities", CAPABILITIES));
    if (folder != null) {
      params.put("rootUri", folder.toAbsolutePath().toUri().toString());
    }
    ask("initialize", params);
    tell("initialized", Map.of());
  }

  void tell(String method, Object params) {
    remote.notify(method, params);
  }

  /** Throws {@link java.util.concurrent.CompletionException} if the answer is an error. */
  JsonElement ask(String method, Object params) {
    Object result = remote.request(method, params).orTimeout(PATIENCE_SECONDS, SECONDS).join();
    return result instanceof JsonElement json ? json : JsonNull.INSTANCE;
  }

  boolean isIndexed() {
    return indexed;
  }

  void awaitIndexing() {
    await(() -> indexed);
  }

  /** Waits for the diagnostics of that version of a document. */
  JsonArray diagnostics(String uri, int version) {
    await(
        () ->
            published.containsKey(uri)
                && latest(uri).get("version") != null
                && latest(uri).get("version").getAsInt() == version);
    return latest(uri).getAsJsonArray("diagnostics");
  }

  /** The internal errors that the server has logged, each with the top of its trace. */
  List<String> faults() {
    return faults;
  }

  /** The size of the server's live objects, after a full collection. */
  double liveMegabytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process count = new ProcessBuilder(jcmd, "" + server.pid(), "GC.class_histogram").start();
    String[] words = new String(count.getInputStream().readAllBytes(), UTF_8).strip().split("\\s+");
    return Long.parseLong(words[words.length - 1]) / (double) (1 << 20);
  }

  @Override
  public void close() throws IOException {
    server.getOutputStream().close();
    server.onExit().completeOnTimeout(server, PATIENCE_SECONDS, SECONDS).join().destroyForcibly();
  }

  private JsonObject latest(String uri) {
    return published.getOrDefault(uri, new JsonObject());
  }

  private synchronized void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (!server.isAlive() || System.nanoTime() > deadline) {
        throw new IllegalStateException("the server stopped answering: " + faults);
      }
      try {
        wait(1000);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private synchronized void wake() {
    notifyAll();
  }

  private void readLog() {
    try (BufferedReader log = server.errorReader(UTF_8)) {
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        if (line.startsWith("Internal error")) {
          log.readLine();
          faults.add(line + log.readLine() + log.readLine() + log.readLine());
        }
      }
    } catch (IOException closed) {
      // The server has ended.
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  private final class Inbox implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, Object params) {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notify(String method, Object raw) {
      JsonObject params = (JsonObject) raw;
      if (method.equals("textDocument/publishDiagnostics")) {
        published.put(params.get("uri").getAsString(), params);
      } else if (method.equals("$/progress")) {
        indexed |= params.getAsJsonObject("value").get("kind").getAsString().equals("end");
      }
      wake();
    }
  }
}
