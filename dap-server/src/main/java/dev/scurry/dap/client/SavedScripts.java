package dev.scurry.dap.client;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The scripts as they are saved now. A file is read again only when it has changed. */
final class SavedScripts {
  /** What {@code compilestring} calls a text that it is given no name for. */
  private static final String UNNAMED = "unnamedbuffer";

  private record Saved(FileTime time, long size, @Nullable String text) {}

  private record Compared(String text, Revision revision) {}

  private final Path folder;
  private final ScriptIndex index;
  private final Map<Path, Saved> saved = new HashMap<>();
  private final Map<Source, Compared> compared = new WeakHashMap<>();

  SavedScripts(Path folder) {
    this.folder = folder;
    index = new ScriptIndex(List.of(folder));
  }

  /** Null if it can't be read. */
  @Nullable String textOf(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Saved known = saved.get(file);
      if (known == null || known.size != now.size() || !known.time.equals(now.lastModifiedTime())) {
        known = new Saved(now.lastModifiedTime(), now.size(), Texts.of(file));
        saved.put(file, known);
      }
      return known.text;
    } catch (IOException missing) {
      return null;
    }
  }

  Revision revisionOf(Source source, Path file) {
    String text = textOf(file);
    Compared known = compared.get(source);
    if (text != null && (known == null || !known.text.equals(text))) {
      known = new Compared(text, Revision.between(Texts.of(source), text));
      compared.put(source, known);
    }
    return known == null ? Revision.UNCHANGED : known.revision;
  }

  /**
   * The file that a loader read, if it then compiled that text under some form of the file's name.
   *
   * @param known files that the client has named, which may lie anywhere
   */
  @Nullable Path fileWith(String name, String text, Collection<Path> known) {
    List<Path> candidates = new ArrayList<>();
    boolean isNamed = !name.equals(UNNAMED) && !name.isEmpty();
    if (isNamed) {
      try {
        candidates.add(FilePaths.resolve(folder, String.join("/", ScriptIndex.partsOf(name))));
      } catch (Refusal noPath) {
        // It may still end as a file's name does.
      }
    }
    // A text of several lines tells its file by itself.
    boolean isTelling = text.strip().indexOf('\n') >= 0;
    known.stream()
        .filter(file -> isTelling || ScriptIndex.likeness(name, file) > 0)
        .sorted(Comparator.comparingInt(file -> -ScriptIndex.likeness(name, file)))
        .forEach(candidates::add);
    Path found = firstWith(text, candidates);
    return found == null && isNamed ? firstWith(text, index.find(name)) : found;
  }

  private @Nullable Path firstWith(String text, List<Path> files) {
    for (Path file : files) {
      String contents = textOf(file);
      if (contents != null && essenceOf(contents).equals(essenceOf(text))) {
        return file;
      }
    }
    return null;
  }

  /** A loader may read a file as text, and put blank lines around it. */
  private static String essenceOf(String text) {
    return text.replace("\r", "").replace("\uFEFF", "").replace("\0", "").strip();
  }
}
