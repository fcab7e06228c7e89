package dev.scurry.dap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Source;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.lsp4j.debug.LoadedSourceEventArguments;
import org.eclipse.lsp4j.debug.LoadedSourceEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** Translates between the VM's sources and the client's paths and source references. */
public final class Sources {
  /** A script may compile strings without end; the client hears of only so many. */
  private static final int MAX_ANNOUNCED_TEXTS = 200;

  private record Loaded(org.eclipse.lsp4j.debug.Source described, String text) {}

  private final Connection connection;
  private final boolean usesUris;
  private final Map<Source, SourceKey> keys = new WeakHashMap<>();

  /** The client's own way of writing a file's path, so that it opens no second editor for it. */
  private final Map<SourceKey, String> spellings = new HashMap<>();

  private final List<Source> texts = new ArrayList<>();
  private final Map<SourceKey, Integer> references = new HashMap<>();
  private final Map<SourceKey, Loaded> announced = new LinkedHashMap<>();
  private int announcedTexts;

  private Path folder = Path.of("").toAbsolutePath();
  private List<PathMapping> mappings = List.of();
  private Disk disk = new Disk(folder);

  Sources(Connection connection, boolean usesUris) {
    this.connection = connection;
    this.usesUris = usesUris;
  }

  /** Sets where relative paths start, and which folders go by other names. */
  public synchronized void configure(Path newFolder, List<PathMapping> newMappings) {
    folder = newFolder;
    disk = new Disk(newFolder);
    mappings = newMappings;
    spellings.clear();
  }

  /** The path in what the client wrote, which may be a {@code file:} URI. */
  public static String plainPath(String written) {
    if (!written.regionMatches(true, 0, "file:/", 0, "file:/".length())) {
      return written;
    }
    try {
      String path =
          URLDecoder.decode(written.substring("file:".length()).replace("+", "%2B"), UTF_8);
      return path.replaceFirst("^//(localhost)?/", "/").replaceFirst("^/([A-Za-z]:)", "$1");
    } catch (IllegalArgumentException malformed) {
      throw new Refusal("'" + written + "' is not a valid URI");
    }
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
    String path = plainPath(named.getPath());
    SourceKey key = new SourceKey.File(FilePaths.canonical(toRemote(path)));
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
      return describe(
          spellings.computeIfAbsent(key, unused -> toLocal(source.file(), real.path())));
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
    return describe(
        spellings.computeIfAbsent(new SourceKey.File(real), unused -> toLocal(file, real)));
  }

  /** The client's path for a source; or its name, if it is no file. */
  public synchronized String pathOf(Source source) {
    return keyOf(source) instanceof SourceKey.File
        ? plainPath(describe(source).getPath())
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

  /** Tells the client of a source, unless it has heard of it. */
  public synchronized void announce(Source source) {
    SourceKey key = keyOf(source);
    if (announced.containsKey(key)
        || Texts.isStandIn(source)
        || (key instanceof SourceKey.Text && ++announcedTexts > MAX_ANNOUNCED_TEXTS)) {
      return;
    }
    announced.put(key, new Loaded(describe(source), Texts.of(source)));
    tell(LoadedSourceEventArgumentsReason.NEW, describe(source));
  }

  public synchronized List<org.eclipse.lsp4j.debug.Source> announced() {
    return announced.values().stream().map(Loaded::described).toList();
  }

  /** The text of a file that the program has loaded, for a client that can't read it itself. */
  public synchronized String loadedText(org.eclipse.lsp4j.debug.Source named) {
    Loaded loaded = announced.get(keyOf(named));
    if (loaded == null) {
      throw new Refusal("the program has not loaded " + named.getPath());
    }
    return loaded.text;
  }

  /** For a program that starts over. */
  public synchronized void withdrawAll() {
    announced().forEach(source -> tell(LoadedSourceEventArgumentsReason.REMOVED, source));
    announced.clear();
    announcedTexts = 0;
  }

  private void tell(
      LoadedSourceEventArgumentsReason reason, org.eclipse.lsp4j.debug.Source source) {
    LoadedSourceEventArguments event = new LoadedSourceEventArguments();
    event.setReason(reason);
    event.setSource(source);
    connection.event("loadedSource", event);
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

  private static org.eclipse.lsp4j.debug.Source describe(String path) {
    org.eclipse.lsp4j.debug.Source described = new org.eclipse.lsp4j.debug.Source();
    described.setPath(path);
    described.setName(plainPath(path).replaceFirst("(?s).*[/\\\\]", ""));
    return described;
  }

  private Path toRemote(String path) {
    for (PathMapping mapping : longestFirst(Comparator.comparing(m -> m.localRoot().length()))) {
      Path mapped = mapping.toRemote(path);
      if (mapped != null) {
        return mapped;
      }
    }
    boolean hasDrive = PathMapping.isWindowsPath(path);
    return FilePaths.resolve(
        folder,
        hasDrive ? path.substring(0, 1).toUpperCase(Locale.ROOT) + path.substring(1) : path);
  }

  /** Keeps the symbolic links of the path that the script used, which the user will recognise. */
  private String toLocal(@Nullable Path written, Path real) {
    Path used = written == null ? real : written.normalize();
    Path file = FilePaths.canonical(used).equals(real) ? used : real;
    String path = FilePaths.textOf(file);
    for (PathMapping mapping :
        longestFirst(Comparator.comparing(m -> m.remoteRoot().getNameCount()))) {
      String mapped = mapping.toLocal(file);
      if (mapped != null) {
        path = mapped;
        break;
      }
    }
    return usesUris ? uriOf(path) : path;
  }

  private List<PathMapping> longestFirst(Comparator<PathMapping> byLength) {
    return mappings.stream().sorted(byLength.reversed()).toList();
  }

  private static String uriOf(String path) {
    String slashed = PathMapping.isWindowsPath(path) ? "/" + path.replace('\\', '/') : path;
    try {
      return new URI("file", "", slashed, null, null).toASCIIString();
    } catch (URISyntaxException relative) {
      return path;
    }
  }
}
