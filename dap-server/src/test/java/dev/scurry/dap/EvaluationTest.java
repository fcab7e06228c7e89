package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest extends Editor {
  private static final String SCRIPT =
      """
      enum Side { LEFT, RIGHT }
      level <- 3
      local bonus = 100
      class Unit { function describe() { return "unit" } }
      class Hero extends Unit {
        hp = 10
        bag = [{ gold = 5 }]
        function describe() { return "hero" }
        function heal(amount, ...) {
          return hp + amount + bonus // break
        }
      }
      function play(turn) {
        local healed = Hero().heal(turn * 2, "extra")
        print(turn + " " + healed)
      }
      play(1)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amount + bonus + hp + level | 115",
        "this.bag[0] | {gold = 5}",
        "describe() + base.describe() | \"herounit\"",
        "vargv | [\"extra\"]",
        "Side.RIGHT | 1",
        "Side | {LEFT = 0, RIGHT = 1}",
        "{ a = amount } | {a = 2}",
        "[1, 2].map(@(n) n * amount) | [2, 4]",
        "for (local i = 0; i < 3; i++) amount += i; amount | 5"
      })
  void seesAllThatTheFrameSees(String expression, String value) {
    debug(SCRIPT);
    assertThat(evaluate(expression)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"watch", "hover", "repl", "clipboard", "variables"})
  void evaluatesInAnOuterFrame(String context) {
    debug(SCRIPT);
    Json result =
        wire.ask("evaluate", "expression", "turn", "frameId", frame(1), "context", context);
    assertThat(result.text("result")).isEqualTo("1");
    assertThat(failureOf("turn", context)).isEqualTo("the index 'turn' does not exist");
  }

  @Test
  void assignsLocalsAndFreeVariablesInAnyFrame() {
    debug(SCRIPT);
    evaluate("amount = 20; bonus++");
    evaluateIn(1, "turn = \"last\"");
    Json set =
        wire.ask(
            "setExpression", "expression", "this.hp", "value", "amount * 2", "frameId", frame(0));
    assertThat(set.text("value")).isEqualTo("40");
    wire.refusal("setExpression", "expression", "1 + 1", "value", "3", "frameId", frame(0));
    assertThat(finish()).isEqualTo("last 161");
  }

  @Test
  void keepsTheLocalsOfTheConsoleButNotAsGlobals() {
    debug(SCRIPT);
    evaluate("local saved = amount, empty");
    stepOut();
    assertThat(evaluate("[saved, empty, \"saved\" in getroottable()]"))
        .isEqualTo("[2, null, false]");
  }

  @Test
  void opensAResultAndSendsWhatItPrintedFirst() {
    debug(SCRIPT);
    assertThat(child(evaluateIn(0, "bag"), "[0]").text("evaluateName")).isEqualTo("bag[0]");
    evaluate("print(\"hello\")");
    assertThat(output("stdout")).isEqualTo("hello");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amount + | expected",
        "throw \"oops\" | oops",
        "throw [] | array",
        "suspend() | cannot suspend",
        // Calls through a built-in overflow within a few hundred, long before the time limit.
        "(function(x) { [1].apply(callee()) })(1) | stack overflow",
        "while (true) try { while (true) {} } catch (e) {} | timed out"
      })
  void carriesOnAfterAFailure(String code, String message) {
    prepare(SCRIPT);
    wire.ask("setExceptionBreakpoints", "filters", List.of("all"));
    start();
    awaitStop();
    assertThat(failureOf(code, "repl")).contains(message);
    assertThat(evaluate("amount")).isEqualTo("2");
    assertThat(finish()).isEqualTo("1 112");
  }

  @Test
  void cancelsAnEvaluationAndOneThatWaitsBehindIt() {
    debug(SCRIPT);
    int running = wire.send("evaluate", "expression", "print(\"going\"); while (true) {}");
    int waiting = wire.send("evaluate", "expression", "print(\"too\")");
    awaitOutput("going");
    wire.ask("cancel", "requestId", waiting);
    wire.ask("cancel", "requestId", running);
    assertThat(wire.response(running).text("message")).isEqualTo("cancelled");
    assertThat(wire.response(waiting).text("message")).isEqualTo("cancelled");
    assertThat(finish()).isEqualTo("going1 112");
  }

  @Test
  void passesBreakpointsAndIsUnseenByTheScriptsOwnHooks() {
    debug(
        """
        function f() {
          return 1 // break
        }
        setdebughook(@(event, source, line, name) event == 'c' && ::print(name))
        seterrorhandler(@(error) ::print("handler"))
        f()
        """);
    assertThat(evaluate("f()")).isEqualTo("1");
    failureOf("absent", "repl");
    assertThat(finish()).isEqualTo("f");
  }

  @Test
  void evaluatesAtTheTopLevelWhileTheProgramRuns() {
    prepare("going <- true\nprint(\"going\")\nwhile (going) {}");
    start();
    awaitOutput("going");
    assertThat(wire.ask("evaluate", "expression", "going = false").text("result"))
        .isEqualTo("false");
    awaitEnd();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "am | amount",
        "1 + bo | bonus",
        "he | heal Hero",
        "print(this.bag[amount - 2].g | getdelegate gold",
        "bag.app | append apply",
        "::le | level",
        "Side.L | LEFT len",
        "whi | while",
        "absent. | ''"
      })
  void completesFromLiveValues(String typed, String expected) {
    debug(SCRIPT);
    Json found =
        wire.ask(
            "completions", "frameId", frame(0), "text", typed + ")", "column", typed.length() + 1);
    assertThat(found.each("targets", "label"))
        .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" "));
  }

  @Test
  void saysWhatACompletionReplaces() {
    debug(SCRIPT);
    Json item =
        wire.ask("completions", "frameId", frame(0), "text", "1\nthis.hea", "line", 2, "column", 9)
            .list("targets")
            .get(0);
    assertThat(List.of("label", "type", "start", "length"))
        .map(item::text)
        .containsExactly("heal", "function", "6", "3");
  }
}
