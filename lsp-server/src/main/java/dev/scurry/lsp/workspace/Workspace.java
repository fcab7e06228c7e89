package dev.scurry.lsp.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The editor's folders and open documents, and the projects they lead to. Each change makes a new
 * {@link Snapshot} at once; reading from disk is left to the {@link Indexer}.
 */
public final class Workspace implements AutoCloseable {
  /** Hears of background work. Calls come from any thread and must return quickly. */
  public interface Listener {
    /** A project that has just been read, before anyone else sees it. This call may be slow. */
    void prepare(Project project);

    /** {@code done} of {@code total} files were read, of a project that is new. */
    void progress(int done, int total);

    /** The indexer changed the snapshot. */
    void projectChanged();

    /** The indexer has run out of work. */
    void idle();

    void failed(Throwable fault);
  }

  /** Up to this length, trying the other dialects at each edit takes too little time to notice. */
  private static final int QUICK_TO_PARSE = 20_000;

  /**
   * {@code settledAmong} is what the document's dialect was chosen by, or null if it is to be
   * chosen.
   */
  private record Buffer(
      Root root, Document document, int version, @Nullable SavedFiles settledAmong) {}

  private final Listener listener;
  private final Indexer indexer;
  private final List<Path> folders = new ArrayList<>();
  private final Map<DocumentId, Buffer> buffers = new LinkedHashMap<>();
  private final Map<Root, SavedFiles> saved = new HashMap<>();
  private Map<Root, Project> projects = Map.of();
  private volatile Snapshot snapshot = Snapshot.EMPTY;

