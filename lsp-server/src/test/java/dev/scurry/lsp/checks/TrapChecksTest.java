package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Code.CAPTURED_LOOP_VARIABLE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks for Squirrel's own traps. In a snippet, «» marks what is reported. */
class TrapChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (local i = 0; i < 3; i++) all.append(@() «i» + i)",
        "foreach (k, v in t) u[k] <- function() { return «v» }.bindenv(this)",
        "foreach (v in t) all.push({ function get() { return «v» } })",
        "local last; foreach (v in t) last = @() «v»",
        "foreach (v in t) all.map(@(x) x + v)",
        "foreach (v in t) { local copy = v; all.append(@() copy) }",
        "foreach (v in t) all.append(function(x = v) { return x })",
        "foreach (v in t) { local f; f = @() v; f() }",
        "foreach (v in t) if (v) { found = @() v; break }"
      })
  void capturedLoopVariable(String marked) {
    Checked.assertMarks(CAPTURED_LOOP_VARIABLE, marked);
  }

  @Test
  void copiesTheLoopVariableAtEachTurn() {
    String fixed = "foreach (v in t) {\n\tlocal v = v;\n\tall.append(@() v)\n}";
    assertThat(
            Checked.by(CAPTURED_LOOP_VARIABLE, "foreach (v in t) {\n\tall.append(@() v)\n}")
                .fixed())
        .containsExactly(fixed);
    Checked.assertMarks(CAPTURED_LOOP_VARIABLE, fixed);
  }
}
