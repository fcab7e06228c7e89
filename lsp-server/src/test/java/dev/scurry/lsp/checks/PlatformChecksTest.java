package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.ARGUMENT_COUNT;
import static dev.scurry.lsp.checks.Code.ARGUMENT_TYPE;
import static dev.scurry.lsp.checks.Code.MISSING_BUILT_IN;
import static dev.scurry.lsp.checks.Code.MISSING_SCRIPT;
import static dev.scurry.lsp.checks.Code.MISSING_SLOT;
import static dev.scurry.lsp.checks.Code.MISSPELT_NAME;
import static dev.scurry.lsp.checks.Code.MISSPELT_STRING;
import static dev.scurry.lsp.checks.Code.REFUSED_SYNTAX;
import static dev.scurry.lsp.checks.Code.SYNTAX_IN_STRING;
import static dev.scurry.lsp.checks.Code.UNDECLARED_NAME;
import static dev.scurry.lsp.checks.Code.UNKNOWN_CALLBACK;
import static dev.scurry.lsp.checks.Code.UNKNOWN_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.workspace.settings.Severity;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks against a game's API. In a snippet, «» marks what is reported. */
class PlatformChecksTest {
  private static final String API =
      """

      //- /game/api/game.d.nut
      const MAX_SPEED = 9
      class Ship { function Sail(); }
      /** @typedef */
      Port <- ["harbour", "lagoon"]
      /** @typedef */
      Stock <- ["stock/ships/galleon"]
      /** @param {string<Port>} port */
      function Dock(port);
      /** @param {string<code>} code */
      function Later(code);
      function Order(action, value);
      /**
       * @param {"Run"} action
       * @param {string<code>} value
       */
      function Order(action, value);
      /** @param {string<script>|string<Stock>} path */
      function hook(path, callback);
      /** @callback */
      function OnLanding();
      //- /scurry.json
      { "platform": "game" }
      //- /game/platform.json
      { "title": "Sea", "squirrel": { "dialect": "3.0" }, "partial": %s,
        "builtIns": { "without": ["format", "array.map"] },
        "loaders": { "hook": { "role": "hooks" }, "inherit": { "role": "inherits" } } }
      """;

  private static final String COMPLETE = API.formatted(false);
  private static final String PARTIAL = API.formatted(true);

  @Test
  void aCompleteApiLeavesNoRoomForOtherNames() {
    assertMarks(UNDECLARED_NAME, "«Anchor»()" + COMPLETE);
    assertMarks(UNDECLARED_NAME, "print(«TOP_SPEED»)" + COMPLETE);
    assertMarks(UNKNOWN_MEMBER, "Ship().«Row»()" + COMPLETE);
  }

  @Test
  void aScriptThatWeLackMayDeclareAnyName() {
    assertMarks(UNDECLARED_NAME, "include(\"lib\"); Anchor()" + COMPLETE);
    assertMarks(
        UNDECLARED_NAME,
        "import(\"Anchor\"); Anchor(); Anchor(); import(1); import(2); import(3)" + COMPLETE);
  }

