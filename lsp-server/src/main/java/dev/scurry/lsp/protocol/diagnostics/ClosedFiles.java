package dev.scurry.lsp.protocol.diagnostics;

import dev.scurry.lsp.checks.Batch;
import dev.scurry.lsp.checks.Diagnostic;
import dev.scurry.lsp.protocol.client.Settings;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.settings.Severity;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/**
 * Finds the problems of the files that are not open, at the pace of a {@link Backlog}. All but
 * {@link #expire} is for the diagnostics thread.
 */
final class ClosedFiles {
  private final Settings settings;
  private final AtomicBoolean expired = new AtomicBoolean();
  private final Backlog backlog = new Backlog(System::nanoTime);
  private final Set<DocumentId> faulty = new HashSet<>();

  ClosedFiles(Settings settings) {
    this.settings = settings;
  }

  void expire() {
    expired.set(true);
  }

  /** The URIs whose problems should stay in view until they are checked again. */
  List<String> stillShown(Snapshot snapshot) {
    if (expired.getAndSet(false)) {
      Set<DocumentId> all = new LinkedHashSet<>();
      if (settings.checksClosedFiles()) {
        snapshot.closedScripts().keySet().forEach(document -> all.add(document.id()));
      }
      faulty.retainAll(all);
      backlog.update(snapshot.projects(), all, faulty);
    }
    snapshot.openDocuments().forEach(open -> backlog.opened(open.document().id()));
    faulty.removeIf(id -> snapshot.open(id).isPresent());
    return faulty.stream().map(DocumentId::uri).toList();
  }

  /**
   * Reports each file that has problems, or had some.
   *
   * @return the time after which to call again, if files are waiting
   */
  Optional<Duration> check(Snapshot snapshot, BiConsumer<Document, List<Diagnostic>> report) {
    Map<DocumentId, Project> owners = new HashMap<>();
    snapshot.closedScripts().forEach((document, project) -> owners.put(document.id(), project));
    Batch batch = new Batch();
    return backlog.work(
        id -> {
          Cancellation.check();
          Project project = owners.get(id);
          if (project != null) {
            Document document = project.document(id).orElseThrow();
            List<Diagnostic> problems = problemsOf(batch, project, document);
            if (faulty.remove(id) || !problems.isEmpty()) {
              report.accept(document, problems);
            }
            if (!problems.isEmpty()) {
              faulty.add(document.id());
            }
          }
        });
  }

  /** Hints only fade or mark text, so they are of no use in a file that is not on the screen. */
  private static List<Diagnostic> problemsOf(Batch batch, Project project, Document document) {
    try {
      return batch.check(project, document).stream()
          .filter(diagnostic -> diagnostic.severity() != Severity.HINT)
          .toList();
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (RuntimeException | Error fault) {
      Faults.log("checking " + document, fault);
      return List.of();
    }
  }
}
