package dev.scurry.lsp.checks;

import com.google.gson.stream.JsonWriter;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.concurrent.Parallel;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.lsp.workspace.settings.PlatformChoice;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.text.LineIndex;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The diagnostics of files and folders, in the two forms that {@code scurry check} prints. */
public record Report(List<Entry> entries, int fileCount) {
  private static final int FEWEST_BATCHES = 8;

  /** Lines and columns count from 1. */
  public record Entry(
      Path file, int line, int column, int endLine, int endColumn, Diagnostic diagnostic) {}

  /** Files are named as the caller named them, or by the folder that the caller named. */
  public static Report on(List<Path> paths, @Nullable PlatformChoice platform) {
    List<Entry> entries = new ArrayList<>();
    int fileCount = 0;
    for (Selection selection : Selection.read(paths, platform)) {
      Project project = selection.project();
      Configuration settings = project.configuration();
      if (settings.file() != null) {
        Path file = asGiven(settings.file(), paths);
        entries.addAll(entries(file, LineIndex.of(settings.text()), Checker.check(settings)));
      }
      Checker.prepare(project);
      Parallel.mapLargestFirst(
              batchesOf(selection.documents()),
              Report::sizeOf,
              batch -> check(project, batch, paths))
          .forEach(entries::addAll);
      fileCount += selection.documents().size();
    }
    return new Report(entries, fileCount);
  }

  public boolean hasErrors() {
    return entries.stream().anyMatch(entry -> entry.diagnostic().severity() == Severity.ERROR);
  }

  public void writeText(Writer out) throws IOException {
    for (Entry entry : entries) {
      Diagnostic found = entry.diagnostic();
      out.write(entry.file() + ":" + entry.line() + ":" + entry.column() + ": ");
      out.write(found.severity().label() + ": " + printable(found.message()));
      out.write(" [" + found.code().id() + "]" + System.lineSeparator());
    }
  }

  public void writeJson(Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginArray();
    for (Entry entry : entries) {
      json.beginObject();
      json.name("file").value(entry.file().toString());
      json.name("line").value(entry.line());
      json.name("column").value(entry.column());
      json.name("endLine").value(entry.endLine());
      json.name("endColumn").value(entry.endColumn());
      json.name("severity").value(entry.diagnostic().severity().label());
      json.name("code").value(entry.diagnostic().code().id());
      json.name("message").value(entry.diagnostic().message());
      json.endObject();
    }
    json.endArray();
    out.write(System.lineSeparator());
  }

  /** Messages quote the script, which must not be able to drive the terminal. */
  private static String printable(String message) {
    StringBuilder text = new StringBuilder(message.length());
    message.chars().forEach(c -> text.append(Character.isISOControl(c) ? ' ' : (char) c));
    return text.toString();
  }

  /** They don't depend on the number of cores, and so neither does the report. */
  private static List<List<Document>> batchesOf(List<Document> documents) {
    int size = Math.min(Batch.SIZE, documents.size() / FEWEST_BATCHES + 1);
    List<List<Document>> batches = new ArrayList<>();
    for (int first = 0; first < documents.size(); first += size) {
      batches.add(documents.subList(first, Math.min(documents.size(), first + size)));
    }
    return batches;
  }

  private static long sizeOf(List<Document> batch) {
    return batch.stream().mapToLong(document -> document.text().length()).sum();
  }

  private static List<Entry> check(Project project, List<Document> documents, List<Path> paths) {
    Batch batch = new Batch();
    List<Entry> entries = new ArrayList<>();
    for (Document document : documents) {
      List<Diagnostic> found = batch.check(project, document);
      if (!found.isEmpty()) {
        Path file = Objects.requireNonNull(document.id().path());
        entries.addAll(entries(asGiven(file, paths), document.lines(), found));
      }
    }
    return entries;
  }

  private static List<Entry> entries(Path file, LineIndex lines, List<Diagnostic> diagnostics) {
    List<Entry> entries = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      int start = diagnostic.span().start();
      int end = diagnostic.span().end();
      entries.add(
          new Entry(
              file,
              lines.line(start) + 1,
              lines.column(start) + 1,
              lines.line(end) + 1,
              lines.column(end) + 1,
              diagnostic));
    }
    return entries;
  }

  private static Path asGiven(Path file, List<Path> paths) {
    for (Path given : paths) {
      Path absolute = given.toAbsolutePath().normalize();
      if (file.startsWith(absolute)) {
        return given.resolve(absolute.relativize(file)).normalize();
      }
    }
    return file;
  }
}
