package dev.scurry.lsp.protocol;

import static dev.scurry.lsp.protocol.TestClient.at;
import static dev.scurry.lsp.protocol.TestClient.each;
import static dev.scurry.lsp.protocol.TestClient.json;
import static dev.scurry.lsp.protocol.TestClient.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scurry.lsp.Fixture;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The shape of each answer on the wire, for a bare client and for a capable one. */
class RequestsTest extends ServerTest {
  private static final String LIBRARY =
      """
      //- /lib.nut
      class Thing {}
      class Door extends Thing {
        /** Opens <b>wide</b>. */
        function open(speed, noise) {}
      }
      """;

  private String main;

  @Test
  void completesAMemberAndDescribesItOnRequest() throws IOException {
    start(
        "textDocument: {completion: {completionItem: {documentationFormat: [markdown]}}}",
        "Door().");
    JsonObject first = first(complete(0, 7));
    assertThat(first.get("label").getAsString()).isEqualTo("open");
    JsonObject resolved =
        client.result("completionItem/resolve", first.toString()).getAsJsonObject();
    assertThat(resolved.get("detail").getAsString()).contains("open(speed, noise)");
    assertThat(resolved.get("documentation"))
        .isEqualTo(json("{kind: markdown, value: 'Opens \\\\<b\\\\>wide\\\\</b\\\\>.'}"));
  }

  @Test
  void marksGuesses() throws IOException {
    start(
        "textDocument: {completion: {completionItem: {labelDetailsSupport: true}}}",
        "function f(x) { x.open(1, 2); x. }");
    assertThat(first(complete(0, 32)).get("labelDetails"))
        .isEqualTo(json("{detail: '(speed, noise)', description: guess}"));
  }

  @Test
  void offersSnippetsOnlyToAClientThatTakesThem() throws IOException {
    start("", "forea");
    assertThat(complete(0, 5).toString()).contains("foreach").doesNotContain("${");
  }

  @Test
  void expandsSnippetsForOneThatDoes() throws IOException {
    start("textDocument: {completion: {completionItem: {snippetSupport: true}}}", "forea");
    assertThat(complete(0, 5).toString()).contains("${", "\"insertTextFormat\":2");
  }

  @Test
  void aBareClientGetsPlainTextLocationsAndFlatSymbols() throws IOException {
    start("", "Door().open(1, 2)");
    assertThat(ask("hover", 0, 8).getAsJsonObject().getAsJsonObject("contents").toString())
        .contains("plaintext", "Opens <b>wide</b>.");
    assertThat(first(ask("definition", 0, 8)))
        .isEqualTo(json("{uri: '%s', range: %s}".formatted(uri("lib.nut"), range(3, 11, 3, 15))));
    assertThat(ask("signatureHelp", 0, 15).toString())
        .contains("{\"label\":\"noise: integer\"}", "\"activeParameter\":1");
    assertThat(each(client.result("textDocument/documentSymbol", document(uri("lib.nut"))), "name"))
        .containsExactly("Thing", "Door", "open");
  }

  @Test
  void aCapableClientGetsMarkdownLinksAndATree() throws IOException {
    start(
        """
        textDocument: {hover: {contentFormat: [markdown]}, definition: {linkSupport: true},
          documentSymbol: {hierarchicalDocumentSymbolSupport: true},
          signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}}}
        """,
        "Door().open(1, 2)");
    assertThat(ask("hover", 0, 8).toString()).contains("```squirrel").doesNotContain("<b>");
    assertThat(first(ask("definition", 0, 8)).get("targetRange"))
        .isEqualTo(json(range(3, 2, 3, 32)));
    assertThat(ask("signatureHelp", 0, 15).toString()).contains("{\"label\":[");
    assertThat(each(client.result("textDocument/documentSymbol", document(uri("lib.nut"))), "name"))
        .containsExactly("Thing", "Door");
  }

  @Test
  void aBuiltInDefinitionIsAFileThatAnEditorCanOpen() throws IOException {
    start("", "print(1)");
    Path file = Path.of(URI.create(first(ask("definition", 0, 1)).get("uri").getAsString()));
    assertThat(Files.readString(file)).contains("function print(");
  }

  @Test
  void findsReferencesWithOrWithoutTheDeclaration() throws IOException {
    start("", "Door().open(1, 2)");
    String request = "{" + at(main, 0, 8) + ", context: {includeDeclaration: %s}}";
    assertThat(each(client.result("textDocument/references", request.formatted(true)), "uri"))
        .containsExactly(uri("lib.nut"), main);
    assertThat(each(client.result("textDocument/references", request.formatted(false)), "uri"))
        .containsExactly(main);
    assertThat(each(ask("documentHighlight", 0, 8), "kind")).containsExactly("2");
  }

  @Test
  void renamesWithVersionsAndExplainsARefusal() throws IOException {
    start("workspace: {workspaceEdit: {documentChanges: true}}", "Door().open(1, 2); print(1)");
    assertThat(ask("prepareRename", 0, 8)).isEqualTo(json(range(0, 7, 0, 11)));
    JsonArray changes =
        client
            .result("textDocument/rename", "{" + at(main, 0, 8) + ", newName: shut}")
            .getAsJsonObject()
            .getAsJsonArray("documentChanges");
    assertThat(changes)
        .extracting(change -> change.getAsJsonObject().get("textDocument"))
        .containsExactly(
            json("{uri: '" + uri("lib.nut") + "', version: null}"),
            json("{uri: '" + main + "', version: 1}"));
    assertThat(client.error("textDocument/prepareRename", "{" + at(main, 0, 20) + "}"))
        .isEqualTo(
            json("{code: -32803, message: \"Cannot rename 'print' safely: it is built in.\"}"));
  }

