package dev.scurry.lsp.workspace;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @TempDir Path folder;

  @Test
  void readsEverySetting() throws IOException {
    Files.createDirectory(folder.resolve("api"));
    Configuration read =
        read(
            """
            {"$schema": "x", "dialect": "3.0", "libraries": ["api"], "includePaths": ["./api/.."],
             "loaders": ["Game.load"], "exclude": ["old"], "globals": ["fe"],
             "strictGlobals": true, "diagnostics": {"unused-local": "off"}}
            """);
    assertThat(read.problems()).isEmpty();
    assertThat(read.dialect()).isEqualTo(Dialect.V3_0);
    assertThat(read.libraries()).containsExactly(folder.resolve("api"));
    assertThat(read.includePaths()).containsExactly(folder);
    assertThat(read.loaders()).containsExactly("Game.load");
    assertThat(read.exclude().contains(folder.resolve("old/a.nut"))).isTrue();
    assertThat(read.globals()).containsExactly("fe");
    assertThat(read.strictGlobals()).isTrue();
    assertThat(read.diagnostics()).isEqualTo(Map.of("unused-local", Severity.OFF));
  }

  @Test
  void theNearestFileAppliesAndNothingIsInherited() throws IOException {
    Fixture.write(folder, "//- /scurry.json\n{\"dialect\": 2}\n//- /inner/scurry.json\n{}");
    assertThat(Configuration.nearest(folder.resolve("x/y/a.nut")).dialect())
        .isEqualTo(Dialect.V2_2);
    assertThat(Configuration.nearest(folder.resolve("inner/a.nut")).dialect()).isNull();
  }

  @Test
  void acceptsByteOrderMarksAndAnEmptyFile() throws IOException {
    String json = "{\"dialect\": \"3.1\"}";
    assertThat(read(json.getBytes(UTF_16)).dialect()).isEqualTo(Dialect.V3_1);
    assertThat(read("\uFEFF" + json).dialect()).isEqualTo(Dialect.V3_1);
    assertThat(read("").problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"dialect": "4"}               | 1:2: error: 'dialect' must be one of
          {"dialekt": "2"}               | 1:2: error: unknown setting 'dialekt'
          {"globals": "fe"}              | 1:2: error: 'globals' must be a list of strings
          {"loaders": [1]}               | 1:2: error: 'loaders' must be a list of strings
          {"strictGlobals": "yes"}       | 1:2: error: 'strictGlobals' must be true or false
          {"libraries": ["gone"]}        | 1:2: error: 'gone' in 'libraries' does not exist
          {"exclude": ["a["]}            | 1:2: error: 'a[' in 'exclude' is not a valid pattern
          {"diagnostics": {"a": "loud"}} | 1:18: error: the severity of 'a' must be
          {"globals": [],}               | 1:16: error: this is not valid JSON
          {} x                           | 1:4: error: this is not valid JSON
          []                             | 1:1: error: the settings must be a JSON object
          """)
  void namesEachFaultAndItsPlace(String json, String message) throws IOException {
    Configuration read = read(json);
    assertThat(read.problems())
        .singleElement()
        .extracting(read::describe)
        .asString()
        .contains(message);
  }

  @Test
  void keepsTheSoundSettingsBesideAFaultyOne() throws IOException {
    assertThat(read("{\"globals\": 5, \"dialect\": \"2.2\"}").dialect()).isEqualTo(Dialect.V2_2);
  }

  @ParameterizedTest
  @CsvSource({
    "build, a/build/x.nut, true",
    "build/, build/x.nut, true",
    "build, builder/x.nut, false",
    "*.gen.nut, a/b/x.gen.nut, true",
    "a/b, a/b/x.nut, true",
    "a/b, c/a/b/x.nut, false",
    "/x.nut, a/x.nut, false",
    "./vendor/**, vendor/a/x.nut, true",
    "**/test/*.nut, test/x.nut, true"
  })
  void excludesAsGitignoreDoes(String pattern, String path, boolean excluded) throws IOException {
    Configuration read = read("{\"exclude\": [\"" + pattern + "\"]}");
    assertThat(read.exclude().contains(folder.resolve(path))).isEqualTo(excluded);
  }

  private Configuration read(String json) throws IOException {
    return read(json.getBytes(UTF_8));
  }

  private Configuration read(byte[] content) throws IOException {
    return Configuration.nearest(Files.write(folder.resolve("scurry.json"), content));
  }
}
