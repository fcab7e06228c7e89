package dev.scurry.lsp.protocol;

import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.checks.Diagnostic;
import dev.scurry.lsp.workspace.Cancellation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Severity;
import dev.scurry.lsp.workspace.Snapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/**
 * Finds the problems of the files that are not open. It starts afresh when files are saved or
 * closed, and goes on where it was after typing has interrupted it. All but {@link #expire} is for
 * the diagnostics thread.
 */
final class ClosedFiles {
  private final Settings settings;
  private final AtomicBoolean expired = new AtomicBoolean();
  private final Set<DocumentId> unchecked = new LinkedHashSet<>();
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
      unchecked.retainAll(all);
      // What the user is looking at comes before the rest.
      unchecked.addAll(faulty);
      unchecked.addAll(all);
    }
    faulty.removeIf(id -> snapshot.open(id).isPresent());
    return faulty.stream().map(DocumentId::uri).toList();
  }

  /** Reports each file that has problems, or had some. */
  void check(Snapshot snapshot, BiConsumer<Document, List<Diagnostic>> report) {
    if (unchecked.isEmpty()) {
      return;
    }
    Map<DocumentId, Project> owners = new HashMap<>();
    snapshot.closedScripts().forEach((document, project) -> owners.put(document.id(), project));
    for (DocumentId id : List.copyOf(unchecked)) {
      Cancellation.check();
      Project project = owners.get(id);
      if (project != null) {
        Document document = project.document(id).orElseThrow();
        List<Diagnostic> problems = problemsOf(project, document);
        if (faulty.remove(id) || !problems.isEmpty()) {
          report.accept(document, problems);
        }
        if (!problems.isEmpty()) {
          faulty.add(document.id());
        }
      }
      unchecked.remove(id);
    }
  }

  /** Hints only fade or mark text, so they are of no use in a file that is not on the screen. */
  private static List<Diagnostic> problemsOf(Project project, Document document) {
    try {
      return Checker.check(project, document).stream()
          .filter(diagnostic -> diagnostic.severity() != Severity.HINT)
          .toList();
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (RuntimeException | Error fault) {
      Errors.log("checking " + document, fault);
      return List.of();
    }
  }
}
