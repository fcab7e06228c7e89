package dev.scurry.syntax;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_0;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AutoDialectTest {
  @Test
  void takesTheNewestDialectInWhichTheFileIsValid() {
    assertThat(chosen("f()", null)).isEqualTo(V3_2);
    assertThat(chosen("if (a) x = 1 else x = 2", null)).isEqualTo(V3_0);
    assertThat(chosen("f <- function() : (x) {}", null)).isEqualTo(V2_2);
  }

  @Test
  void followsTheProjectWhereItCan() {
    assertThat(chosen("f()", V2_2)).isEqualTo(V2_2);
    assertThat(chosen("f(@() 1)", V2_2)).isEqualTo(V3_2);
  }

  @Test
  void takesKeywordsOfOtherDialectsAsEvidence() {
    assertThat(chosen("function f(...) { return vargc }", V3_2)).isEqualTo(V2_2);
    assertThat(chosen("function f() { parent.f() }", null)).isEqualTo(V2_2);
    assertThat(chosen("function f() { base.f() }", V2_2)).isEqualTo(V3_2);
    assertThat(chosen("local parent; parent.f()", null)).isEqualTo(V3_2);
    assertThat(chosen("local base; base.f()", null)).isEqualTo(V2_2);
  }

  @Test
  void aBrokenFileKeepsItsDialect() {
    assertThat(AutoDialect.choose(SyntaxTree.parse("f(", V3_0), V3_2, true).dialect())
        .isEqualTo(V3_0);
  }

  @Test
  void aProjectPointsToWhatMostOfItsFilesFit() {
    assertThat(hint("f()", "g()")).isNull();
    assertThat(hint("f()", "x = delegate a : b")).isEqualTo(V2_2);
    assertThat(hint("f(@() 1)", "if (a) b() else c()")).isEqualTo(V3_0);
    assertThat(hint("f(@() 1)", "base.f()", "x = delegate a : b")).isEqualTo(V3_2);
  }

  private static Dialect chosen(String text, Dialect hint) {
    return AutoDialect.choose(SyntaxTree.parse(text, V3_2), hint, false).dialect();
  }

  private static Dialect hint(String... files) {
    return AutoDialect.projectHint(
        Stream.of(files)
            .map(text -> AutoDialect.evidence(AutoDialect.parse(text, ParseOptions.of(V3_2))))
            .toList());
  }
}