  public Workspace(Listener listener) {
    this.listener = listener;
    this.indexer = new Indexer(this, listener);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public synchronized void changeFolders(Collection<Path> added, Collection<Path> removed) {
    folders.removeAll(removed);
    folders.addAll(added);
    rearrange();
  }

  public synchronized void open(DocumentId id, int version, String text) {
    Root root = Root.ofFile(id.path(), folders);
    put(root, Document.opened(id, text, filesAt(root)), version, true);
  }

  /** Does nothing unless the document is open. */
  public synchronized void edit(DocumentId id, int version, UnaryOperator<Document> edit) {
    Buffer buffer = buffers.get(id);
    if (buffer != null) {
      Document edited = edit.apply(buffer.document());
      put(buffer.root(), edited, version, edited.text().length() <= QUICK_TO_PARSE);
    }
  }

  private void put(Root root, Document document, int version, boolean settleNow) {
    SavedFiles files = filesAt(root);
    // Removing it first moves it to the end, and gives the key the editor's latest spelling.
    buffers.remove(document.id());
    buffers.put(
        document.id(),
        settleNow
            ? new Buffer(root, files.settle(document), version, files)
            : new Buffer(root, document, version, null));
    publish();
  }

  /**
   * Gives an open document the dialect and settings that it should have by now. This may parse it
   * once per dialect, so it is for background work, and holds up no edit.
   */
  public void settle(DocumentId id) {
    Buffer buffer;
    SavedFiles files;
    synchronized (this) {
      buffer = buffers.get(id);
      files = buffer == null ? null : filesAt(buffer.root());
    }
    if (buffer == null || files == null || buffer.settledAmong() == files) {
      return;
    }
    Document settled = files.settle(buffer.document());
    synchronized (this) {
      if (buffers.get(id) == buffer) {
        buffers.put(id, new Buffer(buffer.root(), settled, buffer.version(), files));
        publish();
      }
    }
  }

  public synchronized void close(DocumentId id) {
    if (buffers.remove(id) != null) {
      Path path = id.path();
      // Editors that watch no files may have saved this one without telling us.
      changedOnDisk(path == null ? Set.of() : Set.of(path));
    }
  }

  /** Takes note of files or folders that were created, changed or deleted. */
  public synchronized void changedOnDisk(Set<Path> paths) {
    rearrange();
    if (!paths.isEmpty()) {
      saved.keySet().forEach(root -> indexer.request(root, paths));
    }
  }

  /**
   * The snapshot with its closed files as they are on disk at this moment. No watcher can be relied
   * on to have reported a change yet, and an edit made for an older text would corrupt the file.
   */
  public Snapshot checkedAgainstDisk(Snapshot known) {
    Map<Project, Project> checked = new LinkedHashMap<>();
    for (Project project : known.projects()) {
      checked.put(project, reread(project, known));
    }
    Map<DocumentId, Snapshot.Open> open = new LinkedHashMap<>();
    for (Snapshot.Open each : known.openDocuments()) {
      Project project = Objects.requireNonNull(checked.get(each.project()));
      open.put(each.document().id(), new Snapshot.Open(project, each.document(), each.version()));
    }
    return new Snapshot(List.copyOf(checked.values()), open);
  }

  private Project reread(Project project, Snapshot known) {
    SavedFiles before = project.saved();
    // Every text is compared, as a file can change and keep its time and size.
    List<Path> all =
        before.documents().keySet().stream()
            .map(DocumentId::path)
            .filter(Objects::nonNull)
            .toList();
    SavedFiles now = new ProjectReader(before, all, ProjectReader.Progress.SILENT).read();
    if (now == before) {
      return project;
    }
    indexer.request(before.root(), Set.copyOf(all));
    Map<DocumentId, Document> open = new HashMap<>();
    for (Snapshot.Open each : known.openDocuments()) {
      DocumentId id = each.document().id();
      if (project.document(id).isPresent() || now.documents().containsKey(id)) {
        open.put(id, each.document());
      }
    }
    return new Project(now, open);
  }

  @Override
  public void close() {
    indexer.close();
  }

  synchronized SavedFiles savedOrPending(Root root) {
    SavedFiles files = saved.get(root);
    return files == null ? SavedFiles.pending(root) : files;
  }

  /** Accepts the indexer's result, unless its project has gone meanwhile. */
  void indexed(SavedFiles files) {
    synchronized (this) {
      saved.replace(files.root(), files);
      rearrange();
    }
    listener.projectChanged();
  }

  /** Works out afresh which projects there are, and which one each open document is in. */
  private void rearrange() {
    Deque<Root> needed = new ArrayDeque<>();
    folders.forEach(folder -> needed.add(Root.ofFolder(folder)));
    buffers.replaceAll(
        (id, buffer) -> {
          Root root = Root.ofFile(id.path(), folders);
          needed.add(root);
          return root.equals(buffer.root())
              ? buffer
              : new Buffer(root, buffer.document(), buffer.version(), null);
        });
    Map<Root, SavedFiles> kept = new HashMap<>();
    while (!needed.isEmpty()) {
      SavedFiles files = filesAt(needed.remove());
      if (kept.put(files.root(), files) == null) {
        files.nestedProjects().forEach(folder -> needed.add(new Root(folder, true)));
      }
    }
    saved.keySet().retainAll(kept.keySet());
    publish();
  }

  private SavedFiles filesAt(Root root) {
    SavedFiles files = saved.get(root);
    if (files == null) {
      files = SavedFiles.pending(root);
      saved.put(root, files);
      indexer.request(root, Set.of());
    }
    return files;
  }

  private void publish() {
    Map<Root, Project> current = new HashMap<>();
    saved.forEach((root, files) -> current.put(root, projectOf(files)));
    Map<DocumentId, Snapshot.Open> open = new LinkedHashMap<>();
    buffers.forEach(
        (id, buffer) -> {
          Project project = Objects.requireNonNull(current.get(buffer.root()));
          open.put(id, new Snapshot.Open(project, buffer.document(), buffer.version()));
        });
    projects = current;
    snapshot = new Snapshot(List.copyOf(current.values()), open);
  }

  /** An edit in one project leaves the others, and all that was derived from them, as they are. */
  private Project projectOf(SavedFiles files) {
    Map<DocumentId, Document> open = new HashMap<>();
    buffers.forEach(
        (id, buffer) -> {
          if (buffer.root().equals(files.root()) || files.documents().containsKey(id)) {
            open.put(id, buffer.document());
          }
        });
    Project previous = projects.get(files.root());
    return previous != null && previous.consistsOf(files, open)
        ? previous
        : new Project(files, open);
  }
}
