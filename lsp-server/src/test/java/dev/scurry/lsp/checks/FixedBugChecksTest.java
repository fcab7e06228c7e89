package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of mistake that projects have mended in their history. */
class FixedBugChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1].filter(@«(x)» x > 0)",
        "function f(list) { list.sort(function«(a)» { return a }) }",
        "function f(list) { return list.reduce(@«(a, b, c)» a) }",
        "[1].filter(@(i, x) x > 0)",
        "[1].filter(function(...) { return true })",
        "function f(list) { return list.filter(@(x) x) }\nclass Set { function filter(test) {} }",
        "class Set { function filter(test) {} }\nSet().filter(@(x) x)"
      })
  void aCallbackMustTakeWhatAnArrayGivesIt(String marked) {
    Checked.assertMarks(Code.ARGUMENT_COUNT, marked);
  }

  @Test
  void aComparisonInsideFindIsMovedOut() {
    String test = "function f(ids, id) { if (%s) return }";
    assertThat(Checked.by(Code.MISLEADING_OPERATOR, test.formatted("ids.find(id != null)")).fixed())
        .containsExactly(test.formatted("ids.find(id) != null"));
    Checked.assertMarks(Code.MISLEADING_OPERATOR, test.formatted("ids.find(id) != null"));
  }

  @Test
  void aStaleNameThatWasPastedIsStillFound() {
    String text =
        """
        function show() { return [this.a, this.b, this.c, this.d, %s] }
        //- /pasted.nut
        function tell() { return lines }
        //- /one.nut
        function one(lines) {}
        //- /two.nut
        function two(lines) {}
        """;
    Checked.assertMarks(Code.UNDECLARED_NAME, text.formatted("«lines»"));
    Checked.assertMarks(Code.UNDECLARED_NAME, text.formatted("lines").replace("this.", ""));
  }

  @Test
  void aProjectMayDefineWhatThePlatformDeclares() {
    Checked.assertMarks(
        Code.UNDECLARED_NAME,
        """
        ::«MSUOld».log()
        //- /setup.nut
        ::MSU <- {}
        //- /scurry.json
        { "platform": "battle-brothers" }
        """);
  }

  @Test
  void aGameGivesAFileNoArguments() {
    String game = "\n//- /scurry.json\n{ \"platform\": \"tf2\" }";
    Checked.assertMarks(Code.UNDECLARED_NAME, "function f(args) { return «vargv»[0] }" + game);
    Checked.assertMarks(Code.UNDECLARED_NAME, "function f(...) { return @() vargv[0] }" + game);
    Checked.assertMarks(Code.UNDECLARED_NAME, "function main() { return vargv[0] }");
  }

  @Test
  void aStringThatNamesAFunctionIsSpeltLikeIt() {
    String text =
        "function Think() {}\nAddThinkToEnt(self, %s)\n//- /scurry.json\n{ \"platform\": \"tf2\" }";
    Checked.assertMarks(Code.MISSPELT_STRING, text.formatted("«\"Thnik\"»"));
    Checked.assertMarks(Code.MISSPELT_STRING, text.formatted("\"Think\""));
    Checked.assertMarks(Code.MISSPELT_STRING, text.formatted("\"Elsewhere\""));
  }

  @Test
  void aHookBelowTheScriptsFolderNamesOneOfTheGames() {
    String text =
        "::mods_hookExactClass(%s, function(o) {})\n//- /scurry.json\n{ \"platform\": \"battle-brothers\" }";
    Checked.assertMarks(Code.MISSING_SCRIPT, text.formatted("«\"skills/actives/slsh\"»"));
    Checked.assertMarks(Code.MISSING_SCRIPT, text.formatted("\"skills/actives/slash\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function patch(q) { q.m.Armour <- 0; q.f <- function() { this.m.Armour++; this.«Armour» = 1 } }",
        "Rules.Start.Reset <- function() {}\nRules.«Reset»()",
        "Rules.Start.Reset <- function() {}\nOther.Reset()",
        "Rules.Start.Reset <- function() {}\nGame.Reset <- 1\nRules.Reset()"
      })
  void aPathSkipsTheOnlyTableWithSuchAMember(String marked) {
    Checked.assertMarks(Code.MISSPELT_MEMBER, marked);
  }

  @Test
  void aLinkResemblesTheOnlyOneThatFits() {
    String others =
        "\n//- /other.nut\nprint([::Const.ItemSlot.Bag, ::Const.ItemSlot.Bag, ::Const.ItemSlot.Bag])";
    Checked.assertMarks(Code.MISSPELT_MEMBER, "print(::Const.«SlotType».Bag)" + others);
    Checked.assertMarks(Code.MISSPELT_MEMBER, "print(::Const.Sound.Bag)" + others);
    Checked.assertMarks(Code.MISSPELT_MEMBER, "print(::Const.SlotType.Head)" + others);
    Checked.assertMarks(
        Code.MISSPELT_MEMBER, "print(::Const.SlotType.Bag)" + others + "\nprint(::Const.SlotType)");
  }

  @Test
  void aFieldOfALocalTableDoesNotExcuseAVariableOutOfScope() {
    String find = "function find(a) { if (a) return %s; local ent = 1; return ent }\n";
    Checked.assertMarks(
        Code.UNDECLARED_NAME, find.formatted("«ent»") + "function g() { local p = { ent = 1 } }");
    Checked.assertMarks(Code.UNDECLARED_NAME, find.formatted("ent") + "Scope <- { ent = 1 }");
  }
}
