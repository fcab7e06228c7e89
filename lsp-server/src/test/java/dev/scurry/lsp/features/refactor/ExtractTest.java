package dev.scurry.lsp.features.refactor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The selection stands in «». */
class ExtractTest {
  @Test
  void namesAnExpressionAboveItsStatementAndItsComment() {
    assertThat(
            after(
                "Extract variable",
                "function f(a) {\n\t// why\n\tprint(«a.getHealth()».tostring());\n}"))
        .isEqualTo(
            "function f(a) {\n\tlocal health = a.getHealth();\n\t// why\n\tprint(health.tostring());\n}");
  }

  @Test
  void keepsTheNewLocalApartFromWhatFollows() {
    assertThat(after("Extract variable", "f();\n(«1 + 2» + value).g()\nh()"))
        .isEqualTo("f();\nlocal value2 = 1 + 2;\n(value2 + value).g()\nh()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a && «a.b») f()",
        "while («f()») g()",
        "if (a) f()\nelse if («g()») h()",
        "local f = @(x) «x + 1»",
        "local a = 1, b = «a + 1»",
        "«a.f»()",
        "«a.b» = 1",
        "x = a - «b + c»"
      })
  void hoistsNothingThatWouldMeanSomethingElse(String text) {
    assertThat(titles(text)).doesNotContain("Extract variable");
  }

  @Test
  void asksBeforeChangingTheOrderOfEffects() {
    assertThat(offer("Extract variable", "print(total + «next()»)").isCertain()).isFalse();
    assertThat(offer("Extract variable", "print(1 + «next()»)").isCertain()).isTrue();
  }

  @Test
  void passesLocalsInAndOut() {
    assertThat(
            after(
                "Extract function",
                """
        local rate = 2
        function f(n) {
          local sum = 0
          «local twice = n * rate
          if (n)
            sum += twice»
          return sum + twice
        }"""))
        .isEqualTo(
            """
        local rate = 2
        local function extracted(n, sum) {
          local twice = n * rate
          if (n)
            sum += twice
          return { sum = sum, twice = twice }
        }

        function f(n) {
          local sum = 0
          local results = extracted(n, sum)
          sum = results.sum
          local twice = results.twice
          return sum + twice
        }""");
  }

  @Test
  void makesAMethodThatReturnsForItsCaller() {
    assertThat(
            after(
                "Extract method",
                """
        function A::f(a)
        {
          g();
          «if (a) return 1;
          return 2;»
        }"""))
        .isEqualTo(
            """
        function A::extracted(a)
        {
          if (a) return 1;
          return 2;
        }

        function A::f(a)
        {
          g();
          return extracted(a);
        }""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { «yield 1» }",
        "function f() { while (a) { «if (b) break» } }",
        "function f() { «if (a) return 1;» g() }",
        "function f() { local a = 1; local g = @() a; «a++;» return g }",
        "function f() { local a = 1; try { «a = 2; g()» } catch (e) {} \n return a }",
        "class A extends B { function f() { «base.f()» } }"
      })
  void movesNothingThatIsTiedToItsFunction(String text) {
    assertThat(titles(text)).doesNotContain("Extract function");
  }

  private static List<Refactoring> offers(String marked) {
    Fixture fixture = Fixture.of(marked.replaceAll("[«»]", ""));
    Span selection = new Span(marked.indexOf('«'), marked.indexOf('»') - 1);
    assertThat(fixture.document().tree().errors()).isEmpty();
    return Refactoring.of(fixture.project(), fixture.document(), selection);
  }

  private static List<String> titles(String marked) {
    return offers(marked).stream().map(Refactoring::title).toList();
  }

  private static Refactoring offer(String title, String marked) {
    return offers(marked).stream()
        .filter(offer -> offer.title().equals(title))
        .findFirst()
        .orElseThrow();
  }

  private static String after(String title, String marked) {
    List<Change> changes = offer(title, marked).changes();
    return Fixture.apply(changes.get(0).document(), changes.stream().map(Change::edit).toList());
  }
}
