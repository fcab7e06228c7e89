package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;

class SignatureHelpTest {
  private static final String F = "function f(a, b) {}\n";

  @Test
  void marksTheParameterAtTheCursor() {
    assertThat(help(F + "f($0)")).isEqualTo("f(«a», b)");
    assertThat(help(F + "f(x, $0")).isEqualTo("f(a, «b»)");
    assertThat(help(F + "f(g(x, y)$0, z)")).isEqualTo("f(«a», b)");
    assertThat(help("function v(a, ...) {}\nv(x, y, $0)")).isEqualTo("v(a, «...»)");
  }

  @Test
  void showsAConstructorUnderItsClass() {
    assertThat(help("class A { constructor(x) {} }\nclass B extends A {}\nB($0)"))
        .isEqualTo("A(«x»)");
  }

  @Test
  void showsBuiltInMethods() {
    assertThat(help("\"\".slice(1, $0)")).contains("«end: integer");
  }

  @Test
  void guessesByNameOnAnUnknownReceiver() {
    assertThat(help("class A { function hit(n) {} }\nfunction f(x) { x.hit($0) }"))
        .isEqualTo("(guess) hit(«n»)");
  }

  @Test
  void showsNoNamesakeForAMemberOfTheHosts() {
    assertThat(help("class Build { constructor(owner, tile) {} }\nHostRoad.Build($0")).isEmpty();
    assertThat(help("class A { function Build(tile) {} }\nHostRoad.Build($0")).isEmpty();
  }

  @Test
  void startsAtTheOverloadThatSuitsTheArguments() {
    String game =
        "\n//- /g.d.nut\n/** @param {integer} id */\nfunction Get(id, a);\n/** @param {string} name */\nfunction Get(name, b);";
    assertThat(help("Get(\"x\", $0)" + game)).isEqualTo("Get(name: string, «b»)");
  }

  @Test
  void endsWithTheCallAndInsideACallback() {
    assertThat(help(F + "f(x)$0")).isEmpty();
    assertThat(help(F + "f(function() { $0 })")).isEmpty();
  }

  private static String help(String text) {
    Fixture fixture = Fixture.of(text);
    return SignatureHelp.at(fixture.project(), fixture.document(), fixture.offset())
        .map(help -> help.overloads().get(help.activeOverload()))
        .map(
            overload -> {
              var active = overload.parameters().get(overload.activeParameter());
              return new StringBuilder(overload.label())
                  .insert(active.end(), '»')
                  .insert(active.start(), '«')
                  .toString();
            })
        .orElse("");
  }
}
