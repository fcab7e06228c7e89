package dev.scurry.lsp.workspace;

import dev.scurry.platform.project.FolderScan;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a document across its versions. Two spellings of one file (a symbolic link, {@code
 * c%3A} for {@code C:}) are equal, but each remembers how it was spelt, because an editor
 * recognises only its own spelling.
 */
public final class DocumentId implements Comparable<DocumentId> {
  private static final Pattern UNESCAPED =
      Pattern.compile("[ \"#<>?\\[\\]^`{|}]|%(?!\\p{XDigit}{2})");

  private final String uri;
  private final @Nullable Path path;
  private final String name;

  /** The URI, with a file's links resolved. */
  private final String identity;

  private DocumentId(String uri, @Nullable Path path) {
    this(uri, path, path == null ? uri : realPath(path).toUri().toString());
  }

  private DocumentId(String uri, @Nullable Path path, String identity) {
    this.uri = uri;
    this.path = path;
    this.identity = identity;
    Path fileName = path == null ? null : path.getFileName();
    this.name = fileName == null ? uri.substring(uri.lastIndexOf('/') + 1) : fileName.toString();
  }

  public static DocumentId of(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return of(absolute, realPath(absolute));
  }

  private static DocumentId of(Path file, Path real) {
    Path absolute = file.toAbsolutePath().normalize();
    String uri = absolute.toUri().toString();
    boolean isReal = real.toString().equals(absolute.toString());
    return new DocumentId(uri, absolute, isReal ? uri : real.toUri().toString());
  }

  /** Accepts any text. What is not a file URI names a document that lives only in the editor. */
  public static DocumentId parse(String uri) {
    return new DocumentId(uri, pathOf(uri));
  }

  private static @Nullable Path pathOf(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, 5)) {
      return null;
    }
    try {
      // Editors differ in what they escape, and some name this machine.
      String local = uri.replaceFirst("(?i)^file://localhost/", "file:///");
      String escaped =
          UNESCAPED.matcher(local).replaceAll(c -> "%%%02X".formatted((int) c.group().charAt(0)));
      return Path.of(new URI(new URI(escaped).toASCIIString())).normalize();
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return null;
    }
  }

  /** It is the same before a file exists, so that saving keeps the identity. */
  static Path realPath(Path path) {
    return FolderScan.resolveLinks(path);
  }

  static List<DocumentId> allIn(FolderScan scan) {
    return scan.scripts.stream().map(script -> of(script, scan.realPathOf(script))).toList();
  }

  /** This file, at its place in the project, under the URI by which the editor knows it. */
  DocumentId spelledAs(DocumentId inEditor) {
    return new DocumentId(inEditor.uri, path);
  }

  public String uri() {
    return uri;
  }

  /** The absolute path, or null for an untitled document or one inside the jar. */
  public @Nullable Path path() {
    return path;
  }

  /** The path of a document that is known to be a file. */
  Path file() {
    return Objects.requireNonNull(path, uri);
  }

  /** The last part of the path, such as {@code player.nut}. */
  public String name() {
    return name;
  }

  /** The name without {@code .nut}. */
  public String stem() {
    return ScriptFiles.withoutExtension(name);
  }

  @Override
  public int compareTo(DocumentId other) {
    return identity.compareTo(other.identity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentId id && identity.equals(id.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return path == null ? uri : path.toString();
  }
}
