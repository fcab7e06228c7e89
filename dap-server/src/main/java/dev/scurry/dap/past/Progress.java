package dev.scurry.dap.past;

import dev.scurry.dap.client.Client;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Shows how far a {@link Journey} has got, once that has turned out to take a while. */
public final class Progress implements AutoCloseable {
  /** By which a client cancels it. There is one journey at a time. */
  public static final String ID = "going back";

  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final Client client;
  private final long start = System.nanoTime();
  private boolean isShown;

  Progress(Client client) {
    this.client = client;
  }

  void report(String activity, long ticks, long allTicks) {
    if (!isShown && System.nanoTime() - start < QUIET_NANOS) {
      return;
    }
    long percentage = Math.max(0, Math.min(100, 100 * ticks / Math.max(allTicks, 1)));
    if (client.showsProgress && isShown) {
      client.event(
          "progressUpdate",
          Map.of("progressId", ID, "message", activity, "percentage", percentage));
    } else if (client.showsProgress) {
      client.event(
          "progressStart",
          Map.of(
              "progressId",
              ID,
              "title",
              "Going back",
              "cancellable",
              true,
              "message",
              activity,
              "percentage",
              percentage));
    } else if (!isShown) {
      client.output.note("Going back runs the program again. Pause to stay where you were.", null);
    }
    isShown = true;
  }

  @Override
  public void close() {
    if (isShown && client.showsProgress) {
      client.event("progressEnd", Map.of("progressId", ID));
    }
  }
}
