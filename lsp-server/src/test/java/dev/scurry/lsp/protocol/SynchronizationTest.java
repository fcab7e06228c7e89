package dev.scurry.lsp.protocol;

import static dev.scurry.lsp.protocol.TestClient.each;
import static dev.scurry.lsp.protocol.TestClient.json;
import static dev.scurry.lsp.protocol.TestClient.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.scurry.lsp.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 2, unit = TimeUnit.MINUTES)
class SynchronizationTest extends ServerTest {
  @Test
  void showsASyntaxErrorWhileTypingAndClearsIt() {
    client.start("{rootUri: null, capabilities: {}}");
    client.open(UNTITLED, "print(1");
    client.diagnostics(UNTITLED, "syntax");
    client.change(UNTITLED, "{range: " + range(0, 7, 0, 7) + ", text: ')'}");
    client.diagnostics(UNTITLED);
  }

  @Test
  void clearsTheDiagnosticsOfAClosedDocument() {
    client.start("{capabilities: {}}");
    client.open(UNTITLED, "print(1");
    client.diagnostics(UNTITLED, "syntax");
    client.tell("textDocument/didClose", document(UNTITLED));
    client.diagnostics(UNTITLED);
  }

  @Test
  void countsUtf16UnitsAndCrlfLines() {
    client.start("{capabilities: {}}");
    client.open(UNTITLED, "// é\r\nprint(\"😀\"); local a\r\n");
    client.change(UNTITLED, "{range: " + range(1, 19, 1, 20) + ", text: 'abc'}");
    JsonObject published =
        client.next("textDocument/publishDiagnostics", params -> params.toString().contains("abc"));
    JsonObject unused = published.getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertThat(unused.get("range")).isEqualTo(json(range(1, 19, 1, 22)));
  }

  @Test
  void appliesSeveralChangesInOrderWithAndWithoutRanges() {
    client.start("{capabilities: {}}");
    client.open(UNTITLED, "function old() {}");
    client.change(
        UNTITLED,
        "{text: 'function a() {}'}, {range: %s, text: 'function b() {}\\n'}, {range: %s, text: 'c'}"
            .formatted(range(0, 0, 0, 0), range(1, 9, 1, 10)));
    client.change(UNTITLED, "{range: " + range(50, 0, 60, 0) + ", text: ' function d() {}'}");
    assertThat(symbols(UNTITLED)).containsExactly("b", "c", "d");
  }

  @Test
  void answersInTheClientsOwnSpellingOfAUri() {
    client.start("{rootUri: 'file:///c%3A/my%20game', capabilities: {}}");
    String uri = "file:///c%3A/my%20game/main.nut";
    client.open(uri, "function f() { print(1 }");
    client.diagnostics(uri, "syntax");
    assertThat(symbols("file:///c:/my game/main.nut")).containsExactly("f");
  }

  @Test
  void indexesSeveralFoldersAndFollowsTheirChanges() throws IOException {
    Fixture.write(
        folder,
        "//- /a/x.nut\nclass InA {}\n//- /b/x.nut\nclass InB {}\n//- /c/x.nut\nclass InC {}");
    client.start(
        "{workspaceFolders: [{uri: '%s', name: a}, {uri: '%s', name: b}], capabilities: {}}"
            .formatted(uri("a"), uri("b")));
    awaitSymbols("InA", "InB");
    client.tell(
        "workspace/didChangeWorkspaceFolders",
        "{event: {added: [{uri: '%s', name: c}], removed: [{uri: '%s', name: a}]}}"
            .formatted(uri("c"), uri("a")));
    awaitSymbols("InB", "InC");
  }

  @Test
  void followsFilesThatChangeOnDisk() throws IOException {
    Fixture.write(folder, "//- /lib/a.nut\nclass A {}");
    client.startIn(folder, "workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}");
    assertThat(client.next("client/registerCapability", params -> true).toString())
        .contains("**/*.nut");
    client.changedOnDisk(Files.writeString(folder.resolve("lib/a.nut"), "class B {}"));
    awaitSymbols("B");
    client.changedOnDisk(Files.writeString(folder.resolve("c.nut"), "class C {}"));
    awaitSymbols("B", "C");
    Files.delete(folder.resolve("lib/a.nut"));
    Files.delete(folder.resolve("lib"));
    client.changedOnDisk(folder.resolve("lib"));
    awaitSymbols("C");
  }

  @Test
  void unsavedTextHidesTheFileUntilItIsClosed() throws IOException {
    Fixture.write(folder, "class Saved {}");
    client.startIn(folder, "");
    client.open(uri("main.nut"), "class Unsaved {}");
    assertThat(workspaceSymbols()).containsExactly("Unsaved");
    client.tell("textDocument/didClose", document(uri("main.nut")));
    assertThat(workspaceSymbols()).containsExactly("Saved");
  }

  @Test
  void aFileOpenedThroughALinkIsTheSameFile() throws IOException {
    Fixture.write(folder, "//- /real/main.nut\nclass Saved {}");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
    client.startIn(folder.resolve("real"), "");
    client.open(uri("link/main.nut"), "class Unsaved {}");
    assertThat(workspaceSymbols()).containsExactly("Unsaved");
  }

