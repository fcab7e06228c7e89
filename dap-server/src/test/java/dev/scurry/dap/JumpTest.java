package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JumpTest extends Editor {
  private static final String SCRIPT =
      """
      function f() {
        print("a")
        print("b") // break
        local kept = 5, show = @() kept
        print(kept)
        foreach (n in [1])
          print(n)
      }
      f()
      """;

  @Test
  void goesBackToALineWithoutUndoingAnything() {
    debug(SCRIPT);
    clearBreakpoints();
    assertThat(jumpTo(2)).isEqualTo("print(\"a\")");
    assertThat(stop.text("reason")).isEqualTo("goto");
    assertThat(finish()).isEqualTo("aab51");
  }

  @Test
  void leavesTheLocalsThatItSkipsNull() {
    debug(SCRIPT);
    jumpTo(5);
    assertThat(locals()).containsEntry("kept", "null").containsEntry("show", "null");
    evaluate("kept = 8");
    assertThat(finish()).isEqualTo("a81");
  }

  @Test
  void getsPastAnError() {
    prepare("Missing()\nprint(\"on\")");
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    start();
    awaitStop();
    jumpTo(2);
    assertThat(finish()).isEqualTo("on");
  }

  @Test
  void refusesAnotherFunctionAndTheInsideOfAForeach() {
    debug(SCRIPT);
    assertThat(wire.refusal("gotoTargets", "source", main(), "line", 9))
        .contains("stay in the function");
    assertThat(wire.refusal("gotoTargets", "source", main(), "line", 7)).contains("foreach");
  }

  private String jumpTo(int line) {
    Json target = wire.ask("gotoTargets", "source", main(), "line", line).list("targets").get(0);
    return go("goto", "targetId", target.number("id"));
  }

  private Object main() {
    return Json.of("path", folder.resolve("main.nut"));
  }
}
