package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where going back ends. */
@Timeout(300)
class SteppingBackTest extends Editor {
  private static final String FIGHT =
      """
      class Hero { hp = 30 }
      function hurt(hero, damage) {
        local rest = hero.hp - damage
        hero.hp = rest
      }
      local ada = Hero(), bob = Hero()
      for (local round = 1; round <= 3; round++) {
        hurt(ada, round)
        hurt(bob, 10)
      }
      local share = 60 / bob.hp
      """;

  @Test
  void retracesLinesOverCallsAndThroughLoops() {
    debug(
        """
        function twice(n) {
          return 2 * n
        }
        local sum = 0
        foreach (n in [1, 2]) {
          sum += twice(n)
        }
        print(sum) // break
        """);
    assertThat(capabilities.is("supportsStepBack")).isTrue();
    List<String> seen = Stream.generate(() -> back() + " | " + evaluate("sum")).limit(5).toList();
    assertThat(seen)
        .containsExactly(
            "foreach (n in [1, 2]) { | 6",
            "sum += twice(n) | 2",
            "foreach (n in [1, 2]) { | 2",
            "sum += twice(n) | 0",
            "foreach (n in [1, 2]) { | 0");
    assertThat(stop.text("reason")).isEqualTo("step");
    assertThat(resume()).isEqualTo("print(sum)");
    assertThat(finish()).isEqualTo("6");
  }

  @Test
  void leavesAFunctionForItsCallAndStopsAtTheStart() {
    debug("function f() {\n  return 1 // break\n}\nlocal one = f()\n");
    assertThat(steps("stepBack", 3))
        .containsExactly("local one = f()", "function f() {", "function f() {");
    assertThat(stop.text("reason")).isEqualTo("entry");
  }

  @Test
  void findsWhoLastWroteAFieldFromAnUncaughtError() {
    failInTheFight();
    watchOnly("ada.hp");
    assertThat(reverse()).isEqualTo("hero.hp = rest");
    assertThat(stop.text("description")).endsWith("ada.hp is about to change from 27 to 24");
    assertThat(evaluate("damage")).isEqualTo("3");
    reverse();
    assertThat(evaluate("damage")).isEqualTo("2");
    resume();
    assertThat(stop.text("description")).endsWith("ada.hp changed from 29 to 27");
    assertThat(steps("reverseContinue", 3))
        .containsExactly("hero.hp = rest", "hero.hp = rest", "local ada = Hero(), bob = Hero()");
  }

  @Test
  void honoursTheConditionOfADataBreakpoint() {
    failInTheFight();
    watchOnly("bob.hp", "condition", "hero.hp == 20");
    reverse();
    assertThat(evaluate("rest")).isEqualTo("20");
  }

  @Test
  void findsWritesNearAndFarInALongRun() {
    debug(
        """
        state <- { hp = 0 }
        function hurt() {
          state.hp--
        }
        hurt()
        for (local i = 0; i < 500000; i++) {}
        hurt()
        print(1)
        print(2) // break
        """);
    watchOnly("state.hp");
    assertThat(steps("stepBack", 3)).containsExactly("print(1)", "state.hp--", "hurt()");
    assertThat(reverse() + evaluate("state.hp")).isEqualTo("state.hp--0");
  }

  @Test
  void findsWhoLastWroteALocal() {
    debug(
        "function f(n) {\n  local best = n\n  if (n > 0) best = f(n - 1) + 5\n  if (n == 2)\n    print(best) // break\n  return best\n}\nf(2)");
    watchOnly("best");
    assertThat(reverse() + evaluate("n")).isEqualTo("if (n > 0) best = f(n - 1) + 52");
    assertThat(reverse() + evaluate("n")).isEqualTo("local best = n2");
  }

  @Test
  void honoursBreakpointsThatAreSetAfterwards() {
    Path main = failInTheFight();
    int id =
        setBreakpoints(main, Json.of("line", 3, "condition", "damage < 3")).get(0).number("id");
    assertThat(reverse() + evaluate("damage")).isEqualTo("local rest = hero.hp - damage2");
    assertThat(stop.at("hitBreakpointIds")).hasToString("[" + id + "]");
    assertThat(reverse() + evaluate("damage")).isEqualTo("local rest = hero.hp - damage1");
    assertThat(reverse()).isEqualTo("class Hero { hp = 30 }");
  }

