package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.CAPTURED_LOOP_VARIABLE;
import static dev.scurry.lsp.checks.Code.MISSING_SLOT;
import static dev.scurry.lsp.checks.Code.MISSPELT_MEMBER;
import static dev.scurry.lsp.checks.Code.UNCALLED_FUNCTION;
import static dev.scurry.lsp.checks.Code.UNDECLARED_NAME;
import static dev.scurry.lsp.checks.Code.UNKNOWN_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that are near no other, and that all else in their project shows to be wrong. */
class StrayNamesTest {
  private static final String PARTIAL =
      """

      //- /scurry.json
      { "platform": "game" }
      //- /game/platform.json
      { "partial": true }
      //- /game/api/game.d.nut
      function Find(kind);
      """;

  private static final String COMPLETE = PARTIAL.replace("true", "false");

  private static final String WITH_ALL_NAMES =
      PARTIAL + "/** @typedef */\nOtherMember <- [\"rarely\"]";

  private static final String APP =
      """

      //- /app.nut
      ::App <- {}
      Register(::App)
      """
          + each("::App.# <- 1; print(::App.#)\n");

  private static final String TILES =
      "\n//- /tiles.nut\nclass Tile {\n"
          + each("function #() {}\n")
          + "}\nfunction use(tile) {\n"
          + each("tile.#()\n")
          + "}";

