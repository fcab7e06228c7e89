package dev.scurry.lsp.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The declaration files of the standard library.
 *
 * <p>One set of files serves every dialect. A line such as {@code // dialects: 3.1 3.2} limits the
 * declaration below it, which is a doc comment and one line of code, to the dialects it names.
 */
public final class StandardLibrary {
  private static final List<String> LIBRARIES =
      List.of("base", "delegates", "math", "string", "blob", "io", "system");
  private static final String MARKER = "// dialects:";

  private StandardLibrary() {}

  /** The text of each file by its name, with only what a dialect such as "3.1" has. */
  public static Map<String, String> sources(String dialect) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String library : LIBRARIES) {
      String name = library + ".d.nut";
      sources.put(name, select(read(name), dialect));
    }
    return sources;
  }

  private static String select(String text, String dialect) {
    StringBuilder selected = new StringBuilder();
    boolean owesBlankLine = false;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      if (line.isEmpty()) {
        owesBlankLine = true;
      } else if (!line.strip().startsWith(MARKER)) {
        selected.append(owesBlankLine && !line.equals("}") ? "\n" : "").append(line).append('\n');
        owesBlankLine = false;
      } else if (!line.contains(dialect)) {
        skipDeclaration(lines);
      }
    }
    return selected.toString();
  }

  private static void skipDeclaration(Iterator<String> lines) {
    String line;
    do {
      line = lines.next().strip();
    } while (line.startsWith("/*") || line.startsWith("*"));
  }

  private static String read(String name) {
    try (InputStream in =
        StandardLibrary.class.getResourceAsStream("/dev/scurry/lsp/stdlib/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
