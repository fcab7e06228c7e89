package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A script on a platform, whose stand-ins are not the user's code. */
class StandInsTest extends Editor {
  private static final Path LIGHTHOUSE =
      Path.of("../testdata/platforms/lighthouse").toAbsolutePath().normalize();

  private static final String SCRIPT =
      """
      ship <- Harbour.Find(null, "tug")
      ship.SetSpeed(rand() % 7) // break
      Later(2, function() {
        ::state.bells++
      })
      state <- { bells = 0 }
      function OnDusk() {
        Wait(3)
        Use("missing")
      }
      """;

  @Test
  void stopsOnEntryInTheUsersCode() {
    assertThat(debug(SCRIPT, "platform", LIGHTHOUSE, "stopOnEntry", true)).startsWith("ship <-");
    assertThat(wire.ask("loadedSources").each("sources", "name")).containsExactly("main.nut");
  }

  @Test
  void stepsPastStandInsToTheNextCallback() {
    debug(SCRIPT, "platform", LIGHTHOUSE);
    assertThat(evaluate("ship")).isEqualTo("stand-in Ship");
    assertThat(frames()).filteredOn(frame -> frame.text("source.name") != null).hasSize(1);
    assertThat(steps("stepIn", 6))
        .containsExactly(
            "Later(2, function() {",
            "state <- { bells = 0 }",
            "function OnDusk() {",
            "Wait(3)",
            "::state.bells++",
            "})");
    assertThat(evaluate("typeof scurry")).isEqualTo("\"table\"");
  }

  @Test
  void stopsAtTheUsersCallForAnErrorAndGoesBackFromThere() {
    debug(SCRIPT, "platform", LIGHTHOUSE);
    clearBreakpoints();
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    assertThat(resume()).isEqualTo("Use(\"missing\")");
    String speed = evaluate("::ship.GetSpeed()");
    watchOnly("::state.bells");
    assertThat(reverse()).isEqualTo("::state.bells++");
    assertThat(evaluate("::ship.GetSpeed()")).isEqualTo(speed);
    assertThat(back()).isEqualTo("Wait(3)");
    assertThat(output("stderr")).containsOnlyOnce("stand-ins");
  }
}