  @Test
  void aPartialApiGivesOnlyNearMisses() {
    assertMarks(UNDECLARED_NAME, "Anchor()" + PARTIAL);
    assertMarks(UNKNOWN_MEMBER, "Ship().Row()" + PARTIAL);
    assertMarks(MISSPELT_NAME, "print(«MAX_SPED»)" + PARTIAL);
    assertMarks(UNKNOWN_MEMBER, "Ship().«Saail»()" + PARTIAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«format»(\"a\")",
        "::«format»(\"a\")",
        "[].«map»(print)",
        "function f(a) { a.«map»(print) }",
        "function format(s) {} format(\"a\")",
        "if (\"format\" in this) format(\"a\")"
      })
  void aBuiltInThatTheGameLacks(String marked) {
    assertMarks(MISSING_BUILT_IN, marked + COMPLETE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function «OnLandnig»() {}",
        "t <- { «OnLnding» = @() 1 }",
        "function OnLanding() {} function OnLeaving() {}",
        "function OnLandnig() {} OnLandnig()"
      })
  void aCallbackThatIsNeverCalled(String marked) {
    assertMarks(UNKNOWN_CALLBACK, marked + PARTIAL);
  }

  @Test
  void aCompleteFamilyOfCallbacksHasNoOtherMembers() {
    String events =
        IntStream.range(0, 20)
            .mapToObj(i -> "/** @callback */\nfunction On_wave" + i + "();\n")
            .collect(Collectors.joining("", "\n//- /game/api/events.d.nut\n", ""));
    assertMarks(UNKNOWN_CALLBACK, "function «On_storm»() {}" + events + COMPLETE);
    assertMarks(UNKNOWN_CALLBACK, "function On_storm() {}" + events + PARTIAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Dock(«\"harbuor\"»)", "Dock(\"Harbour\"); Dock(\"reef\"); print(\"harbuor\")"})
  void aSlipInAStringOfASet(String marked) {
    assertMarks(MISSPELT_STRING, marked + COMPLETE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Later(\"f(1 + «)»\")",
        "Order(\"run\", \"a = «*»\")",
        "Later(«\"f(\\\"a\\\" +)\"»)",
        "Later(\"f(`a`)\"); Later(\"f(\" + a + \")\"); Order(\"Say\", \"a = *\")"
      })
  void codeInAString(String marked) {
    assertMarks(SYNTAX_IN_STRING, marked + COMPLETE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hook(«\"stock/ships/galeon\"», print)",
        "hook(\"stock/ships/galleon\", print); hook(\"other/mod\", print)"
      })
  void aHookOnAPathThatDoesNotExist(String marked) {
    assertMarks(MISSING_SCRIPT, marked + PARTIAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hook(\"raft\", function(q) { q.«sink» = @(original) original })",
        "hook(\"raft\", function(q) { q.drift = @(original) original; q.sink <- print })"
      })
  void aHookOnAMethodThatDoesNotExist(String marked) {
    assertMarks(
        MISSING_SLOT, marked + "\n//- /raft.nut\nthis.raft <- { function drift() {} }" + PARTIAL);
  }

  @Test
  void aDetectedPlatformWarnsOfWhatItsDialectRefuses() {
    String ai = "\n//- /info.nut\nclass Mine extends AIInfo {}\nRegisterAI(Mine())";
    assertThat(Checked.by(REFUSED_SYNTAX, "f <- @() 1" + ai).messages())
        .singleElement()
        .asString()
        .contains("Squirrel 2.2");
  }

  @Test
  void aDetectedPlatformAddsNoError() {
    String project =
        "AIMap.GetMapSize(1)\n//- /info.nut\nclass Mine extends AIInfo {}\nRegisterAI(Mine())\n//- /scurry.json\n{%s\"diagnostics\": {\"argument-count\": \"error\"}}";
    assertThat(Checked.by(ARGUMENT_COUNT, project.formatted("")).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.WARNING);
    assertThat(
            Checked.by(ARGUMENT_COUNT, project.formatted("\"platform\": \"openttd\", "))
                .diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EntFireByHandle(«\"door\"», \"Open\", \"\", 0, null, null)",
        "EntFireByHandle(Entities.CreateByClassname(\"a\"), \"Open\", \"\", 0, null, null)",
        "t <- { function f() { EntFireByHandle(this, \"Open\", \"\", 0, null, null) } }",
        "local at = split(text, \" \"); at.apply(@(s) s.tofloat()); Vector(at[0], at[1], at[2])"
      })
  void anArgumentOfTheWrongType(String marked) {
    assertMarks(ARGUMENT_TYPE, marked + "\n//- /scurry.json\n{\"platform\": \"source\"}");
  }
}
