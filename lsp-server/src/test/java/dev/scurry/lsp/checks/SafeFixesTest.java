package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Code.ARGUMENT_COUNT;
import static dev.scurry.lsp.checks.Code.ASSIGNMENT_IN_CONDITION;
import static dev.scurry.lsp.checks.Code.DUPLICATE_KEY;
import static dev.scurry.lsp.checks.Code.GLOBAL_IN_GET;
import static dev.scurry.lsp.checks.Code.SHARED_DEFAULT;
import static dev.scurry.lsp.checks.Code.UNLISTED_FREE_VARIABLE;
import static dev.scurry.lsp.checks.Code.UNREACHABLE_CODE;
import static dev.scurry.lsp.checks.Code.UNUSED_LOCAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fix is preferred only when it is safe, and one that would break the code is not offered. */
class SafeFixesTest {
  private static final String BAG =
      "class Bag { items = []; constructor() {} function add(x) { items.append(x) } } Bag()\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Sack extends Bag { constructor() {} }",
        "class Sack extends Bag {} class Pouch extends Sack { constructor() {} }",
        "class Sack extends Bag { constructor() { add(1); base.constructor() } }",
        "print(Bag.items.len())",
        "Bag.instance().add(1)"
      })
  void keepsADefaultThatIsUsedWithoutTheConstructor(String use) {
    assertThat(Checked.by(SHARED_DEFAULT, BAG + use).fixed())
        .singleElement()
        .asString()
        .contains("static items");
  }

  @Test
  void movesADefaultThatEverySubclassWillGetButNeverUnasked() {
    Checked checked =
        Checked.by(
            SHARED_DEFAULT,
            BAG + "class Sack extends Bag { constructor() { base.constructor() } }");
    assertThat(checked.fixed().get(0)).contains("items = null; constructor() { this.items = [];}");
    assertThat(checked.preferred()).isEmpty();
  }

  @Test
  void keepsADefaultWhoseNamesTheConstructorCouldHide() {
    assertThat(Checked.by(SHARED_DEFAULT, BAG.replace("[]", "[size]")).fixed()).hasSize(1);
  }

  @Test
  void keepsAReadThatIsThereToThrow() {
    assertThat(Checked.by(UNUSED_LOCAL, "try { local v = t.key } catch (e) {}").fixed()).isEmpty();
    assertThat(Checked.by(UNUSED_LOCAL, "local v = t.key").preferred()).isEmpty();
    assertThat(Checked.by(UNUSED_LOCAL, "local v = [-1, {}]").preferred()).contains("");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local f = function(a = g()) {}",
        "local function f() { const N = 1 }",
        "local copy = clone t"
      })
  void keepsALocalWhoseValueDoesSomething(String text) {
    assertThat(Checked.by(UNUSED_LOCAL, text).fixed()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1].len()", "(g)()", "++n", "{ g() }"})
  void aRemovalKeepsItsNeighboursApart(String next) {
    assertThat(Checked.by(UNUSED_LOCAL, "f() // why\nlocal spare = 1;\n" + next).preferred())
        .contains("f(); // why\n" + next);
  }

  @Test
  void aRemovalKeepsMembersApart() {
    assertThat(Checked.by(DUPLICATE_KEY, "t <- { x = f\n a = 1,\n [k] = 2, a = 3 }").fixed())
        .containsExactly("t <- { x = f,\n [k] = 2, a = 3 }");
  }

  @Test
  void theOtherMembersOfAnEnumKeepTheirValues() {
    assertThat(Checked.by(DUPLICATE_KEY, "enum E { Z, A, B, X = 9, A, C }").preferred())
        .contains("enum E { Z,  B = 2, X = 9, A = 3, C = 4 }");
  }

  @Test
  void keepsADuplicateWhoseValueIsACall() {
    assertThat(Checked.by(DUPLICATE_KEY, "t <- { a = next(), a = next() }").fixed()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yield 2", "if (a) yield 2", "a()\nconst N = 1\nb()"})
  void keepsDeadCodeThatTheCompilerActsOn(String dead) {
    assertThat(Checked.by(UNREACHABLE_CODE, "function g() {\nreturn 1\n" + dead + "\n}").fixed())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "b & 1; (b & 1)",
        "b + 1; b + 1",
        "b ? 1 : 2; (b ? 1 : 2)",
        "b | 1 && c; (b | 1) && c"
      })
  void comparesWithTheWholeValue(String value, String compared) {
    Checked checked = Checked.by(ASSIGNMENT_IN_CONDITION, "if (a = " + value + ") f()");
    assertThat(checked.fixed()).startsWith("if (a == " + compared + ") f()");
    assertThat(checked.preferred()).isEmpty();
  }

  @Test
  void listsNoFreeVariableThatIsAssigned() {
    Fixture fixture = Fixture.in("2.2", "local n = 0; function f() { print(n); n++ }");
    assertThat(Checked.by(UNLISTED_FREE_VARIABLE, fixture).fixed()).isEmpty();
  }

  @Test
  void keepsTheRootApartFromAColon() {
    assertThat(
            Checked.by(
                    GLOBAL_IN_GET,
                    "class A { function _get(k) { switch (k) { case 1:print(k) } } }")
                .fixed())
        .singleElement()
        .asString()
        .contains("case 1: ::print(k)");
  }

  @Test
  void linksToTheEarlierOfTwo() {
    assertThat(Checked.by(DUPLICATE_KEY, "t <- { a = 1, a = 2 }").related())
        .containsExactly("t <- { «a» = 1, a = 2 }");
    assertThat(Checked.by(ARGUMENT_COUNT, "f()\n//- /b.nut\nfunction f(a) {}").related())
        .containsExactly("b.nut: function «f»(a) {}");
  }
}
