package dev.scurry.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.platform.declared.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformsTest {
  @TempDir Path folder;

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  @Test
  void aPlatformAddsToTheOneThatItExtends() throws IOException {
    write(
        "engine/platform.json", "{\"seconds\": 3, \"partial\": true, \"loaders\": {\"Use\": {}}}");
    write("engine/api/a.d.nut", "class Unit { function walk(); }  function Spawn(a);");
    write("game/platform.json", "{\"extends\": \"../engine\"}");
    write("game/api/a.d.nut", "class Unit { function fly(); }  function Spawn(a, b);");

    Platform game = Platforms.named("game", folder);
    Api api = Api.of(game, null);

    assertThat(game.pace().seconds()).isEqualTo(3);
    assertThat(game.loaders()).containsKey("Use");
    assertThat(game.isPartial()).isFalse();
    assertThat(api.find("Unit.walk")).isNotNull();
    assertThat(api.find("Unit.fly")).isNotNull();
    assertThat(api.find("Spawn").node().text()).contains("(a, b)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"title": "a",}                        | platform.json:1:16: this is not valid JSON
          {} {}                                  | this is not valid JSON
          []                                     | it must hold a JSON object
          {"titel": "a"}                         | titel is unknown; the keys here are
          {"format": 2}                          | format is newer than this Scurry
          {"extends": "sorce"}                   | extends is wrong: unknown platform 'sorce'
          {"extends": "."}                       | extends leads in a circle
          {"squirrel": {"dialect": "4"}}         | squirrel.dialect must be 2.2, 3.0, 3.1 or 3.2
          {"loaders": {"Use": {"role": "x"}}}    | loaders.Use.role must be runs
          {"scriptRoots": "scripts"}             | scriptRoots must be a list
          {"reference": {"global": "command:x"}} | reference.global must be an http or https address
          """)
  void aFaultIsNamedWithItsPlace(String manifest, String message) throws IOException {
    write("game/platform.json", manifest);
    assertThatThrownBy(() -> Platforms.named("game", folder))
        .isInstanceOf(PlatformException.class)
        .hasMessageContaining(folder.resolve("game/platform.json").toString())
        .hasMessageContaining(message);
  }

  @Test
  void aFaultyDeclarationIsNamedWithItsLine() throws IOException {
    write("game/platform.json", "{}");
    write("game/api/a.d.nut", "function Spawn();\nclass {");
    assertThatThrownBy(() -> Api.of(Platforms.named("game", folder), null))
        .hasMessageContaining("a.d.nut:2:");
  }

  @Test
  void anUnknownNameGetsTheKnownOnes() {
    assertThatThrownBy(() -> Platforms.named("doom", folder))
        .hasMessageContainingAll("unknown platform 'doom'", "openttd");
  }

  @Test
  void everyShippedApiParses() throws PlatformException {
    assertThat(Platforms.shipped()).isNotEmpty();
    for (Platform platform : Platforms.shipped()) {
      assertThat(Api.of(platform, null).globals).as(platform.name()).isNotEmpty();
    }
  }
}
