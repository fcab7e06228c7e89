package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.concurrent.Threads;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Reads projects from disk in the background. A burst of changes costs one or two readings. */
final class Indexer {
  private final Workspace workspace;
  private final Workspace.Listener listener;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Threads.named("indexer"));
  private final Map<Root, Set<Path>> waiting = new HashMap<>();

  Indexer(Workspace workspace, Workspace.Listener listener) {
    this.workspace = workspace;
    this.listener = listener;
  }

  synchronized void request(Root root, Set<Path> changed) {
    if (!waiting.containsKey(root) && !thread.isShutdown()) {
      thread.execute(() -> index(root));
    }
    waiting.computeIfAbsent(root, unused -> new HashSet<>()).addAll(changed);
  }

  synchronized void close() {
    thread.shutdownNow();
  }

  private void index(Root root) {
    try {
      Set<Path> changed = take(root);
      SavedFiles before = workspace.savedOrPending(root);
      ProjectReader.Progress progress =
          before.isComplete() ? ProjectReader.Progress.SILENT : listener::progress;
      SavedFiles after = new ProjectReader(before, changed, progress).read();
      if (after != before) {
        listener.prepare(new Project(after, Map.of()));
        workspace.indexed(after);
      }
    } catch (RuntimeException | Error fault) {
      listener.failed(fault);
    }
    if (isIdle()) {
      listener.idle();
    }
  }

  private synchronized Set<Path> take(Root root) {
    return Objects.requireNonNull(waiting.remove(root));
  }

  private synchronized boolean isIdle() {
    return waiting.isEmpty();
  }
}
