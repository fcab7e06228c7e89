package dev.scurry.lsp.protocol.diagnostics;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.concurrent.Threads;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.text.LineIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Checks each scurry.json, the open documents and then the rest on a thread of its own, and tells
 * the client what has changed. Any change cancels the round that is under way and schedules
 * another.
 */
public final class DiagnosticsPublisher {
  private static final long MIN_PAUSE_MILLIS = 10;
  private static final long MAX_PAUSE_MILLIS = 300;

  /** Closed files wait until typing has stopped for this long. */
  private static final long QUIET_MILLIS = 1_000;

  /** A small project is indexed within this time, and then its first diagnostics are complete. */
  private static final long INDEXING_GRACE_MILLIS = 250;

  /** A longer file that has just been opened shows its own faults first, and the rest later. */
  private static final int LONG_FILE = 100_000;

  private final Client client;
  private final Workspace workspace;
  private final DiagnosticFormat format;
  private final DialectStatus dialects;
  private final ClosedFiles closed;
  private final WarmUp warmUp = new WarmUp();
  private final ScheduledExecutorService thread =
      new ScheduledThreadPoolExecutor(
          1, Threads.named("diagnostics"), new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicLong latestRound = new AtomicLong();

  /** Documents that were just opened, of which the client remembers nothing. */
  private final Set<DocumentId> fresh = ConcurrentHashMap.newKeySet();

  /** What the client is showing, by URI. Only the diagnostics thread touches it. */
  private final Map<String, PublishDiagnosticsParams> shown = new HashMap<>();

  private volatile long pauseMillis = MAX_PAUSE_MILLIS;

  public DiagnosticsPublisher(Client client, Workspace workspace) {
    this.client = client;
    this.workspace = workspace;
    this.format = new DiagnosticFormat(client);
    this.dialects = new DialectStatus(client);
    this.closed = new ClosedFiles(client.settings());
  }

  public void refreshNow() {
    schedule(0, 0);
  }

  /** Checks the closed files again as well. */
  public void refreshAll() {
    closed.expire();
    refreshNow();
  }

  /** Comes before a document is opened, or a round under way might publish it twice. */
  public void forget(DocumentId id) {
    fresh.add(id);
  }

  public void refreshAfterOpening(DocumentId id) {
    // Summarizing a long file takes so long that it should start at once.
    workspace.snapshot().open(id).filter(open -> isLong(open.document())).ifPresent(warmUp::start);
    boolean awaitsIndex =
        workspace
            .snapshot()
            .open(id)
            .filter(open -> !open.project().isComplete() && !isLong(open.document()))
            .isPresent();
    schedule(awaitsIndex ? INDEXING_GRACE_MILLIS : 0, 0);
  }

  /** Waits longer the slower the file is to check, so that checking yields to completion. */
  public void refreshWhenTypingPauses() {
    schedule(pauseMillis, QUIET_MILLIS);
  }

  public void close() {
    latestRound.incrementAndGet();
    thread.shutdownNow();
  }

  private void schedule(long openMillis, long closedMillis) {
    long round = latestRound.incrementAndGet();
    later(
        round,
        openMillis,
        () -> {
          publishOpen();
          later(round, closedMillis, () -> publishClosed(round));
        });
  }

  private void later(long round, long delayMillis, Runnable work) {
    thread.schedule(() -> run(round, work), delayMillis, MILLISECONDS);
  }

  private void run(long round, Runnable work) {
    try {
      Cancellation.run(() -> latestRound.get() != round, work);
    } catch (CancellationException superseded) {
      // The next round is already scheduled.
    }
  }

  private void publishOpen() {
    List<Snapshot.Open> documents = new ArrayList<>(workspace.snapshot().openDocuments());
    Set<String> current = publishConfigurations();
    documents.forEach(open -> current.add(open.document().id().uri()));
    current.addAll(closed.stillShown(workspace.snapshot()));
    clearAllBut(current);
    Collections.reverse(documents);
    for (Snapshot.Open open : documents) {
      if (open == documents.get(0)) {
        checkAndPace(open.document().id());
      } else {
        check(open.document().id());
      }
    }
  }

  /** A check that the next key cuts short can only show that the pause is too short. */
  private void checkAndPace(DocumentId id) {
    long start = System.nanoTime();
    long least = pauseMillis;
    try {
      check(id);
      least = MIN_PAUSE_MILLIS;
    } finally {
      long took = NANOSECONDS.toMillis(System.nanoTime() - start);
      pauseMillis = Math.max(least, Math.min(2 * took, MAX_PAUSE_MILLIS));
    }
  }

  private void publishClosed(long round) {
    closed
        .check(
            workspace.snapshot(),
            (document, found) ->
                show(document.id().uri(), format.all(document.lines(), found), null))
        .ifPresent(rest -> later(round, rest.toMillis(), () -> publishClosed(round)));
  }

  private void check(DocumentId id) {
    Cancellation.check();
    try {
      workspace.settle(id);
      workspace.snapshot().open(id).ifPresent(this::publish);
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (RuntimeException | Error fault) {
      Faults.log("checking " + id, fault);
    }
  }

  private void publish(Snapshot.Open open) {
    Document document = open.document();
    warmUp.start(open);
    if (fresh.contains(document.id()) && isLong(document)) {
      publish(open, format.all(document.lines(), Checker.checkAlone(open.project(), document)));
    }
    publish(open, format.all(document.lines(), Checker.check(open.project(), document)));
  }

  private static boolean isLong(Document document) {
    return document.text().length() > LONG_FILE;
  }

  private void publish(Snapshot.Open open, List<Diagnostic> found) {
    Document document = open.document();
    String uri = document.id().uri();
    if (fresh.remove(document.id())) {
      shown.remove(uri);
      dialects.forget(uri);
    }
    dialects.announce(document);
    show(uri, found, open.version());
  }

  private Set<String> publishConfigurations() {
    Set<String> faulty = new HashSet<>();
    for (Project project : workspace.snapshot().projects()) {
      Configuration configuration = project.configuration();
      List<Diagnostic> faults =
          format.all(LineIndex.of(configuration.text()), Checker.check(configuration));
      if (configuration.file() != null && !faults.isEmpty()) {
        String uri = DocumentId.of(configuration.file()).uri();
        faulty.add(uri);
        show(uri, faults, null);
      }
    }
    return faulty;
  }

  private void clearAllBut(Set<String> current) {
    for (String uri : List.copyOf(shown.keySet())) {
      if (!current.contains(uri)) {
        show(uri, List.of(), null);
        shown.remove(uri);
        dialects.forget(uri);
      }
    }
  }

  private void show(String uri, List<Diagnostic> diagnostics, @Nullable Integer version) {
    PublishDiagnosticsParams params = new PublishDiagnosticsParams(uri, diagnostics, version);
    if (!params.equals(shown.put(uri, params))) {
      client.send("textDocument/publishDiagnostics", params);
    }
  }
}
