package dev.scurry.tools.editor;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scurry.tools.harness.Timings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Sends any of the server's requests at a place, and keeps their timings and their failures. */
final class Requests {
  static final List<String> AT_A_PLACE =
      List.of(
          "completion",
          "hover",
          "signatureHelp",
          "definition",
          "typeDefinition",
          "implementation",
          "references",
          "documentHighlight",
          "prepareRename",
          "rename",
          "prepareCallHierarchy",
          "prepareTypeHierarchy",
          "selectionRange",
          "codeAction",
          "inlayHint",
          "inlineValue",
          "semanticTokens/range",
          "rangeFormatting");
  static final List<String> OF_A_DOCUMENT =
      List.of(
          "documentSymbol",
          "foldingRange",
          "documentLink",
          "semanticTokens/full",
          "formatting",
          "symbol");
  static final List<String> ALL =
      Stream.concat(AT_A_PLACE.stream(), OF_A_DOCUMENT.stream()).toList();

  /** About a screenful. */
  private static final int RANGE_LENGTH = 2000;

  private final Map<String, Timings> timings = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();

  /** Also sends the requests that follow from the answer, such as a hierarchy's next level. */
  void send(String name, Editor editor, Buffer buffer, int offset) {
    String method = (name.equals("symbol") ? "workspace/" : "textDocument/") + name;
    try {
      JsonElement answer = timed(editor, method, params(buffer, offset));
      if (answer instanceof JsonObject list
          && list.get("items") instanceof JsonArray items
          && !items.isEmpty()) {
        timed(editor, "completionItem/resolve", items.get(0));
      } else if (answer instanceof JsonArray items && !items.isEmpty()) {
        for (String next : followers(name)) {
          timed(editor, next, Map.of("item", items.get(0)));
        }
      }
    } catch (CompletionException failure) {
      if (!isRefusedRename(name, failure)) {
        failures.add(
            method
                + " at "
                + buffer.file()
                + " "
                + buffer.position(offset)
                + ": "
                + failure.getCause());
      }
    }
  }

  int count() {
    return timings.values().stream().mapToInt(Timings::count).sum();
  }

  List<String> failures() {
    return failures;
  }

  void printTimings() {
    System.out.printf(
        "%-36s %8s %10s %10s %10s%n", "request", "count", "median ms", "99th", "slowest");
    timings.forEach(
        (method, all) ->
            System.out.printf(
                "%-36s %8d %10.1f %10.1f %10.1f%n",
                method, all.count(), all.median(), all.percentile(99), all.max()));
  }

  private JsonElement timed(Editor editor, String method, Object params) {
    long start = System.nanoTime();
    try {
      return editor.ask(method, params);
    } finally {
      timings.computeIfAbsent(method, unused -> new Timings()).addSince(start);
    }
  }

  /** One set of parameters serves every request, as each ignores those of the others. */
  private static Map<String, Object> params(Buffer buffer, int offset) {
    String text = buffer.text();
    Map<String, Object> range =
        buffer.range(offset, Math.min(text.length(), offset + RANGE_LENGTH));
    Map<String, Object> params = buffer.paramsAt(offset);
    params.put("positions", List.of(buffer.position(offset)));
    params.put("range", range);
    params.put("newName", "renamedByTheBenchmark");
    params.put("query", text.substring(offset, Math.min(text.length(), offset + 3)));
    params.put("options", Map.of("tabSize", 4, "insertSpaces", true));
    params.put(
        "context",
        Map.of(
            "triggerKind",
            1,
            "includeDeclaration",
            true,
            "diagnostics",
            List.of(),
            "frameId",
            1,
            "stoppedLocation",
            range));
    return params;
  }

  private static List<String> followers(String name) {
    return switch (name) {
      case "prepareCallHierarchy" ->
          List.of("callHierarchy/incomingCalls", "callHierarchy/outgoingCalls");
      case "prepareTypeHierarchy" -> List.of("typeHierarchy/supertypes", "typeHierarchy/subtypes");
      default -> List.of();
    };
  }

  private static boolean isRefusedRename(String name, CompletionException failure) {
    return (name.equals("rename") || name.equals("prepareRename"))
        && failure.getCause() instanceof ResponseErrorException error
        && error.getResponseError().getCode() == ResponseErrorCode.RequestFailed.getValue();
  }
}
