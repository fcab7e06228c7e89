package dev.scurry.lsp.protocol.rpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RouterTest {
  private final Router router = new Router(() -> null);

  @AfterEach
  void close() {
    router.close(Duration.ZERO);
  }

  @Test
  void aSlowRequestHoldsUpNoOtherAndStopsWhenCancelled() throws Exception {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    router.onRequest(
        "slow",
        JsonObject.class,
        (snapshot, params) -> {
          try {
            while (true) {
              started.complete(true);
              Cancellation.check();
            }
          } catch (CancellationException e) {
            return stopped.complete(true);
          }
        });
    router.onRequest("quick", JsonObject.class, (snapshot, params) -> "done");
    CompletableFuture<?> slow = router.request("slow", null);
    started.get();
    assertThat(router.request("quick", null).get()).isEqualTo("done");
    slow.cancel(true);
    assertThat(stopped.get()).isTrue();
  }

  @Test
  void aFailingRequestGetsAnErrorAndTheNextIsAnswered() throws Exception {
    router.onRequest(
        "failing",
        JsonObject.class,
        (snapshot, params) -> {
          StackOverflowError fault = new StackOverflowError("expected by this test");
          fault.setStackTrace(new StackTraceElement[0]);
          throw fault;
        });
    router.onRequest("quick", JsonObject.class, (snapshot, params) -> "done");
    assertThatThrownBy(() -> router.request("failing", null).get())
        .hasMessageContaining("Internal error in failing");
    assertThat(router.request("quick", null).get()).isEqualTo("done");
  }
}
