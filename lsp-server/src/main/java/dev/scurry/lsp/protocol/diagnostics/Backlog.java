package dev.scurry.lsp.protocol.diagnostics;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Which closed files to check, and when. A change may affect any file, so each calls for a sweep of
 * all. Where that is slow, a long rest follows it, in which only the files that a change most
 * likely affects are checked.
 */
final class Backlog {
  /** Work that takes less needs no rest. */
  private static final Duration QUICK = Duration.ofSeconds(1);

  private static final int REST_PER_WORK = 20;
  private static final int MOST_AFFECTED = 50;

  private final LongSupplier nanoTime;
  private final Set<DocumentId> urgent = new LinkedHashSet<>();
  private final Set<DocumentId> stale = new LinkedHashSet<>();
  private Set<DocumentId> closed = new HashSet<>();
  private Map<DocumentId, Document> versions = Map.of();

  /** What is left of the sweep that is under way. */
  private final Set<DocumentId> sweep = new LinkedHashSet<>();

  private long workedNanos;
  private long restsUntil;

  Backlog(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.restsUntil = nanoTime.getAsLong();
  }

  /** Notes a change, after which {@code nowClosed} are the files to check. */
  void update(List<Project> projects, Set<DocumentId> nowClosed, Set<DocumentId> faulty) {
    Map<DocumentId, Document> now = new HashMap<>();
    projects.forEach(project -> project.documents().forEach(file -> now.put(file.id(), file)));
    if (!closed.isEmpty()) {
      Stream.concat(affected(projects, now), faulty.stream())
          .filter(nowClosed::contains)
          .distinct()
          .limit(MOST_AFFECTED)
          .forEach(urgent::add);
    }
    nowClosed.stream()
        .filter(id -> !closed.contains(id) || now.get(id) != versions.get(id))
        .forEach(urgent::add);
    versions = now;
    closed = new HashSet<>(nowClosed);
    stale.addAll(nowClosed);
    List.of(urgent, stale, sweep).forEach(files -> files.retainAll(closed));
  }

  /** An open file is checked elsewhere, and here again as soon as it is closed. */
  void opened(DocumentId id) {
    List.of(closed, urgent, stale, sweep).forEach(files -> files.remove(id));
  }

  /** The files that mention a name which another has gained or lost, the rarest names first. */
  private Stream<DocumentId> affected(List<Project> projects, Map<DocumentId, Document> now) {
    Set<String> names = namesOnlyIn(versions, now);
    names.addAll(namesOnlyIn(now, versions));
    return projects.stream()
        .flatMap(project -> names.stream().map(name -> project.find(Index.MENTIONS, name)))
        .sorted(Comparator.comparingInt(List::size))
        .flatMap(List::stream)
        .map(Document::id);
  }

  private static Set<String> namesOnlyIn(
      Map<DocumentId, Document> these, Map<DocumentId, Document> others) {
    Set<String> names = new HashSet<>();
    these.forEach(
        (id, file) -> {
          Document other = others.get(id);
          if (other != file) {
            Set<String> kept = other == null ? Set.of() : Index.MENTIONS.keysOf(other);
            Index.MENTIONS.keysOf(file).stream().filter(n -> !kept.contains(n)).forEach(names::add);
          }
        });
    return names;
  }

  /**
   * Checks the files that are due. If {@code check} throws, the next call goes on from that file.
   *
   * @return the time until more are due, if any are waiting
   */
  Optional<Duration> work(Consumer<DocumentId> check) {
    drain(urgent, check);
    drain(sweep, check);
    if (stale.isEmpty() || workedNanos >= QUICK.toNanos()) {
      rest();
    }
    long wait = restsUntil - nanoTime.getAsLong();
    if (!stale.isEmpty() && wait <= 0) {
      sweep.addAll(stale);
      return work(check);
    }
    return stale.isEmpty() ? Optional.empty() : Optional.of(Duration.ofNanos(wait));
  }

  private void rest() {
    if (workedNanos >= QUICK.toNanos() && nanoTime.getAsLong() - restsUntil >= 0) {
      restsUntil = nanoTime.getAsLong() + REST_PER_WORK * workedNanos;
    }
    workedNanos = 0;
  }

  private void drain(Set<DocumentId> files, Consumer<DocumentId> check) {
    for (DocumentId id : List.copyOf(files)) {
      long start = nanoTime.getAsLong();
      check.accept(id);
      workedNanos += nanoTime.getAsLong() - start;
      List.of(urgent, stale, sweep).forEach(waiting -> waiting.remove(id));
    }
  }
}
