package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.settings.PlatformChoice;
import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a command was given, within a project that is read as an editor would read it. */
public record Selection(Project project, List<Document> documents) {
  /** Reads the projects of these files and folders. Each folder acts as a workspace folder. */
  public static List<Selection> read(List<Path> paths) {
    return read(paths, null);
  }

  /** Likewise, on a platform that overrides their settings. */
  public static List<Selection> read(List<Path> paths, @Nullable PlatformChoice platform) {
    List<Path> absolute = paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    List<Path> folders = absolute.stream().filter(Files::isDirectory).toList();
    Map<Root, List<DocumentId>> chosen = new LinkedHashMap<>();
    // A folder without scripts still has a scurry.json to report on.
    folders.forEach(folder -> chosen.put(Root.ofFolder(folder), new ArrayList<>()));
    Map<Path, Root> rootsByFolder = new HashMap<>();
    for (DocumentId id : ScriptFiles.idsUnder(absolute)) {
      Path file = id.file();
      Root root = rootsByFolder.computeIfAbsent(file.getParent(), in -> Root.ofFile(file, folders));
      chosen.computeIfAbsent(root, unused -> new ArrayList<>()).add(id);
    }
    List<Selection> selections = new ArrayList<>();
    chosen.forEach((root, ids) -> selections.add(read(root.on(platform), ids)));
    return selections;
  }

  /** The dialect that the editor gives a script, when it has that folder open. */
  public static Dialect dialectOf(Path script, Path folder) {
    return read(Root.ofFolder(folder), List.of(DocumentId.of(script))).documents().get(0).dialect();
  }

  private static Selection read(Root root, List<DocumentId> ids) {
    SavedFiles saved =
        new ProjectReader(SavedFiles.pending(root), Set.of(), ProjectReader.Progress.SILENT).read();
    Map<DocumentId, Document> unscanned = new HashMap<>();
    List<Document> documents = new ArrayList<>();
    for (DocumentId id : ids) {
      Document document = saved.documents().get(id);
      if (document == null) {
        document = readUnscanned(id, saved);
        unscanned.put(id, document);
      }
      documents.add(document);
    }
    return new Selection(new Project(saved, unscanned), documents);
  }

  /** A file that was named outright, though it is hidden or does not end in {@code .nut}. */
  private static Document readUnscanned(DocumentId id, SavedFiles saved) {
    try {
      return saved.settle(
          Document.parse(id, ScriptFiles.read(id.file()), saved.placement().of(id)));
    } catch (IOException fault) {
      return Document.skipped(id, ScriptFiles.reason(fault), saved.placement().of(id));
    }
  }
}
