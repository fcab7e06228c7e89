package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Functions that have run long enough to become JVM code must look and behave as all others. */
class HotCodeTest extends Editor {
  private static final String SCRIPT =
      """
      function check(i) {
        if (i == 50000)
          print("now ") // break
      }
      function middle(i) {
        local half = i / 2.0, twice = i * 2
        check(i)
        return twice
      }
      function run() {
        local sum = 0
        for (local i = 0; i < 60000; i++) {
          local twice = middle(i)
          sum += twice
        }
        return sum
      }
      print(run())
      """;

  private static final long SUM_BEFORE_THE_STOP = 49_999L * 50_000;

  @BeforeEach
  void translateAtOnce() {
    System.setProperty("scurry.translationThreshold", "0");
  }

  @AfterEach
  void translateAsUsual() {
    System.clearProperty("scurry.translationThreshold");
  }

  @Test
  void readsAndWritesTheLocalsOfCallersThatWereNeverArmed() {
    debug(SCRIPT);
    assertThat(values(scope(1, "Locals")))
        .containsEntry("half", "25000.0")
        .containsEntry("twice", "100000");
    assertThat(values(scope(2, "Locals"))).containsEntry("sum", "" + SUM_BEFORE_THE_STOP);
    evaluateIn(1, "twice = \"b\"");
    evaluateIn(2, "sum = \"a\"; i = 60000.5");
    assertThat(finish()).isEqualTo("now ab");
  }

  @Test
  void stepsOutThroughThemAndBackIn() {
    debug(SCRIPT);
    assertThat(steps("stepOut", 2)).containsExactly("check(i)", "local twice = middle(i)");
    assertThat(steps("stepIn", 4)).endsWith("local half = i / 2.0, twice = i * 2");
    assertThat(evaluate("i")).isEqualTo("50001");
  }

  @Test
  void restartsOneOfThem() {
    debug(SCRIPT);
    awaitStopAfter("restartFrame", "frameId", frame(1));
    evaluate("i = 1");
    evaluateIn(1, "i = 60000");
    assertThat(finish()).isEqualTo("" + (SUM_BEFORE_THE_STOP + 2));
  }

  @Test
  void stopsAtAThrowWithExactLocals() {
    prepare("local sum = 0\nfor (local i = 50000; ; i--) {\n  sum++\n  local part = 1 / i\n}");
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    start();
    assertThat(awaitStop()).isEqualTo("local part = 1 / i");
    assertThat(locals()).containsEntry("i", "0").containsEntry("sum", "50001");
  }

  @Test
  void pausesWithExactLocalsAndTakesNewOnes() {
    prepare(
        "local a = 0, b = 0\nwhile (a >= 0) {\n  if (++a == 90000) print(\"hot \")\n  b += 2\n}\nprint(b)");
    start();
    awaitOutput("hot");
    pause();
    assertThat(evaluate("a >= 90000 && (b == 2 * a || b == 2 * a - 2)")).isEqualTo("true");
    evaluate("a = -5; b = \"x\"");
    assertThat(finish()).startsWith("hot x");
  }
}
