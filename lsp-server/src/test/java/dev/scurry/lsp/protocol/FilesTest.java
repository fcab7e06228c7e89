package dev.scurry.lsp.protocol;

import static dev.scurry.lsp.protocol.TestClient.at;
import static dev.scurry.lsp.protocol.TestClient.json;
import static dev.scurry.lsp.protocol.TestClient.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.gson.JsonObject;
import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.ScriptFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people have them: changed behind the editor's back, linked, and oddly named. */
class FilesTest extends ServerTest {
  @Test
  void renamesInClosedFilesAsTheyAreOnDisk() throws IOException {
    Fixture.write(folder, "//- /a.nut\nhello();  \n//- /gone.nut\nhello()");
    client.startIn(folder, "");
    client.open(uri("lib.nut"), "function hello() {}");
    FileTime time = Files.getLastModifiedTime(folder.resolve("a.nut"));
    Fixture.write(folder, "//- /a.nut\n\n hello();\n//- /new.nut\nhello()");
    Files.setLastModifiedTime(folder.resolve("a.nut"), time);
    Files.delete(folder.resolve("gone.nut"));

    JsonObject changes = rename(uri("lib.nut"));

    assertThat(changes.keySet())
        .containsExactlyInAnyOrder(uri("a.nut"), uri("lib.nut"), uri("new.nut"));
    assertThat(changes.get(uri("a.nut")))
        .isEqualTo(json("[{range: " + range(1, 1, 1, 6) + ", newText: greet}]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"link/a%7Bb%7D.nut", "real/a{b}.nut", "real/%61%7bb%7d.nut"})
  @DisabledOnOs(OS.WINDOWS)
  void answersInTheSpellingOfTheClient(String spelling) throws IOException {
    String text = "function hello() {}\nlocal unused = 1";
    Fixture.write(folder, "//- /real/a{b}.nut\n" + text);
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
    client.startIn(folder.resolve("real"), "");
    String uri = TestClient.uri(folder) + spelling;
    client.open(uri, text);

    client.diagnostics(uri, "unused-local");
    assertThat(rename(uri).keySet()).containsExactly(uri);
  }

  @Test
  void passesOverTheAttributeFilesOfMacOs() throws IOException {
    Fixture.write(folder, "//- /a.nut\nprint(1)\n//- /._a.nut\n\0\5");

    assertThat(ScriptFiles.under(List.of(folder))).containsExactly(folder.resolve("a.nut"));
  }

  @ParameterizedTest
  @CsvSource({
    "vendor\\\\old, vendor/old/a.nut",
    ".\\\\vendor\\\\, vendor/a.nut",
    "vendor\\\\*.nut, vendor/a.nut",
    "a\\\\[1\\\\].nut, a[1].nut"
  })
  void excludesByPathsWithBackslashes(String pattern, String path) throws IOException {
    Fixture.write(
        folder,
        "//- /scurry.json\n{\"exclude\": [\"%s\"]}\n//- /%s\n\n//- /b.nut\n"
            .formatted(pattern, path));

    assertThat(ScriptFiles.under(List.of(folder))).containsExactly(folder.resolve("b.nut"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dofile(\"../lib/lib.nut\")",
        "\n//- /game/scurry.json\n{\"includePaths\": [\"../lib\"]}"
      })
  void reachesAnotherProjectThatSharesTheFile(String link) throws IOException {
    String lib = "function hello(x) { return x }";
    Fixture.write(
        folder, "//- /lib/lib.nut\n" + lib + "\n//- /game/main.nut\nprint(hello(1))\n" + link);
    client.start(
        "{capabilities: {}, workspaceFolders: [{uri: '%s', name: a}, {uri: '%s', name: b}]}"
            .formatted(uri("lib"), uri("game")));
    client.open(uri("lib/lib.nut"), lib);

    assertThat(rename(uri("lib/lib.nut")).keySet())
        .containsExactly(uri("game/main.nut"), uri("lib/lib.nut"));
    String request =
        "{" + at(uri("lib/lib.nut"), 0, 10) + ", context: {includeDeclaration: false}}";
    await(() -> client.result("textDocument/references", request).toString().contains("main.nut"));
  }

  /** References do not wait for indexing. */
  private static void await(BooleanSupplier condition) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          while (!condition.getAsBoolean()) {
            Thread.sleep(20);
          }
        });
  }

  private JsonObject rename(String uri) {
    return client
        .result("textDocument/rename", "{" + at(uri, 0, 10) + ", newName: greet}")
        .getAsJsonObject()
        .getAsJsonObject("changes");
  }
}
