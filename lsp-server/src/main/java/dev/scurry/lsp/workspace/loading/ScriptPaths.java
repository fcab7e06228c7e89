package dev.scurry.lsp.workspace.loading;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Loader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the script behind a loader's path. Each host has its own rule, so we try the platform's
 * script roots, the calling file's folder, the include paths and each folder above the file, and at
 * last the nearest file whose path ends that way. Case is ignored when it has to be, as most hosts
 * run on Windows.
 */
public final class ScriptPaths {
  private static final Derived<Document, String> PATH =
      new Derived<>(document -> normalize(document.id().toString()));
  private static final Derived<Document, String> STEM_PATH =
      new Derived<>(document -> ScriptFiles.withoutExtension(document.derived(PATH)));

  private static final Derived<Project, Map<DocumentId, List<String>>> BASES =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private final Project project;
  private final Document from;

  public ScriptPaths(Project project, Document from) {
    this.project = project;
    this.from = from;
  }

  /** The folders that a path written in {@code file} may start at, the likeliest first. */
  public static List<Path> bases(Path file, Configuration configuration) {
    List<Path> bases = new ArrayList<>();
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      bases.add(folder);
    }
    bases.addAll(Math.min(1, bases.size()), configuration.includePaths());
    if (file.getParent() != null) {
      bases.addAll(0, configuration.platform().scriptRootsAround(file.getParent()));
    }
    return bases;
  }

  public Optional<Document> resolve(String written) {
    String path = ScriptFiles.withoutExtension(normalize(written));
    return resolveStem(path).or(() -> resolveFolder(path));
  }

  /** To some loaders a folder stands for a script in it. */
  private Optional<Document> resolveFolder(String path) {
    return Stream.concat(
            from.configuration().platform().loaders().values().stream(),
            Loader.COMMON.values().stream())
        .filter(loader -> !loader.index().isEmpty())
        .flatMap(loader -> resolveStem(path + "/" + loader.index()).stream())
        .findFirst();
  }

  private Optional<Document> resolveStem(String path) {
    String stem = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    List<Document> candidates = project.find(Index.STEMS, stem);
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    boolean isPlain = path.equals(normalize(path)) && !path.isEmpty() && !path.startsWith("..");
    for (String base : bases()) {
      String wanted = isPlain && !base.isEmpty() ? base + "/" + path : normalize(base + "/" + path);
      Document found = null;
      for (Document candidate : candidates) {
        String own = stemPath(candidate);
        if (own.equals(wanted)) {
          return Optional.of(candidate);
        }
        found = found == null && own.equalsIgnoreCase(wanted) ? candidate : found;
      }
      if (found != null) {
        return Optional.of(found);
      }
    }
    String ending = "/" + path.toLowerCase(Locale.ROOT);
    return candidates.stream()
        .filter(candidate -> candidate != from)
        .filter(candidate -> ("/" + stemPath(candidate)).toLowerCase(Locale.ROOT).endsWith(ending))
        .min(Comparator.comparingInt(candidate -> Project.distance(from, candidate)));
  }

  public List<String> continuations(String typed) {
    String folder = typed.substring(0, typed.replace('\\', '/').lastIndexOf('/') + 1);
    Path root = project.folder();
    String top = root == null ? "" : normalize(root.toString());
    List<String> includePaths = texts(project.configuration().includePaths());
    List<String> scripts =
        project.documents().stream()
            .filter(document -> document != from && !document.isDeclaration())
            .map(document -> document.derived(PATH))
            .toList();
    Set<String> names = new LinkedHashSet<>();
    for (String base : bases()) {
      // Above the root, a path could only lead back into the project.
      if (folder.isEmpty() && !base.startsWith(top) && !includePaths.contains(base)) {
        continue;
      }
      String prefix = normalize(base + "/" + folder) + "/";
      for (String script : scripts) {
        if (script.startsWith(prefix)) {
          int slash = script.indexOf('/', prefix.length());
          names.add(script.substring(prefix.length(), slash < 0 ? script.length() : slash + 1));
        }
      }
    }
    return List.copyOf(names);
  }

  private List<String> bases() {
    return project.lasting(BASES).computeIfAbsent(from.id(), unused -> findBases());
  }

  private List<String> findBases() {
    Path file = from.id().path();
    Path root = project.folder();
    if (file == null && root != null) {
      file = root.resolve("untitled");
    }
    return file == null ? List.of() : texts(bases(file, from.configuration()));
  }

  private static List<String> texts(List<Path> paths) {
    return paths.stream().map(path -> normalize(path.toString())).toList();
  }

  private static String stemPath(Document document) {
    return document.derived(STEM_PATH);
  }

  /** Works on text, because a script's path need not be a valid path on this system. */
  private static String normalize(String path) {
    if (isNormal(path)) {
      return path;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.replace('\\', '/').split("/")) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }

  private static boolean isNormal(String path) {
    return path.indexOf('.') < 0 && path.indexOf('\\') < 0 && !("/" + path + "/").contains("//");
  }
}
