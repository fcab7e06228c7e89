package dev.scurry.lsp.workspace.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The declaration files of the standard library.
 *
 * <p>One set of files serves every dialect. A line such as {@code // dialects: 3.1 3.2} limits the
 * declaration below it, which is a doc comment and one line of code, to the releases it names. One
 * that names none is there only for a platform that asks for it.
 */
public final class LibraryDeclarations {
  private static final List<String> LIBRARIES =
      List.of("base", "delegates", "math", "string", "blob", "io", "system");

  private LibraryDeclarations() {}

  /** The text of each file by its name, with only what a dialect has. */
  public static Map<String, String> sources(Dialect dialect) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String library : LIBRARIES) {
      String name = library + ".d.nut";
      sources.put(
          name, LibraryFile.select(read(name), dialect, dialect.builtIns().hasLibrary(library)));
    }
    return sources;
  }

  /** The files of a dialect as documents, whatever the platform. */
  public static List<Document> documents(Dialect dialect) {
    return BuiltIns.of(dialect);
  }

  private static String read(String name) {
    try (InputStream in =
        LibraryDeclarations.class.getResourceAsStream("/dev/scurry/lsp/stdlib/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
