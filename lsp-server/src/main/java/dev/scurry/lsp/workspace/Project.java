package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.concurrent.Parallel;
import dev.scurry.lsp.workspace.library.BuiltIns;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.lsp.workspace.loading.ScriptPaths;
import dev.scurry.lsp.workspace.loading.Visibility;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformFile;
import dev.scurry.syntax.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files that share one root table, at one moment: what is saved, with the editor's open
 * documents laid over it. Lists of documents are in the order of their ids, so no answer depends on
 * which files happen to be open.
 */
public final class Project {
  private static final Derived<Project, List<Document>> ALL =
      new Derived<>(
          project -> project.overlay(project.saved.documents().values(), project.openDocuments()));

  private static final Derived<Project, Map<Dialect, List<Document>>> LIBRARIES =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private final SavedFiles saved;
  private final Map<DocumentId, Document> open;
  private final Memo<Project> memo = new Memo<>();

  Project(SavedFiles saved, Map<DocumentId, Document> open) {
    this.saved = saved;
    this.open = open;
  }

  /** The settings of the whole. Where games are mixed, a document's own may differ. */
  public Configuration configuration() {
    return saved.placement().whole();
  }

  /** Its scurry.json, or where one for it would go; null if it has no folder. */
  public @Nullable Path configurationFile() {
    Path folder = saved.root().folder();
    return folder == null ? null : folder.resolve(Configuration.FILE_NAME);
  }

  public Platform platform() {
    return configuration().platform();
  }

  /** Which file of a platform's API a document is, if it is one. */
  public @Nullable PlatformFile apiFileOf(Document document) {
    return document.isDeclaration() ? saved.apiFiles().get(document.id()) : null;
  }

  /** Whether what {@code other} puts in the root table is there when {@code from} runs. */
  public boolean sees(Document from, Document other) {
    return Visibility.sees(this, from, other);
  }

  /** Likewise for the top-level names that {@code other} declares without {@code ::}. */
  public boolean sharesScope(Document from, Document other) {
    return Visibility.sharesScope(this, from, other);
  }

  /** False while the files on disk are still being read, when only open documents are known. */
  public boolean isComplete() {
    return saved.isComplete();
  }

  /** Every script and declaration file, those of {@code libraries} and of the platform too. */
  public List<Document> documents() {
    return derived(ALL);
  }

  public Collection<Document> openDocuments() {
    return open.values();
  }

  public Optional<Document> document(DocumentId id) {
    Document edited = open.get(id);
    return Optional.ofNullable(edited != null ? edited : saved.documents().get(id));
  }

  /** This project as it would be with these versions of some of its documents. */
  public Project with(Collection<Document> edited) {
    Map<DocumentId, Document> overlay = new HashMap<>(open);
    edited.forEach(document -> overlay.put(document.id(), document));
    return new Project(saved, overlay);
  }

  /** The declarations of the built-in functions. They are not among {@link #documents}. */
  public List<Document> standardLibrary(Dialect dialect) {
    return lasting(LIBRARIES)
        .computeIfAbsent(
            dialect,
            own -> BuiltIns.of(own.builtIns().isStandard() ? platform().language().on(own) : own));
  }

  /** The documents that have {@code key} in the index. */
  public List<Document> find(Index index, String key) {
    List<Document> onDisk = saved.inverted(index).getOrDefault(key, List.of());
    if (open.isEmpty()) {
      return onDisk;
    }
    List<Document> edited = new ArrayList<>(0);
    for (Document document : open.values()) {
      if (index.keysOf(document).contains(key)) {
        edited.add(document);
      }
    }
    return overlay(onDisk, edited);
  }

  /** Every key that {@link #find} has a document for. */
  public Set<String> keys(Index index) {
    Set<String> keys = new HashSet<>();
    saved
        .inverted(index)
        .forEach(
            (key, documents) -> {
              if (documents.size() > open.size() || !documents.stream().allMatch(this::isOpen)) {
                keys.add(key);
              }
            });
    open.values().forEach(document -> keys.addAll(index.keysOf(document)));
    return keys;
  }

  /**
   * Builds indexes now, so that no request has to. Each file is fetched from memory once for all.
   */
  public void prepare(List<Index> indexes) {
    Parallel.map(
        saved.documents().values(),
        document -> indexes.stream().map(index -> index.keysOf(document)).toList());
    Parallel.map(indexes, saved::inverted);
  }

  /** Whether a function of this name, on any receiver, loads the script that it is given. */
  public boolean isLoader(String name) {
    return Loaders.runsAScript(name, configuration());
  }

  /** The script that a loader in {@code from} means by {@code path}. */
  public Optional<Document> resolveScript(Document from, String path) {
    return new ScriptPaths(this, from).resolve(path);
  }

  /**
   * What can follow the last slash of a half-typed loader path: file names, and folder names ending
   * in a slash. The nearest come first.
   */
  public List<String> scriptPaths(Document from, String typed) {
    return new ScriptPaths(this, from).continuations(typed);
  }

  /** The number of steps up and down between the folders of two documents. */
  public static int distance(Document a, Document b) {
    Path from = a.id().path();
    Path to = b.id().path();
    if (from == null || to == null) {
      return Short.MAX_VALUE;
    }
    int fromDepth = from.getNameCount() - 1;
    int toDepth = to.getNameCount() - 1;
    int shared = 0;
    while (shared < Math.min(fromDepth, toDepth)
        && from.getName(shared).equals(to.getName(shared))) {
      shared++;
    }
    return fromDepth + toDepth - 2 * shared;
  }

  /** A value that is dropped at the next edit of any document of this project. */
  public <T> T derived(Derived<Project, T> key) {
    return memo.get(key, this);
  }

  /**
   * A value that later versions of this project share, until a file changes on disk. It is for
   * caches that check for themselves whether an edit concerns them.
   */
  public <T> T lasting(Derived<Project, T> key) {
    return saved.lasting().get(key, this);
  }

  /** This project with another version of one document, as if that had been typed. */
  public Project with(Document edited) {
    Map<DocumentId, Document> documents = new HashMap<>(open);
    documents.put(edited.id(), edited);
    return new Project(saved, documents);
  }

  SavedFiles saved() {
    return saved;
  }

  boolean consistsOf(SavedFiles saved, Map<DocumentId, Document> open) {
    return this.saved == saved && this.open.equals(open);
  }

  private boolean isOpen(Document document) {
    return open.containsKey(document.id());
  }

  private List<Document> overlay(Collection<Document> onDisk, Collection<Document> edited) {
    List<Document> documents = new ArrayList<>(onDisk.size() + edited.size());
    for (Document document : onDisk) {
      if (!isOpen(document)) {
        documents.add(document);
      }
    }
    if (documents.addAll(edited)) {
      documents.sort(Comparator.comparing(Document::id));
    }
    return documents;
  }

  public @Nullable Path folder() {
    return saved.root().folder();
  }
}
