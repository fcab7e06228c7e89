package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.scurry.cli.PackagedJar.Result;
import dev.scurry.cli.process.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckIT {
  @TempDir Path folder;

  @Test
  void printsALineForEachDiagnosticAndFailsOnAnError() throws Exception {
    write("src/a.nut", "\n  break");
    write("src/b.nut", "t <- { a = 1, a = 2 }");
    Result result = check("src");
    assertThat(result.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).matches("src.a\\.nut:2:3: error: .*break.* \\[syntax]"),
            line -> assertThat(line).matches("src.b\\.nut:1:15: warning: .* \\[duplicate-key]"));
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isEqualTo(ExitStatus.ERRORS);
  }

  @Test
  void printsJsonAndPassesWithoutErrors() throws Exception {
    write("a.nut", "local spare");
    Result result = check("--format", "json", "a.nut");
    assertThat(JsonParser.parseString(result.out()))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{file: "a.nut", line: 1, column: 7, endLine: 1, endColumn: 12, severity: "hint",
                  code: "unused-local", message: "'spare' is never used"}]
                """));
    assertThat(result.status()).isEqualTo(ExitStatus.OK);
  }

  @Test
  void knowsTheWholeProjectButReportsOnlyWhatWasNamed() throws Exception {
    write("scurry.json", "{}");
    write("lib/lib.nut", "function f(a) { local spare }");
    write("game/main.nut", "f()");
    assertThat(check("game/main.nut").out().lines())
        .singleElement()
        .asString()
        .endsWith("[argument-count]");
  }

  @Test
  void reportsFaultySettingsAndUnreadableFilesAndGoesOn() throws Exception {
    write("scurry.json", "{\"dialect\": \"9\"}");
    write("a.nut", "x\0y");
    write("b.nut", "local spare");
    Result result = check(".");
    assertThat(result.out().lines().map(line -> line.replaceAll(": .*\\[", " [")))
        .containsExactly(
            "scurry.json:1:2 [configuration]",
            "a.nut:1:1 [skipped-file]",
            "b.nut:1:7 [unused-local]");
    assertThat(result.status()).isEqualTo(ExitStatus.ERRORS);
  }

  @Test
  void aMissingPathIsBadUsage() throws Exception {
    Result result = check("gone.nut");
    assertThat(result.err()).contains("no such file or folder: gone.nut");
    assertThat(result.status()).isEqualTo(ExitStatus.BAD_USAGE);
  }

  private Result check(String... args) throws Exception {
    ProcessBuilder command = PackagedJar.command("check").directory(folder.toFile());
    command.command().addAll(List.of(args));
    return PackagedJar.run(command, "");
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }
}