  private static String each(String template) {
    return "abcdefghijk"
        .chars()
        .mapToObj(letter -> template.replace("#", "part_" + (char) letter))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "::App.«Store».save()",
        "::App.«trace»()\n::Log <- { function trace() {} }",
        "::App.trace()\nmerge(::App, { function trace() {} })",
        "::App.trace()\nfunction add(to) { to.trace <- 1 }",
        "if (\"trace\" in ::App) ::App.trace()",
        "::App.trace()\nforeach (name in [\"trace\"]) ::App[name] <- 1",
        "::App.one(); ::App.two(); ::App.three()"
      })
  void aNamespaceThatTheProjectFills(String marked) {
    assertMarks(UNKNOWN_MEMBER, marked + APP);
  }

  @Test
  void anotherModMayHaveMadeAGuardedNamespace() {
    assertMarks(
        UNKNOWN_MEMBER,
        "::App.Store.save()" + APP.replace("::App <- {}", "if (!Ready()) ::App <- {}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(tile) { tile.«flood»() }",
        "function f(tile) { tile.«depth» = 2 }",
        "function f(tile) { return tile.depth }",
        "function f(tile) { tile.MV_floodAll() }",
        "function f(tile) { tile.flood(); tile.drain() }",
        "function f(tile) { tile.flood(); Lib.one(); Lib.two(); Lib.three() }",
        "class Any { function _set(k, v) {} }\nlocal tile = Any(); tile.depth = 2",
        "function f(other) { other.flood() }"
      })
  void aReceiverWhoseOtherMembersAllExist(String marked) {
    assertMarks(UNKNOWN_MEMBER, marked + TILES);
  }

  @Test
  void aPartialApiMustListItsOtherMembers() {
    assertMarks(UNKNOWN_MEMBER, "function f(tile) { tile.flood() }" + TILES + PARTIAL);
    assertMarks(UNKNOWN_MEMBER, "function f(tile) { tile.«flood»() }" + TILES + WITH_ALL_NAMES);
    assertMarks(UNKNOWN_MEMBER, "function f(tile) { tile.rarely() }" + TILES + WITH_ALL_NAMES);
  }

  @Test
  void aLinkTooMany() {
    String code = "::A <- { m = 1 }\nclass B { size = 0; function f() { return this.m.size } }\n";
    String habit = "//- /a.nut\nfunction g() {" + "print(this.m);".repeat(50) + "}";
    assertThat(Checked.by(UNKNOWN_MEMBER, code + habit).fixed().get(0))
        .contains("return this.size");
    assertMarks(UNKNOWN_MEMBER, code.replace("size = 0", "size = 0; m = null") + habit);
  }

  @Test
  void aLinkTooFewToATableOfTheGames() {
    assertThat(
            Checked.by(
                    MISSPELT_MEMBER,
                    "print(::Items.Ranged)" + PARTIAL + "Items <- { Kind = { Ranged = 1 } }")
                .messages())
        .containsExactly(
            "'Items' is not known to have a member 'Ranged'; did you mean 'Kind.Ranged'?");
  }

  @Test
  void aSlipThatWasPastedIntoAnotherFile() {
    String others =
        "\n//- /b.nut\nfunction g(s) { s.getFilename() }\n//- /c.nut\nclass S { function getFileName() {} }";
    assertMarks(MISSPELT_MEMBER, "function f(s) { s.getFilename() }" + others);
    assertMarks(
        MISSPELT_MEMBER,
        "function f(s) { s.«getFilename»() }" + others + "\n//- /d.nut\nS().getFileName()");
  }

  @Test
  void aMissingLibraryHasItsOwnMembers() {
    assertMarks(
        MISSPELT_MEMBER,
        "class A { function getWall() {} }\nlib.getall(); lib.add(); lib.wait(); lib.fire()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { return «count» }",
        "function f() { Find(\"count\"); return «count» }",
        "function f() { Define(\"count\"); return count }",
        "function f() { return Count }",
        "function f() { Lib.one(); Lib.two(); Lib.three(); Lib.four(); return count + count }",
        "function f() { return g_count }",
        "function f() { return radio.tune() }",
        "function f() { return count() }",
        "function f() { ::A(); ::B(); this.c(); this.d(); return «Size» }",
        "function f() { ::A(); ::B(); this.c(); this.d(); Find(1); return Size }"
      })
  void aBareNameThatNoGameWouldHave(String marked) {
    assertMarks(UNDECLARED_NAME, marked + PARTIAL);
  }

  @Test
  void aMemberOfAnotherClass() {
    String clock = "class Clock { function Now() {} }\n";
    assertMarks(
        UNDECLARED_NAME, clock + "class Bot { function f() { «Now»() } }\nBot()" + COMPLETE);
    assertMarks(
        UNDECLARED_NAME, clock + "class Bot { function f() { Now() } }\nBot.f()" + COMPLETE);
  }

  @Test
  void aFileMayUseWhatItsLoaderLoads() {
    String main = "\n//- /layout.nut\ndofile(\"card.nut\")\n";
    String card = "//- /card.nut\nclass Card extends ";
    assertMarks(UNDECLARED_NAME, card + "«Slot» {}" + main + COMPLETE);
    assertMarks(UNDECLARED_NAME, card + "Slot {}" + main + "dofile(\"conveyor.nut\")" + COMPLETE);
  }

  @Test
  void aFreeVariableThatIsNoLocal() {
    String code = "function f(shots) { return function() : (shotss) { return 1 } }";
    assertThat(Checked.by(UNDECLARED_NAME, Fixture.in("2.2", code)).messages())
        .containsExactly("'shotss' is not declared; did you mean 'shots'?");
    assertThat(Checked.by(UNDECLARED_NAME, Fixture.in("2.2", "::shotss <- 1\n" + code)).messages())
        .isEmpty();
  }

  @Test
  void aGetterWithoutItsCall() {
    String calls =
        "\nclass A { function getFlags() {} }\nfunction g(a, b, c) { a.getFlags(); b.getFlags(); c.getFlags() }";
    assertMarks(UNCALLED_FUNCTION, "function f(actor) { actor.«getFlags».set(1) }" + calls);
  }

  @Test
  void anImportHidesTheClassOfAProjectBesideIt() {
    assertMarks(
        UNKNOWN_MEMBER,
        """
        //- /b/main.nut
        import("pathfinder.road", "Finder", 4)
        Finder().FindPath(1)
        //- /a/main.nut
        class Finder { function Go() {} }
        //- /scurry.json
        { "platform": "openttd" }
        """);
  }

  @Test
  void aClosureThatRunsWithinItsTurn() {
    assertMarks(
        CAPTURED_LOOP_VARIABLE, "foreach (v in t) { this.step = @() v; if (v) this.step() }");
    assertMarks(CAPTURED_LOOP_VARIABLE, "foreach (v in t) { this.step = @() «v»; other.step() }");
    String hook =
        "hook(\"a\", function(q) { foreach (k, v in t) q[k] = @(original) %s })"
            + Fixture.OBJECT_LOADERS;
    assertMarks(CAPTURED_LOOP_VARIABLE, hook.replace("%s", "v"));
    assertMarks(CAPTURED_LOOP_VARIABLE, hook.replace("%s", "function() { «v»() }"));
  }

  @Test
  void aTableWithTwoNamesMayBeFilledThroughEither() {
    assertMarks(
        UNKNOWN_MEMBER,
        "local own = ::Mod <- { id = 1 }\nLib.extend(own, { function run() {} })\nown.run(); ::Mod.run()");
  }

  @Test
  void anotherVersionOfANamespaceMayBeTheOneThatIsLoaded() {
    assertMarks(
        UNKNOWN_MEMBER,
        "::App.trace()" + APP + "//- /z/app2.nut\n::App <- { function trace() {} }");
  }

  @Test
  void anUnknownBaseHasFieldsThatResembleLocals() {
    String body = " { function f(frame_index) { return frame_index - %s } }";
    assertMarks(UNDECLARED_NAME, "class Grid" + body.replace("%s", "«selection_index»"));
    assertMarks(
        UNDECLARED_NAME, "class Grid extends Conveyor" + body.replace("%s", "selection_index"));
  }

  @Test
  void aMethodMayUseTheGamesOtherMembersBare() {
    assertMarks(UNDECLARED_NAME, "function f(tile) { Find(rarely) }" + WITH_ALL_NAMES);
    assertMarks(UNDECLARED_NAME, "function f(tile) { Find(«seldom») }" + WITH_ALL_NAMES);
  }

  @Test
  void aNamespaceOfWhichNothingIsKnownIsALibrarys() {
    assertMarks(MISSPELT_MEMBER, "::Log <- { changes = 1 }\nprint(::Perks.chances)");
  }

  @Test
  void manyUnknownMembersAreAnotherVersionsEvenIfNearOurs() {
    String api = COMPLETE + "class Window { static CAPTION_TEXT = 1 }";
    String old =
        IntStream.range(0, 31)
            .mapToObj(i -> "print(Window.OLD" + i + ")\n")
            .collect(Collectors.joining());
    assertMarks(UNKNOWN_MEMBER, "print(Window.«CAPTON_TEXT»)" + api);
    assertMarks(UNKNOWN_MEMBER, old + "print(Window.CAPTON_TEXT)" + api);
  }

  @Test
  void aRequiredReleaseMayDifferFromTheProjectsClass() {
    String code =
        "class Mine extends Cloud { function f() { %s = 1 } }\n//- /lib.nut\nclass Cloud { id = 0 }\n//- /scurry.json\n{ \"platform\": \"electric-imp\" }";
    assertMarks(MISSING_SLOT, code.replace("%s", "«_secret»"));
    assertMarks(
        MISSING_SLOT, "#require \"Cloud.class.nut:1.0.0\"\n" + code.replace("%s", "_secret"));
  }

  @Test
  void aMethodNamedAsItsClassMayMeanTheClass() {
    String code = "class Dig { function Flat() {} function Dig() { Dig.Flat() } }\nDig.Dig()";
    assertMarks(UNKNOWN_MEMBER, code);
    assertMarks(UNCALLED_FUNCTION, code);
  }

  @Test
  void aMemberOfANamespaceWithoutItsName() {
    String util =
        """

        Util.wrap(); Util.wrap(); Util.wrap()
        //- /util.nut
        ::Util <- { function limit() {}  function wrap() {} }
        Util.limit()
        """;

    assertMarks(UNDECLARED_NAME, "function f() { «limit»() }" + util);
    assertMarks(UNDECLARED_NAME, "function f() { limit(); wrap() }" + util);
  }

  @Test
  void aVariableThatIsElsewhereOnlyAKeyOfData() {
    String uses = "function f(hero) {}\nfunction g() { return «hero» }\n//- /other.nut\n";

    assertMarks(UNDECLARED_NAME, uses + "send({ hero = 1 })");
    assertMarks(
        UNDECLARED_NAME, uses.replaceAll("[«»]", "") + "send({ hero = 1, function run() {} })");
  }

  @Test
  void aSpellingThatOnlyAnotherValueHas() {
    String others =
        "\nfunction g(tile) { tile.track; tile.track; tile.track }\nclass Rail { track = 1 }"
            + TILES;

    assertMarks(
        MISSPELT_MEMBER, "function f(tile) { tile.«_track» }\nclass Bus { _track = 1 }" + others);
    assertMarks(
        MISSPELT_MEMBER,
        "function f(tile) { tile._track }\nclass Bus { _track = 1; track = 2 }" + others);
  }
}
