package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Code.CAPTURED_LOOP_VARIABLE;
import static dev.scurry.lsp.checks.Code.GLOBAL_IN_GET;
import static dev.scurry.lsp.checks.Code.RECURSIVE_LOCAL_FUNCTION;
import static dev.scurry.lsp.checks.Code.UNLISTED_FREE_VARIABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local function f(n) { return n ? «f»(n - 1) : 0 }",
        "local f = function(n) { if (n) «f»(n - 1) }",
        "local f; f = function(n) { if (n) f(n - 1) }",
        "local function print(s) { print(s + s) }",
        "local function f() { f() } ::f <- f"
      })
  void recursiveLocalFunction(String marked) {
    Checked.assertMarks(RECURSIVE_LOCAL_FUNCTION, marked);
  }

  @Test
  void declaresARecursiveLocalBeforeAssigningIt() {
    assertThat(Checked.by(RECURSIVE_LOCAL_FUNCTION, "local function f(n) { f(n) }").fixed())
        .containsExactly("local f;\nf = function(n) { f(n) };");
    assertThat(Checked.by(RECURSIVE_LOCAL_FUNCTION, "{ local f = @(n) f(n) }").fixed())
        .containsExactly("{ local f; f = @(n) f(n) }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local a = 1; function f() { return «a» + a }",
        "local a = 1; function f() : (a) { return a }",
        "local Msg = Msg; function f() { Msg(1) }",
        "local hp = 1; class A { hp = 2; function f() { return hp } }"
      })
  void unlistedFreeVariable(String marked) {
    Checked.assertMarks(
        UNLISTED_FREE_VARIABLE, marked + "\n//- /scurry.json\n{\"dialect\": \"2\"}");
  }

  @Test
  void listsAFreeVariableInEachFunctionOnTheWay() {
    Fixture nested =
        Fixture.in("2.2", "local a, b; function f() : (b) { return function() { return a } }");
    assertThat(Checked.by(UNLISTED_FREE_VARIABLE, nested).fixed())
        .containsExactly(
            "local a, b; function f() : (b, a) { return function() : (a) { return a } }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { function _get(k) { «print»(k) } }",
        "all <- {}; t <- {}.setdelegate({ _get = @(k) «all»[k] })",
        "const N = 1; class A { all = null; function _get(k) { ::print(all[k] + N) } }",
        "t <- { _get = function(k) { print(k) }.bindenv(this) }"
      })
  void globalInGet(String marked) {
    Checked.assertMarks(GLOBAL_IN_GET, marked);
  }

  @Test
  void reachesTheGlobalThroughTheRootTable() {
    assertThat(Checked.by(GLOBAL_IN_GET, "class A { function _get(k) { print(k) } }").fixed())
        .containsExactly("class A { function _get(k) { ::print(k) } }");
  }
}
