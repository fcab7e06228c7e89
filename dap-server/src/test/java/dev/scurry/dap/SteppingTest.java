package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteppingTest extends Editor {
  private static final String CALLS =
      """
      function add(a, b) {
        local sum = a + b
        return sum
      }
      local x = add(1, 2) // break
      local y = add(x, 4)
      print(y)
      """;

  @ParameterizedTest
  @ValueSource(strings = {"2.2", "3.0", "3.1", "3.2"})
  void stepsOverIntoAndOutOfCalls(String dialect) {
    debug(CALLS, "dialect", dialect);
    assertThat(next()).isEqualTo("local y = add(x, 4)");
    assertThat(stop.text("reason")).isEqualTo("step");
    assertThat(stepIn()).isEqualTo("local sum = a + b");
    assertThat(stack()).containsExactly("add", "main");
    assertThat(stepOut()).isEqualTo("local y = add(x, 4)");
    assertThat(stack()).containsExactly("main");
    assertThat(locals()).containsEntry("(return value)", "7");
    assertThat(steps("next", 2)).containsExactly("print(y)", "(ended)");
    assertThat(output("stdout")).isEqualTo("7");
  }

  @Test
  void stepsThroughEachTurnOfALoop() {
    debug(
        """
        for (local i = 0; i < 2; i++) // break
          print(i)
        foreach (x in [1])
          print(x)
        local n = 0
        while (n < 2) n++
        """);
    String header = "for (local i = 0; i < 2; i++)";
    assertThat(steps("next", 4)).containsExactly("print(i)", header, "print(i)", header);
    assertThat(steps("next", 4))
        .containsExactly("foreach (x in [1])", "print(x)", "foreach (x in [1])", "local n = 0");
    assertThat(steps("next", 3)).containsOnly("while (n < 2) n++");
    assertThat(evaluate("n")).isEqualTo("2");
  }

  @Test
  void staysInItsOwnCallOfARecursiveFunction() {
    debug(
        """
        function factorial(n) {
          if (n == 1) return 1
          local rest = factorial(n - 1) // break
          return n * rest
        }
        print(factorial(5))
        """);
    resume();
    clearBreakpoints();
    assertThat(next()).isEqualTo("return n * rest");
    assertThat(locals()).containsEntry("n", "4").containsEntry("rest", "6");
    stepOut();
    assertThat(locals()).containsEntry("n", "5").containsEntry("(return value)", "24");
  }

  private static final String TAIL_CALLS =
      """
      function countDown(n) {
        if (n == 0) return "done"
        return countDown(n - 1)
      }
      function start() {
        return countDown(3) // break
      }
      local result = start()
      print(result)
      """;

  @ParameterizedTest
  @ValueSource(strings = {"next", "stepOut"})
  void passesTailCalls(String command) {
    debug(TAIL_CALLS);
    assertThat(go(command)).isEqualTo("local result = start()");
    assertThat(locals()).containsEntry("(return value)", "\"done\"");
  }

  @Test
  void entersATailCall() {
    debug(TAIL_CALLS);
    assertThat(stepIn()).isEqualTo("if (n == 0) return \"done\"");
    assertThat(stack()).containsExactly("countDown", "main");
  }

  @Test
  void followsAGeneratorBetweenItsYields() {
    debug(
        """
        function numbers() {
          yield 1
          yield 2
        }
        local each = numbers()
        local a = resume each // break
        local b = resume each
        foreach (n in numbers())
          print(n)
        """);
    assertThat(steps("stepIn", 2)).containsExactly("yield 1", "local a = resume each");
    assertThat(locals()).containsEntry("(return value)", "1");
    assertThat(steps("stepIn", 2)).containsExactly("local b = resume each", "yield 2");
    assertThat(stepOut()).isEqualTo("local b = resume each");
    String header = "foreach (n in numbers())";
    assertThat(steps("next", 6))
        .containsExactly(header, "print(n)", header, "print(n)", header, "(ended)");
  }

  @Test
  void entersMetamethodsAndConstructorsOnlyOnAStepIn() {
    debug(
        """
        class Money {
          cents = 0
          constructor(amount) {
            cents = amount
          }
          function _add(other) {
            return cents + other.cents
          }
        }
        local coin = Money(5) // break
        local two = coin + coin
        local four = coin + coin
        print(four)
        """);
    assertThat(stepIn()).isEqualTo("cents = amount");
    stepOut();
    assertThat(locals()).containsEntry("(return value)", "Money {cents = 5}");
    assertThat(steps("next", 2)).endsWith("local four = coin + coin");
    assertThat(stepIn()).isEqualTo("return cents + other.cents");
    assertThat(stack()).containsExactly("Money._add", "main");
    assertThat(steps("next", 2)).containsExactly("local four = coin + coin", "print(four)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"next", "stepIn", "stepOut"})
  void landsInTheClauseThatCatches(String command) {
    debug(
        """
        function fail(x) {
          throw "no" // break
        }
        function middle() {
          [1].map(fail)
          print("skipped")
        }
        try {
          middle()
        } catch (problem) {
          print(problem)
        }
        """);
    assertThat(go(command)).isEqualTo("print(problem)");
  }

  @Test
  void stepsOverAnErrorThatIsCaughtFurtherIn() {
    debug(
        """
        function careful() {
          try { throw 1 } catch (problem) {
            print("caught")
          }
        }
        careful() // break
        print("after")
        """);
    assertThat(next()).isEqualTo("print(\"after\")");
  }

  private static final String CALLBACKS =
      """
      function twice(n) {
        return n * 2
      }
      local doubled = [1, 2, 3].map(twice) // break
      doubled.sort(@(a, b) b <=> a)
      print(doubled[0])
      """;

  @Test
  void stepsOverCallbacks() {
    debug(CALLBACKS);
    assertThat(steps("next", 2)).endsWith("print(doubled[0])");
  }

  @Test
  void stepsFromOneCallbackToTheNextAndOutOfThemAll() {
    debug(CALLBACKS);
    assertThat(stepIn()).isEqualTo("return n * 2");
    assertThat(stack()).containsExactly("twice", "map", "main");
    next();
    assertThat(evaluate("n")).isEqualTo("2");
    assertThat(stepOut()).isEqualTo("local doubled = [1, 2, 3].map(twice)");
    assertThat(locals()).containsEntry("(return value)", "[2, 4, 6]");
    steps("stepIn", 2);
    assertThat(stack()).containsExactly("<anonymous>", "sort", "main");
  }

  @Test
  void entersAFileThatIsLoaded() {
    write("part.nut", "print(1)\n");
    debug("dofile(\"part.nut\") // break\nprint(2)");
    assertThat(steps("stepIn", 3)).containsExactly("print(1)", "dofile(\"part.nut\")", "print(2)");
  }

  private static final String TARGETS =
      """
      function inner(x) {
        return x + 1
      }
      function outer(x) {
        return x * 2
      }
      local n = outer(inner(abs(-1))) // break
      print(n)
      """;

  @Test
  void entersTheChosenCall() {
    debug(TARGETS);
    Json targets = wire.ask("stepInTargets", "frameId", frame(0));
    assertThat(targets.each("targets", "label")).containsExactly("abs", "inner", "outer");
    assertThat(targets.each("targets", "column")).containsExactly("23", "17", "11");
    assertThat(go("stepIn", "targetId", targets.list("targets").get(2).number("id")))
        .isEqualTo("return x * 2");
    assertThat(evaluate("x")).isEqualTo("2");
  }

  @Test
  void stepsOverWhenTheChosenCallIsNative() {
    debug(TARGETS);
    List<Json> targets = wire.ask("stepInTargets", "frameId", frame(0)).list("targets");
    assertThat(go("stepIn", "targetId", targets.get(0).number("id"))).isEqualTo("print(n)");
  }

  @Test
  void offersOnlyTheCallsThatAreStillToCome() {
    debug(TARGETS);
    stepIn();
    stepOut();
    assertThat(wire.ask("stepInTargets", "frameId", frame(0)).each("targets", "label"))
        .containsExactly("outer");
  }

  @Test
  void restartsAFrame() {
    debug(
        """
        function inner() {
          return 1 // break
        }
        function outer(word) {
          print(word)
          local shout = @() word + "!"
          local total = { _add = @(n) inner() }
          return {}.setdelegate(total) + 1 + shout()
        }
        print(outer("a"))
        """);
    clearBreakpoints();
    assertThat(awaitStopAfter("restartFrame", "frameId", frame(1))).isEqualTo("print(word)");
    assertThat(stop.text("reason")).isEqualTo("restart");
    assertThat(stack()).containsExactly("outer", "main");
    evaluate("word = \"b\"");
    assertThat(finish()).isEqualTo("ab1b!");
  }

  @Test
  void restartsNoFrameThatWaitsForANativeCall() {
    debug("function f(x) {\n  return x // break\n}\nprint([7].map(f)[0])");
    assertThat(frames()).extracting(it -> it.is("canRestart")).containsExactly(true, false, false);
    assertThat(wire.refusal("restartFrame", "frameId", frame(2))).contains("native");
    assertThat(awaitStopAfter("restartFrame", "frameId", frame(0))).isEqualTo("return x");
    assertThat(finish()).isEqualTo("7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "for (;;) {}",
        "do {} while (true)",
        "function f() { return f() } f()",
        "while (true) try { throw 1 } catch (e) {}",
        "while (true) newthread(function() { suspend() }).call()"
      })
  void pausesAnEndlessProgram(String endless) {
    prepare("print(\"going\")\n" + endless);
    start();
    awaitOutput("going");
    assertThat(pause()).isEqualTo(endless);
    assertThat(stop.text("reason")).isEqualTo("pause");
    assertThat(stepIn()).isEqualTo(endless);
  }

  @Test
  void pausesAStepThatNeverEnds() {
    debug("function spin() {\n  while (true) {}\n}\nspin() // break\n");
    wire.ask("next", "threadId", 1);
    pause();
    assertThat(stack()).containsExactly("spin", "main");
  }

  @Test
  void stopsAtABreakpointInTheCallThatItStepsOver() {
    debug("function f() {\n  print(1) // break\n}\nf() // break\nprint(2)");
    assertThat(next()).isEqualTo("print(1)");
    assertThat(stop.text("reason")).isEqualTo("breakpoint");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void stepsOverAReturnThatTheScriptsOwnHookHears() {
    debug("setdebughook(function(...) {})\nfunction f() {\n  return 1 // break\n}\nprint(f())");
    assertThat(next()).isEqualTo("print(f())");
  }
}
