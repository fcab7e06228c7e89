package dev.scurry.lsp.features.refactor;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps loaders' paths right when scripts or folders move. Which folder a path starts at is the
 * host's business, so it is worked out from where the path leads today.
 */
public final class MovedFiles {
  private static final Doubt WHERE_PATHS_START =
      new Doubt(
          "Paths in a file that moves",
          "Accept those that the host would no longer find. It may start them at the file's folder.");

  private final Map<Path, Path> moves;

  private MovedFiles(Map<Path, Path> moves) {
    this.moves = moves;
  }

  /** The edits to make before each key of {@code moves} goes to its value. */
  public static List<Change> changes(List<Project> projects, Map<Path, Path> moves) {
    MovedFiles files = new MovedFiles(moves);
    List<Change> changes = new ArrayList<>();
    Set<DocumentId> seen = new HashSet<>();
    for (Project project : projects) {
      for (Document loader : project.documents()) {
        Cancellation.check();
        if (loader.id().path() != null && !loader.isLibrary()) {
          List<Change> own = files.changesIn(project, loader);
          if (!own.isEmpty() && seen.add(loader.id())) {
            changes.addAll(own);
          }
        }
      }
    }
    return changes;
  }

  private List<Change> changesIn(Project project, Document loader) {
    List<Change> changes = new ArrayList<>();
    for (Loaders.Reference reference : Loaders.referencesIn(loader)) {
      project
          .resolveScript(loader, reference.path())
          .map(target -> target.id().path())
          .flatMap(script -> changeOf(reference, loader, script))
          .ifPresent(changes::add);
    }
    return changes;
  }

  private Optional<Change> changeOf(Loaders.Reference reference, Document loader, Path script) {
    String written = reference.path();
    List<String> parts =
        Stream.of(written.split("[/\\\\]+")).filter(part -> !part.isEmpty()).toList();
    boolean namesFolder =
        !stem(parts.get(parts.size() - 1))
            .equalsIgnoreCase(stem(String.valueOf(script.getFileName())));
    Path target = namesFolder ? requireNonNull(script.getParent()) : script;
    Path newTarget = namesFolder ? requireNonNull(moved(script).getParent()) : moved(script);
    Path file = requireNonNull(loader.id().path());
    Path folder = requireNonNull(file.getParent());
    Path newFolder = requireNonNull(moved(file).getParent());
    boolean isRelative = parts.contains("..") || parts.get(0).equals(".");
    Path base = isRelative ? folder : ancestor(target, parts.size());

    // A bare path beside its file may start there, or in a fixed folder that happens to be that.
    boolean mayBeEither = !isRelative && base.equals(folder) && !moved(base).equals(newFolder);
    List<Path> newBases =
        mayBeEither
            ? List.of(newFolder, moved(base))
            : List.of(isRelative ? newFolder : moved(base));
    Span span = reference.span();
    return newBases.stream()
        .flatMap(newBase -> newPath(written, base.relativize(target), newBase, newTarget).stream())
        .findFirst()
        .map(path -> inMannerOf(loader.text().substring(span.start(), span.end()), path))
        .map(
            path ->
                new Change(loader, new Edit(span, path), mayBeEither ? WHERE_PATHS_START : null));
  }

  /** With slashes, and empty if the old path is still right. */
  private static Optional<String> newPath(String written, Path old, Path newBase, Path newTarget) {
    if (!Objects.equals(newBase.getRoot(), newTarget.getRoot())
        || old.equals(newBase.relativize(newTarget))) {
      return Optional.empty();
    }
    String path = newBase.relativize(newTarget).toString().replace('\\', '/');
    boolean hasExtension = !stem(written).equals(written);
    String prefix = (written.startsWith("./") && !path.startsWith("..")) ? "./" : "";
    if (written.startsWith("/") || written.startsWith("\\")) {
      prefix = "/";
    }
    return Optional.of(prefix + (hasExtension ? path : stem(path)));
  }

  private Path moved(Path path) {
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      Path destination = moves.get(folder);
      if (destination != null) {
        return destination.resolve(folder.relativize(path));
      }
    }
    return path;
  }

  private static Path ancestor(Path path, int steps) {
    Path ancestor = path;
    for (int i = 0; i < steps; i++) {
      ancestor = Objects.requireNonNullElse(ancestor.getParent(), ancestor);
    }
    return ancestor;
  }

  private static String stem(String name) {
    return name.replaceFirst("(?i)\\.nut$", "");
  }

  /** With the separator that the source has, escaped as it is there. */
  private static String inMannerOf(String source, String path) {
    String separator = source.contains("\\\\") ? "\\\\" : source.contains("\\") ? "\\" : "/";
    return path.replace("/", separator).replace("\"", "\\\"");
  }
}
