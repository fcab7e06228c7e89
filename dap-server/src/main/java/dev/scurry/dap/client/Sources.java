package dev.scurry.dap.client;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Translates between the VM's sources and the client's paths and source references. */
public final class Sources {

  private final boolean usesUris;
  private final Map<Source, SourceKey> keys = new WeakHashMap<>();

  /** The client's own way of writing a file's path, so that it opens no second editor for it. */
  private final Map<SourceKey, String> spellings = new HashMap<>();

  private final List<Source> texts = new ArrayList<>();
  private final Map<SourceKey, Integer> references = new HashMap<>();

  private ClientPaths paths;
  private SavedScripts disk;

  Sources(boolean usesUris) {
    this.usesUris = usesUris;
    configure(Path.of("").toAbsolutePath(), List.of());
  }

  /** Sets where relative paths start, and which folders go by other names. */
  public synchronized void configure(Path folder, List<PathMapping> mappings) {
    paths = new ClientPaths(folder, mappings, usesUris);
    disk = new SavedScripts(folder);
    spellings.clear();
  }

  public synchronized SourceKey keyOf(Source source) {
    SourceKey key = keys.get(source);
    if (key == null) {
      Path file = fileOf(source);
      key =
          file == null
              ? new SourceKey.Text(source.name(), source.text())
              : new SourceKey.File(FilePaths.canonical(file));
      keys.put(source, key);
    }
    return key;
  }

  public synchronized SourceKey keyOf(org.eclipse.lsp4j.debug.Source named) {
    Integer reference = named.getSourceReference();
    if (reference != null && reference > 0) {
      return keyOf(textOf(reference));
    }
    if (named.getPath() == null || named.getPath().isEmpty()) {
      throw new Refusal("a source needs a 'path' or a 'sourceReference'");
    }
    String path = ClientPaths.plainPath(named.getPath());
    SourceKey key = new SourceKey.File(FilePaths.canonical(paths.toRemote(path)));
    if (path.startsWith("/") || PathMapping.isWindowsPath(path)) {
      spellings.put(key, named.getPath());
    }
    return key;
  }

  /** The source behind a reference that the client was given. */
  public synchronized Source textOf(int reference) {
    if (reference < 1 || reference > texts.size()) {
      throw new Refusal("there is no source with the reference " + reference);
    }
    return texts.get(reference - 1);
  }

  public synchronized @Nullable Source textOf(SourceKey key) {
    Integer reference = references.get(key);
    return reference == null ? null : textOf(reference);
  }

  public synchronized org.eclipse.lsp4j.debug.Source describe(Source source) {
    SourceKey key = keyOf(source);
    if (key instanceof SourceKey.File real) {
      return ClientPaths.describe(
          spellings.computeIfAbsent(key, unused -> paths.toLocal(source.file(), real.path())));
    }
    if (references.putIfAbsent(key, texts.size() + 1) == null) {
      texts.add(source);
    }
    org.eclipse.lsp4j.debug.Source described = new org.eclipse.lsp4j.debug.Source();
    described.setName(source.name().isEmpty() ? "<string>" : source.name());
    described.setSourceReference(references.get(key));
    described.setOrigin("compiled from a string");
    return described;
  }

  /** The file that holds a text which did not compile; null if there is none. */
  public synchronized org.eclipse.lsp4j.debug.@Nullable Source describeFile(
      String name, String text) {
    Path file = disk.fileWith(name, text, namedFiles());
    if (file == null) {
      return null;
    }
    Path real = FilePaths.canonical(file);
    return ClientPaths.describe(
        spellings.computeIfAbsent(new SourceKey.File(real), unused -> paths.toLocal(file, real)));
  }

  /** The client's path for a source; or its name, if it is no file. */
  public synchronized String pathOf(Source source) {
    return keyOf(source) instanceof SourceKey.File
        ? ClientPaths.plainPath(describe(source).getPath())
        : source.name();
  }

  /** How a source's file has been edited since it was loaded. */
  public synchronized Revision revisionOf(Source source) {
    return keyOf(source) instanceof SourceKey.File file
        ? disk.revisionOf(source, file.path())
        : Revision.UNCHANGED;
  }

  /** Null for what is not a readable file. */
  public synchronized @Nullable String savedText(SourceKey key) {
    return key instanceof SourceKey.File file ? disk.textOf(file.path()) : null;
  }

  /** Describing a string's code keeps it for the session, which mere output does not warrant. */
  synchronized boolean isWorthCiting(Source source) {
    SourceKey key = keyOf(source);
    return key instanceof SourceKey.File || references.containsKey(key);
  }

  /** Hosts and games' loaders often read a file themselves, and compile it under its path. */
  private @Nullable Path fileOf(Source source) {
    return source.file() != null || Texts.isStandIn(source)
        ? source.file()
        : disk.fileWith(source.name(), Texts.of(source), namedFiles());
  }

  private List<Path> namedFiles() {
    return spellings.keySet().stream().map(key -> ((SourceKey.File) key).path()).toList();
  }
}
