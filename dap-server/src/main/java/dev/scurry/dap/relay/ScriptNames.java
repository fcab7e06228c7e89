package dev.scurry.dap.relay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scurry.dap.client.ClientPaths;
import dev.scurry.dap.client.FilePaths;
import dev.scurry.dap.client.ScriptIndex;
import dev.scurry.dap.relay.Remote.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Translates between files and the names that a game compiled them under, which are all that sqdbg
 * knows. Most games use the file's own name, and some a path.
 */
final class ScriptNames {
  private final ScriptIndex index;
  private final List<Mapping> mappings;
  private final Consumer<String> note;

  /** Other names that the game was seen to use for a file. */
  private final Map<String, Set<String>> aliases = new HashMap<>();

  private final Set<String> warnedOf = new HashSet<>();
  private boolean hasLearned;

  ScriptNames(Remote remote, Consumer<String> note) {
    this.note = note;
    mappings = new ArrayList<>(remote.mappings());
    List<Path> roots =
        mappings.stream()
            .map(mapping -> FilePaths.resolve(remote.workspace(), mapping.localRoot()))
            .toList();
    index = new ScriptIndex(roots.isEmpty() ? List.of(remote.workspace()) : roots);
  }

  /** The names that the game may know a file by, starting with the file's own. */
  List<String> namesOf(String path) {
    String file = slashed(path);
    Set<String> names = new LinkedHashSet<>(List.of(file.substring(file.lastIndexOf('/') + 1)));
    for (Mapping mapping : mappings) {
      String rest = below(mapping.localRoot(), file);
      if (rest != null) {
        String name = folder(mapping.remoteRoot()) + rest;
        names.add(mapping.remoteRoot().contains("\\") ? name.replace('/', '\\') : name);
      }
    }
    names.addAll(aliases.getOrDefault(file, Set.of()));
    return List.copyOf(names);
  }

  /** Says, once for each name, if the game can't tell the file from another. */
  void warnIfShared(String path) {
    List<String> names = namesOf(path);
    if (names.size() == 1) {
      warnIfSeveral(names.get(0), index.find(names.get(0)));
    }
  }

  /** Gives a path to each source in a message that has only a name. */
  void resolveIn(JsonElement message) {
    if (message instanceof JsonArray array) {
      array.forEach(this::resolveIn);
    } else if (message instanceof JsonObject object) {
      JsonObject source = LenientJson.object(object, "source");
      String name = LenientJson.text(source, "name");
      Path file = name.isEmpty() || source.has("path") ? null : fileOf(name);
      if (file != null) {
        source.addProperty("path", FilePaths.textOf(file));
      }
      object.asMap().values().forEach(this::resolveIn);
    }
  }

  /**
   * Whether files have got more names since the last call, under which to set their breakpoints.
   */
  boolean takeNews() {
    boolean had = hasLearned;
    hasLearned = false;
    return had;
  }

  private @Nullable Path fileOf(String name) {
    List<Path> candidates = index.find(name);
    for (Path file : candidates) {
      if (namesOf(FilePaths.textOf(file)).indexOf(name) > 0) {
        return file;
      }
    }
    if (candidates.isEmpty()) {
      return null;
    }
    Path best = candidates.get(0);
    int likeness = ScriptIndex.likeness(name, best);
    List<Path> equals =
        candidates.stream().filter(file -> ScriptIndex.likeness(name, file) == likeness).toList();
    warnIfSeveral(name, equals);
    if (equals.size() == 1 && !namesOf(FilePaths.textOf(best)).contains(name)) {
      learn(name, slashed(FilePaths.textOf(best)), likeness);
    }
    return best;
  }

  /** From one name that is a path, it follows what the file's neighbours are called. */
  private void learn(String name, String file, int sharedParts) {
    hasLearned = true;
    aliases.computeIfAbsent(file, unused -> new LinkedHashSet<>()).add(name);
    if (ScriptIndex.partsOf(name).size() > 1) {
      String lastParts = "(?<=^|[/\\\\])([^/\\\\]+[/\\\\]+){" + (sharedParts - 1) + "}[^/\\\\]+$";
      String remoteRoot = name.replaceFirst(lastParts, "");
      // An empty root has to show which slash the game uses, too.
      mappings.add(
          new Mapping(
              file.replaceFirst(lastParts, ""),
              remoteRoot.isEmpty() && name.contains("\\") ? ".\\" : remoteRoot));
    }
  }

  private void warnIfSeveral(String name, List<Path> files) {
    if (files.size() > 1 && warnedOf.add(name)) {
      String listed = files.stream().map(FilePaths::textOf).collect(Collectors.joining(" and "));
      note.accept(
          "The game knows scripts by name, and "
              + listed
              + " share the name "
              + name
              + ". A breakpoint in one stops in each, and a stop may be shown in the wrong one.");
    }
  }

  private static @Nullable String below(String root, String file) {
    String start = folder(root);
    return file.regionMatches(true, 0, start, 0, start.length())
        ? file.substring(start.length())
        : null;
  }

  /** With a slash at its end; or empty, for the current folder. */
  private static String folder(String root) {
    String folder = slashed(root).replaceFirst("/*$", "/");
    return root.isEmpty() || folder.equals("./") ? "" : folder;
  }

  private static String slashed(String path) {
    return ClientPaths.plainPath(path).replace('\\', '/');
  }
}
