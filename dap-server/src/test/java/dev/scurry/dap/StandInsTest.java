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
    assertThat(output("console")).containsOnlyOnce("running on stand-ins");
    assertThat(output("stderr")).isEmpty();
  }

  @Test
  void learnsNothingFromAHover() {
    debugOnPartialApi();
    assertThat(failureOf("Mystery", "hover")).contains("Mystery");
    assertThatThePastIsExactAfter(() -> {});
    assertThat(
            wire.ask("evaluate", "expression", "Mystery", "frameId", frame(0), "context", "hover")
                .text("result"))
        .startsWith("stand-in");
  }

  @Test
  void learnsAgainWhatItLearnedFromAWatch() {
    debugOnPartialApi();
    wire.ask("evaluate", "expression", "Mystery", "frameId", frame(0), "context", "watch");
    assertThatThePastIsExactAfter(() -> {});
  }

  @Test
  void goesBackThroughTheProjectAsItWas() {
    debugOnPartialApi();
    assertThatThePastIsExactAfter(
        () -> {
          write("game.d.nut", "class Purse {}");
          assertThat(folder.resolve("helper.nut").toFile().delete()).isTrue();
        });
  }

  @Test
  void repeatsWhatTheConsoleMadeTheGameDo() {
    debug(
        """
        Later(1, function() { print("rang"); ::made <- {} })
        local first = 1 // break
        local seen = made + " " + {} + rand()
        local before = 1
        local last = 1 // break
        """,
        "platform",
        LIGHTHOUSE);
    evaluate("scurry.advance(2)");
    assertThatThePastIsExactAfter(() -> {});
    clearBreakpoints();
    assertThat(finish()).isEqualTo("rang");
  }

  private void debugOnPartialApi() {
    write("game.d.nut", "/** @partial */\n\nfunction SpawnUnit();\n");
    write("helper.nut", "::helped <- {}");
    debug(
        """
        local first = 1 // break
        Use("helper")
        local seen = (Mystery.gold() > 3) + " " + helped + {}
        local before = 1
        local last = 1 // break
        """,
        "platform",
        LIGHTHOUSE);
  }

  /** Each object's address counts those that were made before it. */
  private void assertThatThePastIsExactAfter(Runnable meddling) {
    assertThat(resume()).isEqualTo("local last = 1");
    String seen = evaluate("seen");
    meddling.run();
    assertThat(back()).isEqualTo("local before = 1");
    assertThat(evaluate("seen")).isEqualTo(seen);
  }
}
