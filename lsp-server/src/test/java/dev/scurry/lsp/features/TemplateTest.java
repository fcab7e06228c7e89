package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.features.completion.Template;
import org.junit.jupiter.api.Test;

class TemplateTest {
  private static final String UNIT =
      "class Unit { constructor(hp) {} function hit(by, times = {}) {} function rest() {} }\n";

  @Test
  void completesACallWithItsRequiredArguments() {
    assertThat(snippet(UNIT + "Unit(1).$0", "hit")).isEqualTo("hit(${1:by})");
    assertThat(snippet(UNIT + "Unit(1).$0", "rest")).isEqualTo("rest()");
    assertThat(snippet(UNIT + "Unit(1).h$0i(2)", "hit")).isEqualTo("hit");
  }

  @Test
  void completesAnOverride() {
    String method = "hit(by, times = {\\}) {\n\t${0:return base.hit(by, times)}\n}";
    assertThat(snippet(UNIT + "class Elf extends Unit {\n  h$0\n}", "hit"))
        .isEqualTo("function " + method);
    assertThat(snippet(UNIT + "class Elf extends Unit {\n  function h$0\n}", "hit"))
        .isEqualTo(method);
  }

  @Test
  void callsNoBaseInATable() {
    assertThat(snippet(UNIT + "/** @extends {Unit} */\nt <- {\n  function r$0\n}", "rest"))
        .isEqualTo("rest() {\n\t$0\n}");
  }

  @Test
  void callsTheBaseByNameInSquirrel2() {
    assertThat(
            snippet(
                UNIT + "class Elf extends Unit {\n  r$0\n}\n//- /scurry.json\n{\"dialect\": 2}",
                "rest"))
        .contains("return Unit.rest()");
  }

  @Test
  void writesTheTagsOfADocComment() {
    String comment = "/**\n * $1\n * @param {${2:any}} a\n * @returns {${3:any}}\n */";
    assertThat(snippet("/**$0 */\nfunction f(a) { return a }", "/** */")).isEqualTo(comment);
    assertThat(snippet("t <- {\n  /**$0\n  f = @(a) a,\n}", "/** */")).isEqualTo(comment);
  }

  @Test
  void keepsTheLayoutOfAnExampleForTheHover() {
    Fixture fixture =
        Fixture.of("/**\n * Runs.\n * @example\n * if (a)\n *   f()\n */\nfunction f$0() {}");
    assertThat(
            Hover.at(fixture.project(), fixture.document(), fixture.offset())
                .orElseThrow()
                .description()
                .text())
        .isEqualTo("Runs.\n\n```\nif (a)\n  f()\n```");
  }

  private static String snippet(String text, String label) {
    Fixture fixture = Fixture.of(text);
    Completion.Item item =
        Completion.at(fixture.project(), fixture.document(), fixture.offset()).items().stream()
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElseThrow();
    return item.template().map(Template::snippet).orElse(item.insertText());
  }
}
