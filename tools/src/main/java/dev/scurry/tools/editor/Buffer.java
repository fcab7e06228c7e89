package dev.scurry.tools.editor;

import com.google.gson.JsonArray;
import dev.scurry.text.LineIndex;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A document that is open in an {@link Editor}. */
final class Buffer {
  private final Editor editor;
  private final Path file;
  private final String uri;
  private String text;
  private LineIndex lines;
  private int version = 1;

  Buffer(Editor editor, Path file, String text) {
    this.editor = editor;
    this.file = file;
    this.uri = file.toAbsolutePath().toUri().toString();
    this.text = text;
    this.lines = LineIndex.of(text);
    var item = Map.of("uri", uri, "languageId", "squirrel", "version", version, "text", text);
    editor.tell("textDocument/didOpen", Map.of("textDocument", item));
  }

  static String read(Path file) throws IOException {
    return SourceText.decode(Files.readAllBytes(file)).text();
  }

  Path file() {
    return file;
  }

  String text() {
    return text;
  }

  void replace(int from, int to, String replacement) {
    int start = addressable(from);
    int end = addressable(to);
    var change = Map.of("range", range(start, end), "text", replacement);
    var document = Map.of("uri", uri, "version", ++version);
    editor.tell(
        "textDocument/didChange",
        Map.of("textDocument", document, "contentChanges", List.of(change)));
    text = text.substring(0, start) + replacement + text.substring(end);
    lines = lines.edited(text, start, end);
  }

  void close() {
    editor.tell("textDocument/didClose", params());
  }

  /** Waits for the diagnostics of the present text. */
  JsonArray diagnostics() {
    return editor.diagnostics(uri, version);
  }

  /** Parameters that name this document, for the caller to add to. */
  Map<String, Object> params() {
    return new HashMap<>(Map.of("textDocument", Map.of("uri", uri)));
  }

  Map<String, Object> paramsAt(int offset) {
    Map<String, Object> params = params();
    params.put("position", position(offset));
    return params;
  }

  Map<String, Object> position(int offset) {
    return Map.of("line", lines.line(offset), "character", lines.column(offset));
  }

  Map<String, Object> range(int start, int end) {
    return Map.of("start", position(start), "end", position(end));
  }

  /** No editor puts the cursor inside a CRLF or a surrogate pair. */
  private int addressable(int offset) {
    boolean splits =
        text.startsWith("\r\n", offset - 1)
            || (offset < text.length() && Character.isLowSurrogate(text.charAt(offset)));
    return splits ? offset - 1 : offset;
  }
}
