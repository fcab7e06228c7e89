package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.MISSING_SCRIPT;
import static dev.scurry.lsp.checks.Code.MISSPELT_MEMBER;
import static dev.scurry.lsp.checks.Code.NO_EFFECT;
import static dev.scurry.lsp.checks.Code.UNCALLED_FUNCTION;
import static dev.scurry.lsp.checks.Code.UNDECLARED_NAME;
import static dev.scurry.lsp.checks.Code.UNKNOWN_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.workspace.settings.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A gap in what we know shows as many findings, and a slip as one. */
class GapsTest {
  private static final String GAME =
      """

      //- /scurry.json
      { "platform": "game" }
      //- /game/platform.json
      {}
      //- /game/api/game.d.nut
      class Hero { function Jump(); function Somersault(); }
      Side <- { Centre = 1 }
      """;

  private static List<Severity> severities(Code code, String text) {
    return Checked.by(code, text).diagnostics().stream().map(Diagnostic::severity).toList();
  }

  @Test
  void aFileWithManyUnknownVariablesRunsInAScopeThatWeLack() {
    String few = "function f() { return gravity + spin + thrust }";

    assertThat(severities(UNDECLARED_NAME, few + GAME)).hasSize(3).containsOnly(Severity.WARNING);
    assertThat(severities(UNDECLARED_NAME, few + "\nprint(drag)" + GAME))
        .hasSize(4)
        .containsOnly(Severity.HINT);
  }

  @Test
  void aSlipAmongThemIsStillAWarning() {
    String text =
        "function g(mass) {}\nfunction f() { return mass + gravity + spin + thrust + drag }";

    assertThat(severities(UNDECLARED_NAME, text + GAME))
        .startsWith(Severity.WARNING)
        .containsOnlyOnce(Severity.WARNING);
  }

  @Test
  void aTypeThatLacksMostOfWhatIsUsedOnItIsTheWrongOne() {
    String box = "class Box { size = 1 }\nlocal box = Box()\nbox.open(); box.fill(); box.weigh()";

    assertThat(severities(UNKNOWN_MEMBER, box)).hasSize(3).containsOnly(Severity.WARNING);
    assertThat(severities(UNKNOWN_MEMBER, box + "; box.ship()")).containsOnly(Severity.HINT);
  }

  @Test
  void whatAFileDoesAgainAndAgainIsMeant() {
    String read = "local t = load()\n";

    assertThat(severities(NO_EFFECT, read + "t.a\n".repeat(3))).containsOnly(Severity.WARNING);
    assertThat(severities(NO_EFFECT, read + "t.a\n".repeat(4))).containsOnly(Severity.HINT);
  }

  @Test
  void aMissingLibraryMayExtendTheGamesClasses() {
    String more = "\nfunction f(x) { x.Dive(); x.Crawl(); x.Hover() }";

    assertMarks(UNKNOWN_MEMBER, "Hero().«Transform»()" + GAME);
    assertMarks(UNKNOWN_MEMBER, "Hero().Transform()" + more + GAME);
    assertMarks(UNKNOWN_MEMBER, "Hero().«Somersalt»()" + more + GAME);
  }

  @Test
  void aMissingScriptMayReplaceTheGamesTable() {
    assertMarks(UNKNOWN_MEMBER, "print(::Side.«Center»)" + GAME);
    assertMarks(UNKNOWN_MEMBER, "dofile(\"art.nut\")\nprint(::Side.Center)" + GAME);
    assertMarks(MISSPELT_MEMBER, "dofile(\"art.nut\")\nprint(::Side.Center)" + GAME);
  }

  @Test
  void anUnknownMemberOfAnUnknownNameIsALibrarys() {
    assertMarks(UNDECLARED_NAME, "«Champion».Jump()" + GAME);
    assertMarks(UNDECLARED_NAME, "Bank.Borrow()" + GAME);
  }

  @Test
  void aScriptThatIsLoadedOftenIsALibrary() {
    String load = "dofile(\"kit.nut\")\n";

    assertThat(Checked.by(MISSING_SCRIPT, load.repeat(3)).places()).hasSize(3);
    assertThat(Checked.by(MISSING_SCRIPT, load.repeat(4)).places()).isEmpty();
  }

  @Test
  void anEnumOfAnotherFileMayHideAMethod() {
    String text =
        """
        class Town { function Mode() {}  function f() { return Mode.FAST } }
        //- /loader.nut
        enum Mode { FAST }
        dofile("main.nut")
        """;

    assertMarks(UNKNOWN_MEMBER, text);
    assertMarks(UNCALLED_FUNCTION, text);
  }
}
