package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;

class GameHelpTest {
  private static Description hover(String platform, String text) {
    Fixture fixture = Fixture.of(text + "\n//- /scurry.json\n{\"platform\": \"" + platform + "\"}");
    return Hover.at(fixture.project(), fixture.document(), fixture.offset())
        .orElseThrow()
        .description();
  }

  @Test
  void aNameOfTheGameHasOurLineAndALinkToItsReference() {
    Description help = hover("openttd", "class A extends AIController {}\nAITown.$0GetName(1)");
    assertThat(help.text()).isNotEmpty();
    assertThat(help.link()).isEqualTo("https://docs.openttd.org/ai-api/classAITown.html");
  }

  @Test
  void aUsersCopyOfTheApiGivesItsDescriptionsAndKeepsOurTypes() {
    String copy =
        """

        //- /copy.d.nut
        /** The long story of players. */
        function GetPlayerFromUserID(id);
        class CBaseEntity {
          /** The long story of health. */
          function GetHealth();
        }
        """;
    Description function = hover("tf2", "$0GetPlayerFromUserID(1)" + copy);
    assertThat(function.text()).contains("The long story of players.");
    assertThat(function.link()).contains("valvesoftware");
    assertThat(hover("tf2", "GetPlayerFromUserID(1).$0GetHealth()" + copy).text())
        .contains("The long story of health.");
    assertThat(hover("tf2", "local $0hp = GetPlayerFromUserID(1).GetHealth()" + copy).code())
        .endsWith("integer");
  }

  @Test
  void aLibraryOfEmptyFunctionsGivesItsDescriptionsToo() {
    Fixture fixture =
        Fixture.of(
            """
            $0EntFire("door", "Open")
            //- /stubs/api.nut
            /** The long story of inputs. */
            function EntFire(target, action) {}
            //- /scurry.json
            { "platform": "source", "libraries": ["stubs"] }
            """);
    Description help =
        Hover.at(fixture.project(), fixture.document(), fixture.offset())
            .orElseThrow()
            .description();
    assertThat(help.text()).contains("The long story of inputs.");
    assertThat(help.code()).contains("string<Input>");
  }

  @Test
  void aScriptsOwnNamesakeHasNoLink() {
    assertThat(hover("tf2", "class Mine { function GetHealth() {} }\nMine().$0GetHealth()").link())
        .isEmpty();
  }
}