  @Test
  void stopsAtABreakpointInTheCallThatItStepsBackOver() {
    Path main = failInTheFight();
    setBreakpoints(main, Json.of("line", 4));
    assertThat(steps("stepBack", 3)).last().isEqualTo("hero.hp = rest");
  }

  @Test
  void winsBackTheHitsThatItGoesBackOver() {
    Path main = prepare(FIGHT);
    setBreakpoints(main, Json.of("line", 8, "hitCondition", "2"));
    start();
    awaitStop();
    steps("stepBack", 2);
    assertThat(resume() + evaluate("round")).isEqualTo("hurt(ada, round)2");
  }

  @Test
  void crossesThreadsAndGenerators() {
    debug(
        """
        function count() {
          yield 1
          yield 2 // break
        }
        function work(numbers) {
          local first = resume numbers
          suspend()
          local second = resume numbers
        }
        local worker = newthread(work)
        worker.call(count())
        worker.wakeup()
        """);
    assertThat(steps("stepBack", 4))
        .containsExactly(
            "local second = resume numbers",
            "suspend()",
            "local first = resume numbers",
            "worker.call(count())");
    assertThat(thread()).isEqualTo(1);
    assertThat(resume()).isEqualTo("yield 2");
  }

  @Test
  void findsHitsAtBothEndsOfHotCode() {
    Path main =
        prepare(
            "t <- { n = 0 }\nfunction step(i) {\n  if (i % 100000 == 7) t.n = i\n}\nfor (local i = 0; i < 300000; i++) step(i)\nprint(1) // break");
    start();
    awaitStop();
    setBreakpoints(main, Json.of("line", 3));
    assertThat(reverse() + evaluate("i")).endsWith("299999");
    clearBreakpoints();
    watchOnly("::t.n");
    assertThat(reverse() + evaluate("i")).endsWith("200007");
    wire.ask("setDataBreakpoints", "breakpoints", List.of());
    setBreakpoints(main, Json.of("line", 3, "condition", "i == 50000"));
    assertThat(reverse() + evaluate("i")).endsWith("50000");
  }

  @Test
  void goesBackFromAPause() {
    debug("local n = 0 // break\nwhile (true) {\n  n++\n  n++\n}");
    wire.ask("continue", "threadId", 1);
    pause();
    long before = Long.parseLong(evaluate("n"));
    assertThat(back()).isEqualTo("n++");
    assertThat(evaluate("n")).isEqualTo("" + (before - 1));
  }

  /** A condition that is tried at every turn of the loop makes the way back a long one. */
  @ParameterizedTest
  @ValueSource(strings = {"cancel", "pause"})
  void showsProgressAndCanBeCancelled(String request) {
    Path main =
        write(
            "main.nut",
            "local turns = 0\nwhile (clock() < 1) for (local i = 0; i < 100000; i++) turns++\nprint(1) // break\n");
    initialize(Wire.toAdapter(), "supportsProgressReporting", true);
    wire.ask("launch", "program", main);
    breakAtMarks(main);
    start();
    awaitStop();
    String turns = evaluate("turns");
    setBreakpoints(
        main, Json.of("line", 2, "column", 53, "condition", "false", "hitCondition", "1"));
    wire.ask("reverseContinue", "threadId", 1);
    Json progress = wire.event("progressStart").at("body");
    assertThat(progress.is("cancellable")).isTrue();
    wire.ask(request, "progressId", progress.text("progressId"), "threadId", 1);
    wire.event("progressEnd");
    assertThat(awaitStop() + evaluate("turns")).isEqualTo("print(1)" + turns);
    assertThat(finish()).isEqualTo("1");
  }

  @Test
  void canBeSwitchedOff() {
    debug("print(1)\nprint(2) // break", "stepBack", false);
    assertThat(wire.event("capabilities").text("body.capabilities.supportsStepBack"))
        .isEqualTo("false");
    assertThat(wire.refusal("stepBack", "threadId", 1)).contains("stepBack");
  }

  private Path failInTheFight() {
    Path main = prepare(FIGHT);
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    start();
    assertThat(awaitStop()).isEqualTo("local share = 60 / bob.hp");
    return main;
  }
}
