package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Code.OLDER_DIALECT;
import static dev.scurry.lsp.checks.Code.UNREACHABLE_CODE;
import static dev.scurry.lsp.checks.Code.UNUSED_LOCAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HintChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "local «a» = 1",
        "local function «f»() {}",
        "local a = 1; f(@() a)",
        "local _a; function f(p) { foreach (k, v in t) {} try {} catch (e) {} }"
      })
  void unusedLocal(String marked) {
    Checked.assertMarks(UNUSED_LOCAL, marked);
  }

  @Test
  void removesAnUnusedLocalOnlyIfThatChangesNothingElse() {
    assertThat(Checked.by(UNUSED_LOCAL, "f()\n  local a = [1]\ng()").fixed())
        .containsExactly("f()\ng()");
    assertThat(Checked.by(UNUSED_LOCAL, "local a = [f()]").fixed()).isEmpty();
    assertThat(Checked.by(UNUSED_LOCAL, "if (x) local a\ng()").fixed()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { return; «a(); b()» }",
        "while (x) { if (a) { break } else { continue } «b()» }",
        "throw 1; «a()»",
        "function f() { if (a) return; b() }",
        "switch (x) { case 1: return; break; case 2: a() }"
      })
  void unreachableCode(String marked) {
    Checked.assertMarks(UNREACHABLE_CODE, marked);
  }

  @Test
  void aValueOnTheLineAfterReturnIsUnreachable() {
    Checked checked = Checked.by(UNREACHABLE_CODE, "function f() {\n  return\n  5\n}");
    assertThat(checked.places()).containsExactly("«5»");
    assertThat(checked.fixed()).containsExactly("function f() {\n  return\n}");
  }

  @Test
  void saysWhenAutoFellBackToAnOlderDialect() {
    String old = "if (a) x = 1 else x = 2";
    assertThat(Checked.by(OLDER_DIALECT, old).messages())
        .singleElement()
        .asString()
        .contains("Squirrel 3.0");
    assertThat(Checked.by(OLDER_DIALECT, Fixture.in("3.0", old)).places()).isEmpty();
    assertThat(Checked.by(OLDER_DIALECT, "print(1)\n//- /old.nut\n" + old).places()).isEmpty();
  }
}
