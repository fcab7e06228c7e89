package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConsoleTest extends Editor {
  private static final String POINTS =
      """
      class Point {
        x = 1
        function _tostring() { return "(" + x + ")" }
      }
      class Slow { function _tostring() { while (true) {} } }
      local here = Point(), all = [here], slow = Slow()
      print(1) // break
      print(2)
      """;

  @Test
  void usesToStringIfAskedAndOnlyForAMoment() {
    debug(POINTS, "useToString", true);
    assertThat(locals())
        .containsEntry("here", "(1)")
        .containsEntry("all", "[(1)]")
        .containsEntry("slow", "Slow {}");
    assertThat(values(local("here"))).containsEntry("x", "1");
    setBreakpoints(folder.resolve("main.nut"), Json.of("line", 8, "logMessage", "at {here}"));
    finish();
    assertThat(output("console")).isEqualTo("at (1)\n");
  }

  @Test
  void opensResultsWhileTheProgramRuns() {
    debug("state <- { inner = { n = 0 } }\nprint(1) // break\nwhile (true) state.inner.n = 5");
    Json early = evaluateIn(0, "state");
    steps("next", 2);
    wire.ask("continue", "threadId", 1);
    Json late = wire.ask("evaluate", "expression", "state", "context", "repl");
    assertThat(values(child(late, "inner"))).containsEntry("n", "5");
    assertThat(values(early)).containsKey("inner");
  }

  @Test
  void passesColoursOn() {
    prepare("print((27).tochar() + \"[31mred\")");
    start();
    assertThat(awaitEnd()).isEqualTo("\033[31mred");
    assertThat(capabilities.is("supportsANSIStyling")).isTrue();
  }
}
