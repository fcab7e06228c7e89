package dev.scurry.dap.session;

import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.control.Stop;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes each request to its handler, on the thread that the handler needs. */
final class Router {
  private final Map<String, Consumer<Request>> handlers = new HashMap<>();
  private final Supplier<@Nullable Debuggee> running;

  Router(Supplier<@Nullable Debuggee> running) {
    this.running = running;
  }

  /** For a handler that runs at once, on the thread that reads requests. */
  void on(String command, Consumer<Request> handler) {
    handlers.put(command, handler);
  }

  /** For a handler that runs on the script's thread, and only while that is stopped. */
  void whenStopped(String command, BiConsumer<Request, Stop> handler) {
    on(command, request -> debuggee().whenStopped(request, stop -> handler.accept(request, stop)));
  }

  /** As {@link #whenStopped}, but a request that names no frame is served while it runs too. */
  void inFrameOrGlobally(String command, BiConsumer<Request, Stop> handler) {
    on(
        command,
        request -> {
          if (request.json().has("frameId") && !request.json().get("frameId").isJsonNull()) {
            debuggee().whenStopped(request, stop -> handler.accept(request, stop));
          } else {
            debuggee().soon(request, stop -> handler.accept(request, stop));
          }
        });
  }

  @Nullable Debuggee debuggeeIfAny() {
    return running.get();
  }

  Debuggee debuggee() {
    Debuggee debuggee = running.get();
    if (debuggee == null) {
      throw new Refusal("no program is running");
    }
    return debuggee;
  }

  void route(Request request) {
    Consumer<Request> handler = handlers.get(request.command());
    if (handler == null) {
      throw new Refusal("the request '" + request.command() + "' is not supported");
    }
    handler.accept(request);
  }
}
