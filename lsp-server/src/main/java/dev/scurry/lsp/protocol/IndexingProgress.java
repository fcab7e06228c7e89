package dev.scurry.lsp.protocol;

import dev.scurry.lsp.protocol.client.Client;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows indexing in the editor. The indexer never waits for the client's consent. */
final class IndexingProgress {
  private final Client client;
  private final CompletableFuture<@Nullable Void> allowed = new CompletableFuture<>();
  private int runs;
  private int percentage;

  /** The messages of the current run, each chained behind the last. Null between runs. */
  private @Nullable CompletableFuture<?> sent;

  IndexingProgress(Client client) {
    this.client = client;
  }

  /** The protocol lets us ask for a token only once the client has said {@code initialized}. */
  void allow() {
    if (client.supports("window.workDoneProgress")) {
      allowed.complete(null);
    }
  }

  synchronized void report(int done, int total) {
    if (sent == null) {
      begin();
    }
    int now = total == 0 ? 0 : 100 * done / total;
    if (now > percentage) {
      percentage = now;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(now);
      report.setMessage(done + " of " + total + " files");
      send(report);
    }
  }

  synchronized void end() {
    send(new WorkDoneProgressEnd());
    sent = null;
  }

  private void begin() {
    runs++;
    percentage = 0;
    WorkDoneProgressCreateParams token = new WorkDoneProgressCreateParams(token());
    sent = allowed.thenCompose(unused -> client.ask("window/workDoneProgress/create", token));
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Indexing Squirrel files");
    begin.setPercentage(0);
    send(begin);
  }

  private void send(WorkDoneProgressNotification value) {
    if (sent != null) {
      ProgressParams params = new ProgressParams(token(), Either.forLeft(value));
      sent = sent.thenRun(() -> client.send("$/progress", params));
    }
  }

  private Either<String, Integer> token() {
    return Either.forLeft("scurry-indexing-" + runs);
  }
}
