package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Attaching, through {@code scurry dap}, to a game that embeds sqdbg. */
@Timeout(120)
class GamesTest extends Editor {
  private FakeGame game;
  private Path bot;

  @BeforeEach
  void openThePort() throws IOException {
    game = new FakeGame(0);
    bot = write("scripts/ai/bot.nut", "");
    initialize(Wire.toAdapter());
  }

  @AfterEach
  void endTheGame() throws IOException {
    game.close();
  }

  @Test
  void findsTheFileOfAFrameThatHasOnlyAName() {
    attach();
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    game.fail("bot.nut", 4);
    assertThat(placeOfStop()).isEqualTo(bot + ":4");
  }

  @Test
  void stopsAtABreakpointUnderTheIdThatTheClientKnows() {
    int early = setBreakpoints(bot, Json.of("line", 2)).get(0).number("id");
    attach();
    game.reach("bot.nut", 2);
    assertThat(placeOfStop()).isEqualTo(bot + ":2");
    assertThat(stop.at("hitBreakpointIds")).hasToString("[" + early + "]");
  }

  @Test
  void warnsOfFilesThatShareANameAndKeepsTheBreakpointsOfBoth() {
    Path other = write("old/bot.nut", "");
    attach();
    setBreakpoints(bot, Json.of("line", 2));
    assertThat(setBreakpoints(other, Json.of("line", 7)))
        .singleElement()
        .matches(it -> it.number("line") == 7);
    awaitOutput(other + " and " + bot + " share the name bot.nut");
    assertThat(game.reach("bot.nut", 2) && game.reach("bot.nut", 7)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "vscripts, vscripts/ai/bot.nut",
    "C:\\game\\, C:\\game\\ai\\bot.nut",
    "., ai/bot.nut"
  })
  void mapsPathsBothWays(String remoteRoot, String name) {
    write("scripts/old/bot.nut", "");
    attach(
        "pathMappings",
        List.of(Json.of("localRoot", folder.resolve("scripts"), "remoteRoot", remoteRoot)));
    game.print(name, "hello");
    assertThat(wire.event("output").text("body.source.path")).isEqualTo("" + bot);
    setBreakpoints(bot, Json.of("line", 2));
    wire.ask("threads");
    assertThat(game.reach(name, 2)).isTrue();
    assertThat(placeOfStop()).isEqualTo(bot + ":2");
  }

  @Test
  void learnsFromOneNameWhatTheGameCallsTheOthers() {
    Path team = write("scripts/team.nut", "");
    attach();
    setBreakpoints(team, Json.of("line", 3));
    assertThat(game.reach("mods/x/team.nut", 3)).isFalse();
    game.print("mods/x/ai/bot.nut", "hello");
    awaitOutput("hello");
    wire.ask("threads");
    assertThat(game.reach("mods/x/team.nut", 3)).isTrue();
  }

  @Test
  void passesOnTheGamesCapabilitiesAndTranslatesOurFilters() {
    attach();
    Json declared = wire.event("capabilities").at("body.capabilities");
    assertThat(declared.is("supportsDisassembleRequest")).isTrue();
    assertThat(declared.text("supportsExceptionFilterOptions")).isEqualTo("false");
    assertThat(declared.text("supportsRestartRequest")).isEqualTo("false");
    wire.ask(
        "setExceptionBreakpoints",
        "filters",
        List.of(),
        "filterOptions",
        List.of(Json.of("filterId", "uncaught")));
    assertThat(game.filters()).containsExactly("unhandled");
    assertThat(wire.refusal("loadedSources")).contains("loadedSources");
  }

  @Test
  void neverOverrunsTheGamesBuffer() {
    for (int i = 0; i < 150; i++) {
      setBreakpoints(folder.resolve("script" + i + ".nut"), Json.of("line", 1));
    }
    attach();
    assertThat(game.reach("script149.nut", 1)).isTrue();
  }

  @Test
  void waitsForAGameThatRestartsAndSetsItsBreakpointsAgain() throws IOException {
    attach();
    game.close();
    awaitOutput("Waiting");
    Json set = setBreakpoints(bot, Json.of("line", 5)).get(0);
    assertThat(set.is("verified")).isFalse();
    game = new FakeGame(game.port()).run();
    assertThat(wire.take(it -> it.is("body.breakpoint.verified")).number("body.breakpoint.id"))
        .isEqualTo(set.number("id"));
    game.reach("bot.nut", 5);
    assertThat(placeOfStop()).isEqualTo(bot + ":5");
    assertThat(wire.events("terminated")).isEmpty();
  }

  @Test
  void endsWhenTheGameStaysAway() throws IOException {
    attach("reconnect", 1);
    game.close();
    awaitEnd();
    assertThat(output("console")).contains("has not come back");
  }

  @Test
  void letsTheUserLeaveWhileItWaits() throws IOException {
    attach();
    game.close();
    awaitOutput("Waiting");
    wire.ask("disconnect");
  }

  @Test
  void givesUpOnAPortThatStaysSilent() {
    assertThat(wire.refusal("attach", "port", game.port(), "timeout", 1))
        .contains("has not answered in 1 s");
  }

  @Test
  void takesAddressForHost() {
    assertThat(wire.refusal("attach", "address", "localhost", "port", game.port(), "timeout", 0))
        .startsWith("cannot attach to localhost:");
  }

  private void attach(Object... attributes) {
    game.run();
    wire.ask("attach", with(attributes, "port", game.port(), "cwd", folder));
    start();
  }

  private String placeOfStop() {
    stop = wire.event("stopped").at("body");
    Json top = frames().get(0);
    return top.text("source.path") + ":" + top.text("line");
  }
}
