package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"3.2", "2.2"})
  void findsTheSamePastWhateverIsTranslated(String dialect) {
    debug(
        """
        class Sum {
          n = 0
          constructor(start) { n = start }
          function _add(other) { return ::Sum(n + other.n) }
          function _get(key) { return key.len() }
          function _cmp(other) { return n - other.n }
        }
        function count(n) { for (local i = 0; i < n; i++) yield i }
        function down(n) { if (n == 0) return 0; return down(n - 1) }
        function deep(n) { return n == 0 ? 0 : 1 + deep(n - 1) }
        function risky(n) { if (n % 3 == 0) throw [n]; return n }
        function work() { while (true) ::suspend({}) }
        function round(i, worker) {
          local total = Sum(i) + Sum(down(5) + deep(i % 300))
          foreach (n in count(4)) total.n += n + total.missing
          foreach (key, value in { a = 1, b = 2.5 }) total.n += value.tointeger()
          try { total.n += risky(i) } catch (error) { total.n-- }
          local list = [Sum(3), Sum(1), Sum(2)], k = 0
          list.sort()
          list.sort(function(a, b) { return b.n - a.n })
          do { if (++k == 2) continue; total.n += "abc".len() } while (k < 4)
          return total.n + " " + worker.wakeup()
        }
        local worker = newthread(work), seen = null
        worker.call()
        for (local i = 0; i < 1000; i++)
          seen = round(i, worker)
        for (local last = 0; last < 1; )
          last++
        print(seen) // break
        """,
        "dialect", dialect);
    String seen = evaluate("seen");
    for (String threshold : List.of("1000000000", "3", "0", "100")) {
      System.setProperty("scurry.translationThreshold", threshold);
      assertThat(steps("stepBack", 2)).endsWith("last++");
      assertThat(evaluate("seen")).isEqualTo(seen);
      assertThat(resume()).isEqualTo("print(seen)");
    }
  }
}
