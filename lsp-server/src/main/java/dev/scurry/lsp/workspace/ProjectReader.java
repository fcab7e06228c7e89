package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.concurrent.Parallel;
import dev.scurry.lsp.workspace.library.PlatformApi;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.lsp.workspace.loading.ScriptPaths;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.project.FolderScan;
import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.AutoDialect.Evidence;
import dev.scurry.syntax.Dialect;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Reads a project from disk, keeping every document that has not changed since the last time. */
final class ProjectReader {
  interface Progress {
    Progress SILENT = (done, total) -> {};

    void report(int done, int total);
  }

  /**
   * A file as it was read.
   *
   * @param stamp its time and size then
   * @param evidence what its text alone says of its dialect
   * @param hint the project's hint that the document was settled with
   */
  record Reading(
      Document document, String stamp, @Nullable Evidence evidence, @Nullable Dialect hint) {}

  private final SavedFiles before;
  private final Set<DocumentId> changed = new TreeSet<>();
  private final Progress progress;
  private final Configuration configuration;
  private Placement placement;
  private final Map<DocumentId, Reading> readings = new TreeMap<>();

  ProjectReader(SavedFiles before, Collection<Path> changed, Progress progress) {
    this.before = before;
    this.progress = progress;
    changed.forEach(path -> this.changed.add(DocumentId.of(path)));
    Configuration now = before.root().readConfiguration();
    placement =
        isSame(now, before.placement().written) ? before.placement() : Placement.pending(now);
    configuration = placement.written;
  }

  private static boolean isSame(Configuration a, Configuration b) {
    return Objects.equals(a.file(), b.file())
        && a.text().equals(b.text())
        && a.platform().equals(b.platform())
        && a.problems().equals(b.problems());
  }

  /** The project as it is now, which is the earlier object if nothing has changed. */
  SavedFiles read() {
    progress.report(0, 0);
    FolderScan scan = scan();
    placement = placement.among(before.root().folder(), scan.scripts);
    Map<DocumentId, PlatformFile> apiFiles = apiFilesFor(scan.scripts);
    apiFiles.values().stream()
        .map(PlatformFile::path)
        .filter(Objects::nonNull)
        .forEach(scan.scripts::add);
    List<Reading> added = readAll(DocumentId.allIn(scan));
    while (!added.isEmpty()) {
      added = readAll(loadedFromElsewhere(added));
    }
    DialectVote vote = countVotes();
    Map<DocumentId, Document> documents = new TreeMap<>();
    List<PlatformFile> bundled =
        apiFiles.values().stream().filter(file -> file.path() == null).toList();
    Parallel.map(bundled, PlatformApi::bundled).forEach(api -> documents.put(api.id(), api));
    for (Reading reading : Parallel.map(readings.values(), reading -> settle(reading, vote))) {
      readings.put(reading.document().id(), reading);
      documents.put(reading.document().id(), reading.document());
    }
    if (before.isComplete()
        && configuration == before.placement().written
        && documents.equals(before.documents())
        && scan.nestedProjects.equals(before.nestedProjects())) {
      return before;
    }
    return new SavedFiles(
        before.root(),
        placement,
        new LinkedHashMap<>(documents),
        apiFiles,
        readings,
        scan.nestedProjects,
        vote,
        true,
        new Memo<>(),
        new Memo<>());
  }

  /** The API of each platform that some script is for. */
  private Map<DocumentId, PlatformFile> apiFilesFor(List<Path> scripts) {
    Set<Configuration> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
    inUse.addAll(Parallel.map(scripts, placement::ofGame));
    if (inUse.isEmpty()) {
      inUse.add(placement.whole());
    }
    Map<DocumentId, PlatformFile> files = new HashMap<>();
    for (Configuration settings : inUse) {
      // A file that is yet to be saved may be for any side.
      settings.platform().api().forEach(file -> files.put(PlatformApi.idOf(file), file));
    }
    return files;
  }

