package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.checks.spelling.Spelling;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Working code that looks like a mistake, each beside the mistake that it looks like. */
class FalseAlarmsTest {
  private static void assertMarks(Code code, String platform, String marked) {
    Checked.assertMarks(
        code, marked + "\n//- /scurry.json\n{ \"platform\": \"" + platform + "\" }");
  }

  @Test
  void aTestsDoubleIsNotTheWholeOfWhatItImitates() {
    String helper = "\n//- /%s\n::Shop <- { function price(item) { return 1 } }";
    for (String file : List.of("shop_test.nut", "mocks/shop.nut")) {
      Checked.assertMarks(Code.UNKNOWN_MEMBER, "::Shop.prize(1)" + helper.formatted(file));
      Checked.assertMarks(Code.ARGUMENT_COUNT, "::Shop.price(1, 2)" + helper.formatted(file));
    }
    Checked.assertMarks(Code.UNKNOWN_MEMBER, "::Shop.«prize»(1)" + helper.formatted("contest.nut"));
    Checked.assertMarks(
        Code.ARGUMENT_COUNT, "::Shop.«price»(1, 2)" + helper.formatted("contest.nut"));
  }

  @Test
  void aTableMayGetItsDelegateInALoop() {
    String places =
        """
        Places <- {}
        Places.beach <- { size = 1 }
        Common <- { function visit() {} }
        foreach (place in Places) place.setdelegate(Common)
        """;
    Checked.assertMarks(Code.UNKNOWN_MEMBER, places + "Places.beach.visit()");
    Checked.assertMarks(Code.UNKNOWN_MEMBER, places + "Places.beach.«sise» + 1");
  }

  @Test
  void aSlotMayBeNamedAfterTheClassThatMakesIt() {
    Checked.assertMarks(Code.UNDECLARED_NAME, "mailer <- Mailer(1)");
    Checked.assertMarks(Code.UNDECLARED_NAME, "mailer <- {}\n«Mailer».send()");
  }

  @Test
  void anUnrelatedMemberInAnotherStyleIsNoEvidence() {
    String own = "class View { function showText() {} function _toHex() {} }\n";
    Checked.assertMarks(Code.MISSPELT_MEMBER, own + "function f(json) { return json.showtext }");
    Checked.assertMarks(Code.MISSPELT_MEMBER, own + "screen.showtext()");
    Checked.assertMarks(Code.MISSPELT_MEMBER, own + "function f(view) { view.«showtext»() }");
  }

  @Test
  void lettersThatNumberThingsAreNoSlips() {
    assertThat(Spelling.isSlip("pinYG", "pinG")).isFalse();
    assertThat(Spelling.isSlip("pinnG", "pinG")).isTrue();
  }

  @Test
  void aScriptMayFireAnEventOfItsOwn() {
    String handler = "function %s(params) {}\n";
    assertMarks(Code.UNKNOWN_CALLBACK, "tf2", handler.formatted("«OnGameEvent_bell_rung»"));
    assertMarks(
        Code.UNKNOWN_CALLBACK,
        "tf2",
        handler.formatted("OnGameEvent_bell_rung") + "FireGameEvent(\"bell_rung\", {})");
  }

  @Test
  void aCompleteApiDoesNotKnowLibrariesAndCompiledStrings() {
    assertMarks(Code.UNDECLARED_NAME, "tf2", "«RingBell»()");
    assertMarks(Code.UNDECLARED_NAME, "tf2", "RingBell(BELL_LOW, Tower.top, WaitForEcho())");
    assertMarks(
        Code.UNDECLARED_NAME,
        "tf2",
        "print(Bells)\n//- /config.nut\ncompilestring(\"Bells <- {}\")()");
  }

  @Test
  void aBlankStandsForNoEntity() {
    String call = "Entities.FindByName(%s, \"door\")";
    assertMarks(Code.ARGUMENT_TYPE, "l4d2", call.formatted("\"\""));
    assertMarks(Code.ARGUMENT_TYPE, "l4d2", call.formatted("«\"player\"»"));
  }

  @Test
  void aHookMayGiveAMethodMoreParameters() {
    String call = "Entities.First().%s(1, 2)\n";
    assertMarks(Code.ARGUMENT_COUNT, "tf2", call.formatted("«SetHealth»"));
    assertMarks(
        Code.ARGUMENT_COUNT,
        "tf2",
        call.formatted("SetHealth") + "function patch(type) { type.SetHealth = @(a, b) a + b }");
    assertMarks(
        Code.ARGUMENT_COUNT,
        "tf2",
        call.formatted("«SetHealth»")
            + "function patch(q) { q.SetHealth = @(old) function(a) {} }");
  }

  @Test
  void anotherGameOnTheEngineReplacesNoMethod() {
    assertMarks(Code.ARGUMENT_COUNT, "source", "Entities.First().SetAngles(0, 90, 0)");
    assertMarks(Code.ARGUMENT_COUNT, "source", "Entities.First().«SetAngles»(0, 90)");
  }

  @Test
  void anotherProgramsClassIsNotTheLibrarys() {
    assertMarks(
        Code.ARGUMENT_COUNT,
        "electric-imp",
        """
        Router({ strict = true })
        //- /a.agent.nut
        class Router {}
        Router()
        Router()
        """);
  }

  @Test
  void aProjectForAForkOfTheGameGetsOnlySlips() {
    assertMarks(Code.UNKNOWN_MEMBER, "openttd", "AIRoad.«HasTollGate»(1)");
    String fork = "AIRoad.HasTollGate(AIRoad.PaveWithGold(AITile.IsHaunted(AIMap.FoldInHalf())))\n";
    assertMarks(Code.UNKNOWN_MEMBER, "openttd", fork + "AIRoad.«IsRoadTlie»(1)");
  }

  @Test
  void aLibrarysPrivateClassIsNoVariable() {
    Checked.assertMarks(Code.UNDECLARED_NAME, "function f(homeTown) { _Lib_Town.rate(homeTown) }");
  }

  @Test
  void aFallbackIsNotTheTableThatAnotherScriptMakes() {
    String use = "if (\"Hooks\" in getroottable()) print(1)\nelse ::Hooks <- []\nHooks.%s()\n";
    Checked.assertMarks(Code.UNKNOWN_MEMBER, use.formatted("«onStart»"));
    Checked.assertMarks(
        Code.UNKNOWN_MEMBER, use.formatted("onStart") + "//- /mode.nut\n::Hooks <- { size = 1 }");
  }
}
