package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.MISSING_SCRIPT;
import static dev.scurry.lsp.checks.Code.MISSPELT_MEMBER;
import static dev.scurry.lsp.checks.Code.MISSPELT_NAME;
import static dev.scurry.lsp.checks.Code.UNDECLARED_NAME;
import static dev.scurry.lsp.checks.Code.UNKNOWN_GLOBAL;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Names that nothing declares, and the evidence that they are not the game's. In a snippet, «»
 * marks what is reported.
 */
class StaleNameChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "function a(target) { return target } function b(tile) { return «target».len() }",
        "if (a) { local found = 1 } print(«found»)",
        "function f(speed) { return «speedOld» }",
        "function f(targetTile) { return «target» }",
        "function f(pos1) { return «pos2» }",
        "function f(name_suffixes) { return «name_array» }",
        "function f() { return «bro» }\n//- /b.nut\nfunction g(bro) {}",
        "t <- { m = { Size = 1 }, function f() { this.a(this.b, this.m.Size, ::c, «Size») } }",
        "function f() { local self = g() } function h() { self.f() }\n//- /b.nut\nself.g()",
        "local Msg = Msg; function f() {}\nfunction g(vector) { return Vector(vector) }",
        "function a(player) {} function b() { return player }\n//- /b.nut\nscope.player <- 1",
        "function a(hp) {} function b() { run(\"hp <- 1\"); return hp }",
        "function a(hp) {} function b() { if (\"hp\" in this) return hp }"
      })
  void aStaleVariable(String marked) {
    assertMarks(UNDECLARED_NAME, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function update() {} «updateAll»()",
        "::World <- {}; ::«world».f()",
        "class A { function parse_hexfile() {} function f() { «parse_hex»() } }",
        "function update() {} updateAll()\n//- /b.nut\nupdateAll()",
        "printAll(); EntFire()"
      })
  void aStaleSlot(String marked) {
    assertMarks(UNDECLARED_NAME, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Bot { function SetConvar(v) { SetConVar(this, v) } }",
        "function SetConvar(v) { later(@() SetConVar(v)) }",
        "class Bot { function SetConvar(v) {} function f() { «SetConVar»(1) } }"
      })
  void aWrapperOfTheGamesFunction(String marked) {
    assertMarks(MISSPELT_NAME, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { function getSkills() {} } function f(a) { a.«getSkils»() }",
        "function f(a) { a.GetOrigin(); a.GetOrigin(); a.GetOrigin(); a.«GetOrign»() }",
        "t <- { DamageDirectAdd = 1 }; function f(p) { p.DamageDirectAdd; p.«DirectDamageAdd» }",
        "class A { function heal() {} } function f(a) { a.heal(); a.«healAll»() }",
        "class A { function heal() {} } function f(a) { a.heal(); a.healAll(); a.GetOrigin() }",
        "class A { function addRage() {} } function f(a) { a.addPage(a.firstPage, a.lastPage) }",
        "class A { function GetSpeed() {} function getTile() {} } function f(a) { a.SetSpeed(); a.getTiles() }",
        "class A { function SetConvar(a) { a.SetConVar() } }"
      })
  void aMemberOfAnUnknownValue(String marked) {
    assertMarks(MISSPELT_MEMBER, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(::C.Items.Kind, ::C.Items.Kind, ::C.Items.Kind, ::C.«Kind»)",
        "t <- inherit(\"base\", { m = { Variant = 1 }, function f() { return this.«Variant» } })",
        "f(::C.Items.Kind, ::C.Kind)"
      })
  void aSkippedLink(String marked) {
    assertMarks(MISSPELT_MEMBER, marked);
  }

  @Test
  void linksToTheVariableThatIsOutOfScope() {
    assertThat(
            Checked.by(UNDECLARED_NAME, "function a(target) {}\nfunction b() { target.f() }")
                .related())
        .containsExactly("function a(«target») {}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Listed(function() { «Unknown»() })",
        "class A extends Listed { function f() { «Unknown»() } }",
        "t <- { size = 1 }; Listed(function() { size })"
      })
  void strictGlobalsSeesWhereThisIsUnknown(String marked) {
    assertMarks(
        UNKNOWN_GLOBAL,
        marked + "\n//- /scurry.json\n{\"strictGlobals\": true, \"globals\": [\"Listed\"]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dofile(«\"nowhere.nut\"»)",
        "include(«\"lib/utlis\"»)\n//- /lib/utils.nut\n",
        "include(\"a\"); include(\"b\"); include(\"c\"); include(«\"d\"»)\n//- /a.nut\n\n//- /b.nut\n\n//- /c.nut\n",
        "include(\"of_the_game\"); dofile(folder + \"a.nut\"); dofile(\"/opt/game/a.nut\")",
        "try { dofile(\"optional.nut\") } catch (e) {}"
      })
  void aScriptThatDoesNotExist(String marked) {
    assertMarks(MISSING_SCRIPT, marked);
  }
}
