package dev.scurry.lsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.settings.Configuration;
import org.junit.jupiter.api.Test;

class PlatformProjectTest {
  private static Fixture on(String manifest, String files) {
    return Fixture.of(
        files
            + "\n//- /scurry.json\n{\"platform\": \"game\"}\n//- /game/platform.json\n"
            + manifest);
  }

  private static boolean sees(Fixture fixture, String from, String other) {
    return fixture.project().sees(fixture.document(from), fixture.document(other));
  }

  private static boolean shares(Fixture fixture, String from, String other) {
    return fixture.project().sharesScope(fixture.document(from), fixture.document(other));
  }

  @Test
  void aPlatformGivesItsDialectButNotToItsOwnFiles() {
    Fixture fixture =
        on(
            "{\"squirrel\": {\"dialect\": \"2.2\"}}",
            "x <- 1\n//- /game/standins/a.nut\nlocal f = @() 1\n//- /game/api/a.d.nut\nconst B = true");
    assertThat(fixture.document("main.nut").dialect().label()).isEqualTo("2.2");
    assertThat(fixture.document("game/standins/a.nut").tree().errors()).isEmpty();
    assertThat(fixture.document("game/api/a.d.nut").tree().errors()).isEmpty();
  }

  @Test
  void aToolBesideTheGameIsInStockSquirrel() {
    Fixture fixture =
        on(
            "{\"squirrel\": {\"dialect\": \"2.2\", \"stockIf\": [\"dofile\"]}}",
            "if (\"dofile\" in this) {}\n//- /tool.nut\ndofile(\"main.nut\"); local f = @() 1");
    assertThat(fixture.document("main.nut").dialect().label()).isEqualTo("2.2");
    assertThat(fixture.document("tool.nut").tree().errors()).isEmpty();
    assertThat(sees(fixture, "tool.nut", "main.nut")).isTrue();
  }

  @Test
  void aLoadersPathStartsAtTheScriptRootAndNotBesideTheCaller() {
    Fixture fixture =
        on(
            "{\"scriptRoots\": [\"mods\"]}",
            "\n//- /mods/lib/a.nut\n//- /mods/lib/util.nut\n//- /mods/util.nut\n");
    assertThat(fixture.project().resolveScript(fixture.document("mods/lib/a.nut"), "util"))
        .contains(fixture.document("mods/util.nut"));
  }

  @Test
  void aFaultyPlatformIsAProblemOfTheSettings() {
    Fixture fixture = on("{\"signs\": [{}, {\"weight\": \"much\"}]}", "x <- 1");
    assertThat(fixture.project().configuration().problems())
        .singleElement()
        .extracting(Configuration.Problem::message)
        .asString()
        .endsWith("platform.json: signs[1].weight must be a number, and not negative");
  }

  @Test
  void eachSideSeesItsOwnApi() {
    Fixture fixture =
        on(
            "{\"sides\": {\"cloud\": {\"files\": [\"*.cloud.nut\"]}, \"chip\": {\"words\": [\"pin\"]}}}",
            """
            //- /a.cloud.nut
            //- /b/main.nut
            pin.write(1)
            //- /b/helper.nut
            //- /game/api/cloud/api.d.nut
            //- /game/api/chip/api.d.nut
            """);
    assertThat(sees(fixture, "a.cloud.nut", "game/api/cloud/api.d.nut")).isTrue();
    assertThat(sees(fixture, "a.cloud.nut", "game/api/chip/api.d.nut")).isFalse();
    assertThat(sees(fixture, "b/helper.nut", "game/api/chip/api.d.nut")).isTrue();
    assertThat(sees(fixture, "b/helper.nut", "game/api/cloud/api.d.nut")).isFalse();
  }

  @Test
  void aProgramIsSeenOnlyByWhatItLoads() {
    Fixture fixture =
        on(
            "{\"scopes\": {\"programs\": [\"*.chip.nut\"]}}",
            "//- /a.chip.nut\ndofile(\"part.nut\")\n//- /b.chip.nut\n//- /part.nut\n//- /library.nut\n");
    assertThat(sees(fixture, "b.chip.nut", "a.chip.nut")).isFalse();
    assertThat(sees(fixture, "library.nut", "a.chip.nut")).isFalse();
    assertThat(sees(fixture, "part.nut", "a.chip.nut")).isTrue();
    assertThat(sees(fixture, "b.chip.nut", "library.nut")).isTrue();
  }

  @Test
  void anEntitysTableIsSharedWithWhatItIncludes() {
    Fixture fixture =
        on(
            "{\"scopes\": {\"ownTables\": true, \"inRoot\": [\"boot.nut\"]}}",
            """
            //- /door.nut
            IncludeScript("hinge"); IncludeScript("lock"); IncludeScript("maths", getroottable())
            //- /hinge.nut
            //- /lock.nut
            //- /maths.nut
            //- /lamp.nut
            //- /boot.nut
            IncludeScript("rules")
            //- /rules.nut
            """);
    assertThat(shares(fixture, "hinge.nut", "lock.nut")).isTrue();
    assertThat(shares(fixture, "lamp.nut", "door.nut")).isFalse();
    assertThat(shares(fixture, "lamp.nut", "hinge.nut")).isFalse();
    assertThat(shares(fixture, "lamp.nut", "maths.nut")).isTrue();
    assertThat(shares(fixture, "lamp.nut", "rules.nut")).isTrue();
    assertThat(sees(fixture, "lamp.nut", "door.nut")).isTrue();
  }
}
