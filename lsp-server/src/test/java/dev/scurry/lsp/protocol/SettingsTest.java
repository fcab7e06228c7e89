package dev.scurry.lsp.protocol;

import static dev.scurry.lsp.protocol.TestClient.at;
import static dev.scurry.lsp.protocol.TestClient.each;
import static dev.scurry.lsp.protocol.TestClient.json;
import static dev.scurry.lsp.protocol.TestClient.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the server does unasked, and the settings that govern it. */
class SettingsTest extends ServerTest {
  @Test
  void followsTheProblemsOfClosedFiles() throws IOException {
    Fixture.write(folder, "//- /lib.nut\nfunction f(a) {}\n//- /use.nut\nlocal unused = 1\nf()");
    client.startIn(folder, "");
    client.diagnostics(uri("use.nut"), "argument-count");

    Files.writeString(folder.resolve("lib.nut"), "function f() {}");
    client.changedOnDisk(folder.resolve("lib.nut"));
    client.diagnostics(uri("use.nut"));
  }

  @Test
  void clearsTheProblemsOfADeletedFile() throws IOException {
    Fixture.write(folder, "f(");
    client.startIn(folder, "");
    client.diagnostics(uri("main.nut"), "syntax");

    Files.delete(folder.resolve("main.nut"));
    client.changedOnDisk(folder.resolve("main.nut"));
    client.diagnostics(uri("main.nut"));
  }

  @Test
  void stopsCheckingClosedFilesWhenTold() throws IOException {
    Fixture.write(folder, "f(");
    client.startIn(folder, "");
    client.diagnostics(uri("main.nut"), "syntax");

    configure("checkClosedFiles: false");
    client.diagnostics(uri("main.nut"));
  }

  @Test
  void showsTheHintsThatAreWanted() {
    client.start("{capabilities: {}, initializationOptions: {inlayHints: {localTypes: false}}}");
    client.open(UNTITLED, "function f(a, b, c) { return 1 }\nlocal b = f(1, 2, 3)\nf(1, b, b)");
    assertThat(hints()).containsExactly("a:", "b:", "c:", "a:");

    configure("inlayHints: {parameterNames: none}");
    assertThat(hints()).containsExactly(": integer");

    configure("inlayHints: {parameterNames: all, localTypes: false}");
    assertThat(hints()).containsExactly("a:", "b:", "c:", "a:", "c:");
  }

  @Test
  void linesALabelUpAsItIsTyped() {
    client.start("{capabilities: {}}");
    client.open(UNTITLED, "switch (a) {\n  case 1:\n    break\n    case 2:\n}");
    String typed = "{" + at(UNTITLED, 3, 11) + ", ch: ':', options: {}}";
    assertThat(client.result("textDocument/onTypeFormatting", typed))
        .isEqualTo(json("[{range: " + range(3, 0, 3, 4) + ", newText: '  '}]"));
  }

  @Test
  void addsArgumentsOnlyToANameThatIsStillBeingTyped() {
    client.start(
        "{capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}}");
    client.open(UNTITLED, "function greet(who) {}\nlocal f = greet");
    assertThat(completionsAt(13)).contains("greet(${1:who})");
    assertThat(completionsAt(15)).contains("greet").doesNotContain("greet(");

    configure("completion: {callArguments: false}");
    assertThat(completionsAt(13)).contains("greet").doesNotContain("greet(");
  }

  private String completionsAt(int column) {
    return client.result("textDocument/completion", "{" + at(UNTITLED, 1, column) + "}").toString();
  }

  private void configure(String settings) {
    client.tell("workspace/didChangeConfiguration", "{settings: {scurry: {" + settings + "}}}");
  }

  private List<String> hints() {
    String all = "{textDocument: {uri: '%s'}, range: %s}".formatted(UNTITLED, range(0, 0, 9, 0));
    return each(client.result("textDocument/inlayHint", all), "label");
  }
}
