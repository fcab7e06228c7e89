package dev.scurry.lsp;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A project written as one string. {@code $0} marks the cursor. A line such as {@code //-
 * /lib/a.nut} or {@code //- /scurry.json} starts another file; text before any is {@code main.nut}.
 */
public final class Fixture {
  /** The files of a platform whose loaders make objects of scripts. They go after the others. */
  public static final String OBJECT_LOADERS =
      """

      //- /scurry.json
      { "platform": "game" }
      //- /game/platform.json
      { "loaders": { "new": { "role": "object" }, "hook": { "role": "hooks" },
                     "inherit": { "role": "inherits", "merges": ["m"] } } }
      """;

  private static final String CURSOR = "$0";
  private static final String HEADER = "//- /";

  private final Path root;
  private final Project project;
  private final String current;
  private final int offset;

  private Fixture(Path root, Project project, String current, int offset) {
    this.root = root;
    this.project = project;
    this.current = current;
    this.offset = offset;
  }

  public static Fixture of(String text) {
    Map<String, String> files = split(text);
    String current =
        files.keySet().stream()
            .filter(name -> name.endsWith(".nut"))
            .max(Comparator.comparing(name -> files.get(name).contains(CURSOR)))
            .orElseThrow();
    try {
      Path root = Files.createTempDirectory("scurry-fixture");
      try {
        write(root, text.replace(CURSOR, ""));
        Project project = Selection.read(List.of(root)).get(0).project();
        return new Fixture(root, project, current, files.get(current).indexOf(CURSOR));
      } finally {
        delete(root);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A fixture whose scurry.json sets the dialect. */
  public static Fixture in(String dialect, String text) {
    return of(text + "\n" + HEADER + "scurry.json\n{\"dialect\": \"" + dialect + "\"}");
  }

  /** Saves the files of a fixture's text below a folder. */
  public static void write(Path folder, String text) throws IOException {
    for (Map.Entry<String, String> file : split(text).entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  public Project project() {
    return project;
  }

  /** The file with the cursor, or else the first. */
  public Document document() {
    return document(current);
  }

  /** The file at a path such as {@code lib/a.nut}. */
  public Document document(String path) {
    return project.documents().stream()
        .filter(document -> pathOf(document).equals(path))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no file " + path));
  }

  public int offset() {
    if (offset < 0) {
      throw new AssertionError("the fixture has no " + CURSOR);
    }
    return offset;
  }

  /** The path below the fixture's root, or the name of a built-in file. */
  public String pathOf(Document document) {
    Path path = document.id().path();
    return path == null
        ? document.id().name()
        : root.relativize(path).toString().replace('\\', '/');
  }

  /** A place as its line of code, with the span in «», after the file's name if that is another. */
  public String show(Document document, Span span) {
    int line = document.lines().line(span.start());
    int lineEnd = document.lines().lineEnd(document.lines().line(span.end()));
    String text = document.text();
    String marked =
        text.substring(document.lines().lineStart(line), span.start())
            + "«"
            + text.substring(span.start(), span.end())
            + "»"
            + text.substring(span.end(), Math.max(span.end(), lineEnd));
    return (document == document() ? "" : pathOf(document) + ": ") + marked.strip();
  }

  public static String apply(Document document, List<Edit> edits) {
    return Edit.applyAll(document.text(), edits);
  }

  private static Map<String, String> split(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    String[] parts = text.split("(?:\\A|\\n)" + HEADER, -1);
    if (!text.startsWith(HEADER)) {
      files.put("main.nut", parts[0]);
    }
    for (int i = 1; i < parts.length; i++) {
      String[] nameAndText = parts[i].split("\n", 2);
      files.put(nameAndText[0].strip(), nameAndText.length == 2 ? nameAndText[1] : "");
    }
    return files;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
