package dev.scurry.platform.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  @Test
  void takesTheFewestAndTheMostArguments() {
    assertThat(text("local who = 1, _text = 2; Say(who); Say(who, _text, 3)"))
        .contains("function Say(who, text = null, arg3 = null);");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          if (f() > 3) {}                                # number
          if (f() == 3) {}                               # integer
          local x = f(); print(x * 0.5)                  # float
          if (!f()) {}                                   # bool
          if (f() == "a") {}                             # string
          print(f().tolower())                           # string
          switch (f()) { case "a": break }               # string
          print(f().len())                               # array
          foreach (n in f()) print(n & 1)                # integer[]
          print(f()[0] - 1)                              # number[]
          print("n: " + f())                             # any
          local n; while ((n = f()) != null) print(n | 1) # integer|null
          """)
  void learnsWhatAFunctionReturns(String script, String type) {
    assertThat(text(script)).contains("/** @returns {" + type + "} */ function f();");
  }

  @Test
  void makesUpAClassForAResultWithMembers() {
    assertThat(text("local car = FindVehicle(1); if (car && car.Health < 250) car.Fix()"))
        .contains("@returns {Vehicle|null}")
        .contains("@typedef * @partial */ class Vehicle { function Fix();")
        .contains("/** @type {number} */ Health = null");
  }

  @Test
  void aMadeUpClassTakesNoNameThatIsInUse() {
    assertThat(text("class Vehicle {}\nFindVehicle(1).Fix()")).contains("class VehicleObject {");
  }

  @Test
  void learnsNamespacesAndConstants() {
    assertThat(text("::Game.Audio.play(MAX_VOLUME)"))
        .contains("Game <- { /** @partial */ Audio = { function play(arg1); }, }")
        .contains("/** @type {integer} */ MAX_VOLUME <- null");
  }

  @Test
  void learnsClassesThatAreExtendedOrInstantiated() {
    assertThat(text("class Mine extends Widget {}\nlocal v = Vec(1, 2); print(v.x, v * 2)"))
        .contains("class Widget { constructor(...); }")
        .contains("class Vec { constructor(arg1, arg2);")
        .contains("/** @returns {Vec} */ function _mul(other);");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function Thing() {}",
        "::Thing <- 1",
        "class Thing {}",
        "const Thing = 1",
        "enum Thing { A }",
        "this.Thing <- 1",
        "getconsttable()[\"Thing\"] <- 1",
        "local root = getroottable(); root.Thing <- 1",
        "getroottable().rawset(\"Thing\", 1)"
      })
  void leavesOutWhatAnotherFileDefines(String definition) {
    assertThat(draft("print(Thing)", definition).learned()).isEmpty();
  }

  @Test
  void aBareNameInAMethodIsAFieldIfAnyClassHasOne() {
    String base = "class A { speed = 1 }";

    assertThat(draft(base, "class B extends A { function f() { return speed } }").learned())
        .isEmpty();
    assertThat(draft(base, "print(speed)").learned()).containsOnlyKeys("speed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          SpawnEntiy()                                  # SpawnEntiy  # misspelling of 'SpawnEntity'
          SpawnEntiyt()                                 # SpawnEntiyt # misspelling of 'SpawnEntity'
          Spawnentity()                                 # Spawnentity # misspelling of 'SpawnEntity'
          { local total = 1 } print(total)              # total       # out of scope
          count = 0                                     # count       # never made
          if ("Extra" in getroottable()) Extra.go()     # Extra       # tested for
          """)
  void doubtsLikelyMistakes(String script, String name, String reason) {
    Draft draft = draft(script);

    assertThat(draft.learned()).isEmpty();
    assertThat(draft.doubted().get(name)).contains(reason);
  }

  @Test
  void siblingsOfAKnownNameAreNoMisspellings() {
    assertThat(draft("SetPosX(); GetPosY(); GetPosX2(); rprint()").learned()).hasSize(4);
  }

  @Test
  void threeFilesConfirmASpelling() {
    assertThat(draft("SpawnEntiy()", "SpawnEntiy()", "SpawnEntiy()").learned()).hasSize(1);
  }

  @Test
  void keywordsOfLaterDialectsMakeNoSyntaxErrors() {
    assertThat(text("function f(base) : (x) { Go(base, base); Game.base = 1; Game.ok = 1 }"))
        .contains("function Go(arg1, arg2);", "ok = null");
  }

  private static String text(String script) {
    String text = draft(script).text();
    ParseOptions options = ParseOptions.of(Dialect.NEWEST).with(ParseOptions.Mode.DECLARATIONS);
    assertThat(SyntaxTree.parse(text, options).errors()).isEmpty();
    return text.replaceAll("\\s+", " ");
  }

  private static Draft draft(String... scripts) {
    Survey survey = new Survey();
    for (String script : scripts) {
      survey.add(Script.parse(SourceText.of(script), null));
    }
    return Draft.of(
        survey, Set.of("print", "getroottable", "getconsttable", "SpawnEntity", "GetPosX"));
  }
}