  @Test
  void followsScurryJsonAsItIsCreatedBrokenAndDeleted() throws IOException {
    client.startIn(folder, "");
    client.open(uri("main.nut"), "print(@() 1)");
    client.diagnostics(uri("main.nut"));
    Path settings = folder.resolve("scurry.json");
    client.changedOnDisk(Files.writeString(settings, "{\"dialect\": \"2\"}"));
    client.diagnostics(uri("main.nut"), "syntax");

    client.changedOnDisk(Files.writeString(settings, "{\n  \"dialect\": \"4\"}"));
    JsonArray faults = client.diagnostics(uri("scurry.json"), "configuration");
    assertThat(faults.get(0).getAsJsonObject().get("range")).isEqualTo(json(range(1, 2, 1, 11)));
    client.diagnostics(uri("main.nut"));

    Files.delete(settings);
    client.changedOnDisk(settings);
    client.diagnostics(uri("scurry.json"));
  }

  @Test
  void announcesTheDialectAndKeepsItWhileTheTextIsBroken() {
    client.start("{initializationOptions: {dialectStatus: true}, capabilities: {}}");
    client.open(UNTITLED, "t <- delegate {} : {}\n");
    assertThat(client.next("scurry/dialect", params -> true))
        .isEqualTo(json("{uri: '" + UNTITLED + "', dialect: '2.2', configured: false}"));
    client.change(UNTITLED, "{range: " + range(1, 0, 1, 0) + ", text: 'print('}");
    client.diagnostics(UNTITLED, "syntax");
    assertThat(client.otherMethods()).noneMatch(method -> method.contains("dialect"));
    client.change(UNTITLED, "{text: 'print(@() 1)'}");
    assertThat(client.next("scurry/dialect", params -> true).get("dialect").getAsString())
        .isEqualTo("3.2");
  }

  @Test
  void anOpenFileTakesItsProjectsDialectOnceThatIsIndexed() throws IOException {
    Fixture.write(folder, "//- /old.nut\nt <- delegate {} : {}");
    client.start(
        "{rootUri: '%s', initializationOptions: {dialectStatus: true}, capabilities: {}}"
            .formatted(uri("")));
    client.open(uri("new.nut"), "print(1)");
    client.next("scurry/dialect", params -> params.get("dialect").getAsString().equals("2.2"));
  }

  @Test
  void aFileThatIsOpenedBrokenKeepsTheDialectItWasSavedIn() throws IOException {
    Fixture.write(folder, "t <- delegate {} : {}");
    client.start(
        "{rootUri: '%s', initializationOptions: {dialectStatus: true}, capabilities: {}}"
            .formatted(uri("")));
    client.open(uri("main.nut"), "print(");
    client.next("scurry/dialect", params -> params.get("dialect").getAsString().equals("2.2"));
  }

  @Test
  void saysOnceThatItSkipsAFile() throws IOException {
    Fixture.write(folder, "class A {}\n//- /binary.nut\nx\0y");
    client.startIn(folder, "");
    assertThat(client.next("window/logMessage", params -> true).toString()).contains("binary.nut");
    client.changedOnDisk(Files.writeString(folder.resolve("main.nut"), "class B {}"));
    awaitSymbols("B");
    assertThat(client.otherMethods()).noneMatch(method -> method.contains("logMessage"));
  }

  @Test
  void aLongFileShowsItsOwnFaultsBeforeThoseThatNeedTypes() {
    client.startIn(folder, "");
    client.open(UNTITLED, "local spare; [].apend(1)\n" + "print(1)\n".repeat(15_000));
    assertThat(client.diagnostics(UNTITLED, "unused-local")).hasSize(1);
    assertThat(client.diagnostics(UNTITLED, "unused-local", "unknown-member")).hasSize(2);
  }

  @Test
  void skipsAHugeDocumentUntilItShrinks() {
    client.start("{capabilities: {}}");
    client.open(UNTITLED, "class A {}\n" + "//".repeat(6 << 20));
    assertThat(each(client.diagnostics(UNTITLED, "skipped-file"), "message"))
        .containsExactly("file skipped: it is larger than 10 MB");
    client.change(UNTITLED, "{range: " + range(1, 0, 2, 0) + ", text: ''}");
    assertThat(symbols(UNTITLED)).containsExactly("A");
  }

  @Test
  void asksNothingOfAClientThatAdvertisesNothing() throws IOException {
    Fixture.write(folder, "local unused");
    client.start("{rootUri: '" + uri("") + "', capabilities: {}}");
    client.open(uri("main.nut"), "local unused");
    assertThat(client.diagnostics(uri("main.nut"), "unused-local").toString())
        .doesNotContain("tags");
    assertThat(client.otherMethods()).allMatch(method -> method.contains("publishDiagnostics"));
  }

  private List<String> symbols(String uri) {
    return each(client.result("textDocument/documentSymbol", document(uri)), "name");
  }

  private List<String> workspaceSymbols() {
    return each(client.result("workspace/symbol", "{query: ''}"), "name").stream()
        .sorted()
        .toList();
  }

  private void awaitSymbols(String... names) {
    while (!workspaceSymbols().equals(List.of(names))) {
      Thread.onSpinWait();
    }
  }
}