  @Test
  void asksAboutAStringThatMayNameTheFunction() throws IOException {
    start(
        "workspace: {workspaceEdit: {documentChanges: true, changeAnnotationSupport: {}}}",
        "Door().open(1, 2)\nHost(\"open\")");
    JsonObject edit =
        client
            .result("textDocument/rename", "{" + at(main, 0, 8) + ", newName: shut}")
            .getAsJsonObject();
    assertThat(edit.get("documentChanges").toString())
        .containsOnlyOnce("\"annotationId\":\"Strings that spell the name\"");
    assertThat(edit.get("changeAnnotations").toString()).contains("\"needsConfirmation\":true");
  }

  @Test
  void listsThePlacesForAClientThatCannotAsk() throws IOException {
    start("", "Door().open(1, 2)\nHost(\"open\")");
    assertThat(
            client
                .error("textDocument/rename", "{" + at(main, 0, 8) + ", newName: shut}")
                .toString())
        .contains("main.nut, line 2");
  }

  @Test
  void walksTheHierarchies() throws IOException {
    start("", "function go() { Door().open(1, 2) }");
    String open = "{item: " + first(ask("prepareCallHierarchy", 0, 24)) + "}";
    JsonObject caller = first(client.result("callHierarchy/incomingCalls", open));
    assertThat(caller.get("fromRanges")).isEqualTo(json("[" + range(0, 23, 0, 27) + "]"));
    assertThat(
            client
                .result("callHierarchy/outgoingCalls", "{item: " + caller.get("from") + "}")
                .getAsJsonArray())
        .hasSize(2);
    String door = "{item: " + first(ask("prepareTypeHierarchy", 0, 17)) + "}";
    JsonObject thing = first(client.result("typeHierarchy/supertypes", door));
    assertThat(each(client.result("typeHierarchy/subtypes", "{item: " + thing + "}"), "name"))
        .containsExactly("Door");
  }

  @Test
  void encodesSemanticTokensByItsLegend() {
    JsonObject legend =
        client
            .start("{capabilities: {}}")
            .getAsJsonObject("semanticTokensProvider")
            .getAsJsonObject("legend");
    assertThat(legend.toString()).contains("enumMember", "defaultLibrary");
    int variable = legend.getAsJsonArray("tokenTypes").asList().indexOf(json("variable"));
    client.open(UNTITLED, "local ab\n  ab = ab");
    assertThat(client.result("textDocument/semanticTokens/full", document(UNTITLED)))
        .isEqualTo(json("{data: [0,6,2,%1$d,1, 1,2,2,%1$d,0, 0,5,2,%1$d,0]}".formatted(variable)));
  }

  @Test
  void givesHintsInlineValuesLinksAndFolds() throws IOException {
    start("", "local n = dofile(\"lib.nut\")\nif (n) {\n  Door().open(1, n)\n}");
    String all =
        "{textDocument: {uri: '%s'}, range: %s, context: {frameId: 1, stoppedLocation: %s}}"
            .formatted(main, range(0, 0, 9, 0), range(1, 0, 1, 0));
    assertThat(each(client.result("textDocument/inlayHint", all), "label"))
        .containsExactly("speed:");
    assertThat(each(client.result("textDocument/inlineValue", all), "variableName"))
        .containsExactly("n", "n");
    assertThat(each(client.result("textDocument/documentLink", all), "target"))
        .containsExactly(uri("lib.nut"));
    assertThat(client.result("textDocument/foldingRange", all))
        .isEqualTo(json("[{startLine: 1, endLine: 2}]"));
  }

  @Test
  void fixesAndFormats() throws IOException {
    start("", "[].apend(1)\nif (x) {\nf()\n}");
    String request =
        "{textDocument: {uri: '%s'}, range: %s, context: {diagnostics: []}, options: {tabSize: 3, insertSpaces: true}}"
            .formatted(main, range(0, 4, 0, 4));
    JsonElement fix =
        first(client.result("textDocument/codeAction", request))
            .getAsJsonObject("edit")
            .getAsJsonObject("changes")
            .get(main);
    assertThat(fix).isEqualTo(json("[{range: " + range(0, 3, 0, 8) + ", newText: append}]"));
    assertThat(each(client.result("textDocument/formatting", request), "newText"))
        .containsExactly("   ");
    assertThat(client.result("textDocument/rangeFormatting", request).getAsJsonArray()).isEmpty();
  }

  @Test
  void saysWhyItDoesNotFormat() throws IOException {
    start("", "a=1\nf(");
    String request = "{textDocument: {uri: '%s'}, options: {tabSize: 2, insertSpaces: true}}";
    assertThat(client.result("textDocument/formatting", request.formatted(main)))
        .isEqualTo(json("[]"));
    assertThat(client.next("window/showMessage", params -> true).get("message").getAsString())
        .isEqualTo("main.nut was not formatted: line 2 has a syntax error.");
  }

  @Test
  void anEditInOneFileUpdatesTheDiagnosticsOfAnother() throws IOException {
    start("", "Door().open(1, 2)");
    client.diagnostics(main);
    client.open(uri("lib.nut"), "class Door { function open() {} }");
    assertThat(client.diagnostics(main, "argument-count")).hasSize(1);
  }

  private void start(String capabilities, String text) throws IOException {
    Fixture.write(folder, LIBRARY);
    client.startIn(folder, capabilities);
    main = uri("main.nut");
    client.open(main, text);
  }

  private JsonElement ask(String request, int line, int character) {
    return client.result("textDocument/" + request, "{" + at(main, line, character) + "}");
  }

  private JsonElement complete(int line, int character) {
    return ask("completion", line, character).getAsJsonObject().get("items");
  }

  private static JsonObject first(JsonElement array) {
    return array.getAsJsonArray().get(0).getAsJsonObject();
  }
}
