package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HoverTest {
  @Test
  void showsEachKindOfDeclaration() {
    assertThat(code("local n = 1; $0n")).isEqualTo("local n: integer");
    assertThat(code("function f($0p = 1.5) {}")).isEqualTo("(parameter) p: float");
    assertThat(code("class A { static hp = 1 }\nA.$0hp")).isEqualTo("static A.hp: integer");
    assertThat(code("class A {}\nclass B extends A {}\n$0B()")).isEqualTo("class B extends A");
    assertThat(code("const C = -1\n$0C")).isEqualTo("const C = -1");
    assertThat(code("enum E { A, B = 7, C }\nE.$0C")).isEqualTo("E.C = 1");
    assertThat(code("class A { function f() { $0this } }")).isEqualTo("this: A");
    assertThat(code("N <- {}\nfunction N::f(a, b = 2) { return \"\" }\nN.$0f"))
        .isEqualTo("function N.f(a, b: integer = 2): string");
  }

  @Test
  void showsTheNarrowedType() {
    assertThat(code("function f(p) { if (typeof p == \"string\") $0p }"))
        .isEqualTo("(parameter) p: string");
  }

  @Test
  void documentsTheStandardLibrary() {
    assertThat(code("[].$0len()")).isEqualTo("function array.len(): integer");
    assertThat(text("$0print(1)")).contains("output");
  }

  @Test
  void showsEveryStyleOfComment() {
    assertThat(text("// One.\n// Two.\nfunction $0f() {}")).isEqualTo("One.\nTwo.");
    assertThat(
            text(
                "/**\n * Adds.\n * @param {int} a - first\n * @return the sum\n */\n$0f <- function(a) {}"))
        .isEqualTo("Adds.\n\na: first\n\nreturns: the sum");
    assertThat(text("/*! \\brief Adds.\n \\param[in] a first */\nfunction $0f(a) {}"))
        .isEqualTo("Adds.\n\na: first");
    assertThat(text("/** @param a first */\nfunction f(a) { $0a }")).isEqualTo("first");
  }

  @Test
  void ignoresCommentsAboutOtherCode() {
    assertThat(text("// Licence.\n\nfunction $0f() {}")).isEmpty();
    assertThat(text("g() // Starts.\nfunction $0f() {}")).isEmpty();
  }

  @Test
  void saysWhenItGuesses() {
    assertThat(text("class A { hp = 1 }\nfunction f(x) { x.$0hp }")).contains("guess");
  }

  @Test
  void hasNothingToSayOfTheHostsNames() {
    assertThat(hover("$0EntFire()")).isEmpty();
  }

  private static Optional<Hover> hover(String text) {
    Fixture fixture = Fixture.of(text);
    return Hover.at(fixture.project(), fixture.document(), fixture.offset());
  }

  private static String code(String text) {
    return hover(text).orElseThrow().description().code();
  }

  private static String text(String text) {
    return hover(text).orElseThrow().description().text();
  }
}