  private FolderScan scan() {
    FolderScan scan = new FolderScan(configuration.exclude()::contains, Configuration::isIn);
    Path folder = before.root().folder();
    if (folder != null && Files.isDirectory(folder)) {
      scan.add(folder, before.root().deep());
    }
    // A library may be excluded from the project's own files, and may have a scurry.json.
    FolderScan libraries = new FolderScan(any -> false, Configuration::isIn);
    configuration.libraries().forEach(library -> libraries.add(library, true));
    configuration.includePaths().forEach(path -> scan.add(path, true));
    scan.scripts.addAll(libraries.scripts);
    return scan;
  }

  private List<Reading> readAll(Collection<DocumentId> files) {
    Set<DocumentId> ids = new TreeSet<>(files);
    ids.removeAll(readings.keySet());
    int total = readings.size() + ids.size();
    AtomicInteger done = new AtomicInteger(readings.size());
    List<Reading> added =
        Parallel.map(
            ids,
            id -> {
              Reading reading = readOne(id);
              progress.report(done.incrementAndGet(), total);
              return reading;
            });
    added.forEach(reading -> readings.put(reading.document().id(), reading));
    return added;
  }

  private Reading readOne(DocumentId id) {
    Reading last = before.readings().get(id);
    Reading earlier =
        last != null && last.document().configuration() == placement.of(id) ? last : null;
    try {
      BasicFileAttributes attributes = Files.readAttributes(id.file(), BasicFileAttributes.class);
      String stamp =
          attributes.lastModifiedTime().toInstant().toEpochMilli() + " " + attributes.size();
      if (earlier != null && earlier.stamp().equals(stamp) && !changed.contains(id)) {
        return earlier;
      }
      SourceText source = ScriptFiles.read(id.file());
      if (earlier != null
          && earlier.stamp().equals(stamp)
          && earlier.document().text().equals(source.text())) {
        return earlier;
      }
      Document document = Document.parse(id, source, placement.of(id, source));
      boolean votes =
          document.configuration().dialect() == null
              && !document.isDeclaration()
              && !document.isLibrary();
      return new Reading(
          document, stamp, votes ? AutoDialect.evidence(document.tree()) : null, null);
    } catch (IOException fault) {
      Document skipped = Document.skipped(id, ScriptFiles.reason(fault), placement.of(id));
      return new Reading(skipped, "", null, null);
    }
  }

  /** The scripts that these files load and that the scan did not reach. */
  private List<DocumentId> loadedFromElsewhere(List<Reading> loaders) {
    List<DocumentId> found = new ArrayList<>();
    Parallel.map(loaders, reading -> loadedFromElsewhere(reading.document()))
        .forEach(found::addAll);
    return found;
  }

  private List<DocumentId> loadedFromElsewhere(Document loader) {
    // Below a deep root, only a path that climbs can leave what was scanned.
    String sign = before.root().deep() ? ".." : "";
    if (!loader.text().contains(sign)) {
      return List.of();
    }
    return Loaders.referencesIn(loader).stream()
        .filter(reference -> reference.path().contains(sign))
        .flatMap(reference -> locate(loader.id().file(), reference.path()).stream())
        .filter(file -> !configuration.exclude().contains(file))
        .map(DocumentId::of)
        .toList();
  }

  private Optional<Path> locate(Path loader, String written) {
    String path = ScriptFiles.withoutExtension(written.replace('\\', '/')) + ".nut";
    try {
      return ScriptPaths.bases(loader, placement.of(loader)).stream()
          .map(base -> base.resolve(path).normalize())
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException notAFileName) {
      return Optional.empty();
    }
  }

  private DialectVote countVotes() {
    Map<DocumentId, Evidence> ballots = new HashMap<>();
    readings.forEach(
        (id, reading) -> {
          if (reading.evidence() != null) {
            ballots.put(id, reading.evidence());
          }
        });
    return new DialectVote(before.root().folder(), ballots);
  }

  private Reading settle(Reading reading, DialectVote vote) {
    Dialect hint = vote.hintFor(reading.document().id());
    Configuration settings = placement.of(reading.document().id());
    if (hint == reading.hint() && settings == reading.document().configuration()) {
      return reading;
    }
    Document settled = reading.document().settled(settings, hint, null);
    return new Reading(settled, reading.stamp(), reading.evidence(), hint);
  }
}
