package dev.scurry.tools.importers.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.tools.importers.DeclarationWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadersTest {
  private static final String LIBRARY =
      """
      class Lamp {
          /**
           * Their words.
           * @param {integer_property} name
           * @returns {bool} More of their words.
           */
          function Has(name, depth = 2);
      }
      """;

  @TempDir Path folder;

  @Test
  void takesTypesButNoProseFromAnAnnotatedLibrary() {
    assertThat(text(Tf2Library.read(LIBRARY)))
        .contains("@param {string<IntProp>} name", "@returns {bool}", "Has(name, depth = 2);")
        .doesNotContain("words");
  }

  @Test
  void aListingBorrowsFromItsModelAndAddsItsOwn() throws IOException {
    String listing =
        """
        class Torch like Lamp
          Has
        @callback OnLit(event: { by: integer, at?: float }): bool
        DIM=0 BRIGHT=1
        """;
    assertThat(text(Listing.parse(listing, new ImportedApi(), Tf2Library.read(LIBRARY))))
        .contains("class Torch", "function Has(", "@callback", "BRIGHT <- 1")
        .contains("@param {{ by: integer, at?: float }} event");
  }

  @Test
  void typesTheDirectorsOptionsByTheValuesThatScriptsGive() {
    ImportedApi api = new ImportedApi();
    DirectorOptions.addTo(
        api,
        List.of(
            "DirectorOptions <- { MobSize = -1, NoBosses = true, helper = 1, Weapons = {} }",
            "MutationOptions <- { NoBosses = 1 }\nOther <- { Stray = 1 }"));
    assertThat(text(api)).contains("{{ MobSize?: number, NoBosses?: bool|number }|table}");
  }

  @Test
  void namesWhatAListingCannotBorrow() {
    assertThatThrownBy(() -> Listing.parse("Flicker", new ImportedApi(), new ImportedApi()))
        .hasMessageContaining("Flicker");
  }

  @Test
  void leavesOutWhatTheBaseDeclaresAlike() throws IOException {
    ImportedApi game =
        Listing.parse("Same()\nOther(a: float)", new ImportedApi(), new ImportedApi());
    game.subtract(Listing.parse("Same()\nOther(a: string)", new ImportedApi(), new ImportedApi()));
    assertThat(text(game)).contains("Other").doesNotContain("Same");
  }

  @Test
  void aGamesEventReplacesTheEngines() throws IOException {
    Files.writeString(folder.resolve("serverevents.res"), "");
    Files.writeString(folder.resolve("gameevents.res"), "\"e\" { \"lit\" { \"old\" \"long\" } }");
    Files.writeString(
        folder.resolve("modevents.res"),
        "\"e\" { \"lit\" // when\n { \"local\" \"1\" \"by\" \"short\" \"name\" \"string\" } }");
    assertThat(DeclarationWriter.write("", GameEvents.ofResources(folder).callbacks()))
        .contains("@param {{ by: integer, name: string }} params", "OnGameEvent_lit(params)");
  }

  @Test
  void findsTheTypesAndValuesBehindBindingMacros() throws IOException {
    Files.writeString(
        folder.resolve("lamp.cpp"),
        """
        enum { DIM, BRIGHT };
        #define BLINDING (1 << (BRIGHT + 2))
        float CLamp::ScriptDim( const char *why, int steps ) { return 0; }
        BEGIN_ENT_SCRIPTDESC_ROOT( CLamp, "Their words." )
          DEFINE_SCRIPTFUNC_NAMED( ScriptDim, "Dim", "More (of their) words." )
        END_SCRIPTDESC();
        ScriptRegisterConstant( vm, BLINDING, "" );
        """);
    assertThat(text(MapbaseBindings.read(CppSources.read(folder))))
        .contains("@param {string} why", "@returns {float}", "Dim(why, steps);", "BLINDING <- 8")
        .doesNotContain("words");
  }

  @Test
  void collectsTheNamesThatScriptsPass() {
    String script = "NetProps.GetPropFloat(lamp, \"m_flGlow\")";
    assertThat(ScriptUsage.read(List.of(script)).has("FloatProp", "m_flGlow")).isTrue();
  }

  private static String text(ImportedApi api) {
    return DeclarationWriter.write("", api.declarations());
  }
}
