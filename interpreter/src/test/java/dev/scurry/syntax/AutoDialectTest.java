package dev.scurry.syntax;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_0;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;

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
  void tellsWhichDialectsAFileFits() {
    assertThat(evidence("f()")).isEqualTo(new AutoDialect.Evidence(V2_2, V3_2));
    assertThat(evidence("x = delegate a : b")).isEqualTo(new AutoDialect.Evidence(V2_2, V2_2));
    assertThat(evidence("base.f()")).isEqualTo(new AutoDialect.Evidence(V3_0, V3_2));
    assertThat(evidence("if (a) b(@() 1) else c()"))
        .isEqualTo(new AutoDialect.Evidence(V3_0, V3_0));
    assertThat(evidence("f(")).isNull();
  }

  private static Dialect chosen(String text, Dialect hint) {
    return AutoDialect.choose(SyntaxTree.parse(text, V3_2), hint, false).dialect();
  }

  private static AutoDialect.Evidence evidence(String text) {
    return AutoDialect.evidence(AutoDialect.parse(text, ParseOptions.of(V3_2)));
  }
}
