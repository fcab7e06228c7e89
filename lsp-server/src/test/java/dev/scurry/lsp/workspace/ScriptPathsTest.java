package dev.scurry.lsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptPathsTest {
  private static final Fixture GAME =
      Fixture.of(
          """
          //- /scripts/ai/main.nut
          $0
          //- /scripts/ai/util.nut
          //- /scripts/util.nut
          //- /scripts/items/Sword.nut
          //- /shared/log.nut
          //- /other/log.nut
          //- /modules/animate/module.nut
          //- /scurry.json
          {"includePaths": ["shared"]}
          """);

  @ParameterizedTest
  @CsvSource({
    "util.nut, scripts/ai/util.nut",
    "util, scripts/ai/util.nut",
    "../util, scripts/util.nut",
    "items/Sword, scripts/items/Sword.nut",
    "scripts\\items\\sword.NUT, scripts/items/Sword.nut",
    "log, shared/log.nut",
    "animate, modules/animate/module.nut",
    "elsewhere/util,",
    "'',"
  })
  void resolves(String written, String expected) {
    assertThat(
            GAME.project().resolveScript(GAME.document(), written).map(GAME::pathOf).orElse(null))
        .isEqualTo(expected);
  }

  @Test
  void listsWhatCanFollowAHalfTypedPath() {
    assertThat(GAME.project().scriptPaths(GAME.document(), "u"))
        .startsWith("util.nut", "log.nut")
        .contains("items/", "scripts/");
    assertThat(GAME.project().scriptPaths(GAME.document(), "items/S")).containsExactly("Sword.nut");
  }
}
