package dev.scurry.lsp.protocol.rpc;

import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.concurrent.Threads;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The table of methods. Notifications run in order on the reading thread. A request takes the
 * snapshot of the moment it was read and is answered on another thread, so it sees every edit sent
 * before it and none sent after.
 */
public final class Router {
  /** Enough that a few slow requests do not hold up completion. */
  private static final int THREADS = 6;

  public interface Handler<P> {
    @Nullable Object answer(Snapshot snapshot, P params);
  }

  private interface RawHandler {
    @Nullable Object answer(Snapshot snapshot, @Nullable Object json);
  }

  private final Map<String, RawHandler> requests = new HashMap<>();
  private final Map<String, Consumer<@Nullable Object>> notifications = new HashMap<>();
  private final ExecutorService threads =
      Executors.newFixedThreadPool(THREADS, Threads.named("request"));
  private final Supplier<Snapshot> snapshots;

  public Router(Supplier<Snapshot> snapshots) {
    this.snapshots = snapshots;
  }

  public <P> void onRequest(String method, Class<P> type, Handler<P> handler) {
    requests.put(method, (snapshot, raw) -> handler.answer(snapshot, Params.read(raw, type)));
  }

  public <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    notifications.put(method, raw -> handler.accept(Params.read(raw, type)));
  }

  public CompletableFuture<?> request(String method, @Nullable Object params) {
    RawHandler handler = requests.get(method);
    if (handler == null) {
      throw Faults.of(ResponseErrorCode.MethodNotFound, "Unknown method: " + method);
    }
    Snapshot snapshot = snapshots.get();
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    threads.execute(
        () -> {
          try {
            Cancellation.run(
                answer::isCancelled, () -> answer.complete(handler.answer(snapshot, params)));
          } catch (ResponseErrorException | CancellationException refusal) {
            answer.completeExceptionally(refusal);
          } catch (RuntimeException | Error fault) {
            Faults.log(method, fault);
            answer.completeExceptionally(Faults.internal(method, fault));
          }
        });
    return answer;
  }

  public void notification(String method, @Nullable Object params) {
    Consumer<@Nullable Object> handler = notifications.get(method);
    if (handler == null) {
      return;
    }
    try {
      handler.accept(params);
    } catch (ResponseErrorException refusal) {
      System.err.println("Ignored " + method + ". " + refusal.getMessage());
    } catch (RuntimeException | Error fault) {
      Faults.log(method, fault);
    }
  }

  /** Gives the requests under way some time to send their answers. */
  public void close(Duration patience) {
    threads.shutdown();
    try {
      threads.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
