package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Java host that has loaded its script, and now and then calls into it. */
@Timeout(120)
class AttachTest extends Editor {
  private final Squirrel vm = Squirrel.open();
  private final ExecutorService game = Executors.newSingleThreadExecutor();
  private DebugServer server;
  private Path script;

  @BeforeEach
  void startTheHost() throws IOException {
    script =
        write(
            "game/tick.nut",
            "function tick(n) {\n  local next = n + 1 // break\n  return next\n}\n");
    vm.load(script).call();
    server = DebugServer.listen(vm, 0);
  }

  @AfterEach
  void stopTheHost() {
    vanish();
    server.close();
    game.shutdown();
  }

  @Test
  void listensOnLoopback() {
    assertThat(server.address().getAddress().isLoopbackAddress()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void detachesAndAttachesAgain(boolean throughAdapter) throws Exception {
    for (int round = 0; round < 2; round++) {
      attach(throughAdapter);
      breakAtMarks(script);
      start();
      assertThat(wire.ask("loadedSources").each("sources", "path")).containsExactly("" + script);
      Future<Long> result = tick(1);
      assertThat(awaitStop()).isEqualTo("local next = n + 1");
      evaluate("n = 41");
      wire.ask("disconnect");
      assertThat(result.get()).isEqualTo(42);
      assertThat(tick(1).get()).isEqualTo(2);
      vanish();
    }
  }

  @Test
  void leavesNoBreakpointOrStepToTheNextClient() throws Exception {
    attach(false);
    breakAtMarks(script);
    start();
    Future<Long> result = tick(1);
    awaitStop();
    vanish();
    assertThat(result.get()).isEqualTo(2);
    awaitVacancy();
    start();
    assertThat(tick(2).get()).isEqualTo(3);
    assertThat(wire.events("stopped")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void mapsPathsOfAnotherSystemEvenForBreakpointsThatCameFirst(boolean throughAdapter) {
    int port = server.address().getPort();
    initialize(throughAdapter ? Wire.toAdapter() : Wire.toPort(port));
    Json set = setBreakpoints("c:\\Work\\tick.nut", Json.of("line", 2)).get(0);
    assertThat(set.is("verified")).isFalse();
    Object mapping = Json.of("localRoot", "C:\\work\\", "remoteRoot", script.getParent());
    wire.ask("attach", "port", port, "pathMappings", List.of(mapping));
    wire.take(it -> it.is("body.breakpoint.verified"));
    start();
    tick(1);
    awaitStop();
    assertThat(stop.at("hitBreakpointIds")).hasToString("[" + set.number("id") + "]");
    assertThat(frames().get(0).text("source.path")).isEqualTo("c:\\Work\\tick.nut");
  }

  @Test
  void givesTheClientsPathForAFileThatItHasNotNamed() {
    attach(false, "pathMappings", List.of(Json.of("localRoot", "/home/ada", "remoteRoot", folder)));
    start();
    assertThat(wire.ask("loadedSources").each("sources", "path"))
        .containsExactly("/home/ada/game/tick.nut");
  }

  @Test
  void pausesAndStepsIntoTheHostsNextCall() {
    attach(false);
    start();
    wire.ask("pause", "threadId", 1);
    tick(1);
    tick(5);
    awaitStop();
    assertThat(steps("next", 2)).containsExactly("return next", "local next = n + 1");
    assertThat(evaluate("n")).isEqualTo("5");
  }

  @Test
  void waitsForTheBreakpointsOfAClient() throws Exception {
    Future<Long> result =
        game.submit(
            () -> {
              server.awaitClient();
              return vm.call("tick", 1).asLong();
            });
    attach(false);
    breakAtMarks(script);
    start();
    awaitStop();
    wire.ask("continue", "threadId", 1);
    assertThat(result.get()).isEqualTo(2);
    game.execute(() -> server.close(7));
    assertThat(wire.event("exited").number("body.exitCode")).isEqualTo(7);
    awaitEnd();
  }

  @Test
  void admitsOneClientAtATimeAndLaunchesNothing() {
    attach(false);
    assertThat(capabilities.is("supportsRestartRequest")).isFalse();
    try (Wire second = Wire.toPort(server.address().getPort())) {
      second.ask("initialize");
      assertThat(second.refusal("attach")).contains("another debugger");
      assertThat(second.refusal("launch", "program", script)).contains("attach to it");
    }
  }

  @Test
  void interruptsTheScriptOnlyIfAsked() {
    attach(false);
    breakAtMarks(script);
    start();
    Future<Long> result = tick(1);
    awaitStop();
    wire.ask("disconnect", "terminateDebuggee", true);
    assertThatThrownBy(result::get).hasCauseInstanceOf(ScriptInterruptedException.class);
  }

  @Test
  void cutsOffAnEvaluationThatRunsThroughTheHost() throws Exception {
    vm.define("through", arguments -> arguments.get(0).call());
    attach(false);
    breakAtMarks(script);
    start();
    Future<Long> result = tick(1);
    awaitStop();
    int endless = wire.send("evaluate", "expression", "through(function() { while (true) {} })");
    assertThat(wire.response(endless).text("message")).contains("timed out");
    wire.ask("continue", "threadId", 1);
    assertThat(result.get()).isEqualTo(2);
  }

  @Test
  void tellsARelayedClientWhenTheProgramGoesOrIsNotThere() {
    int port = server.address().getPort();
    attach(true);
    start();
    server.close();
    awaitEnd();
    wire.ask("disconnect");
    vanish();
    initialize(Wire.toAdapter());
    assertThat(wire.refusal("attach", "port", port))
        .startsWith("cannot attach to 127.0.0.1:" + port);
    assertThat(wire.refusal("attach", "port", "high")).contains("\"port\"");
  }

  private void attach(boolean throughAdapter, Object... attributes) {
    int port = server.address().getPort();
    initialize(throughAdapter ? Wire.toAdapter() : Wire.toPort(port));
    wire.ask("attach", with(attributes, "port", port));
  }

  /** A client that vanishes is missed only a moment later. */
  private void awaitVacancy() {
    initialize(Wire.toPort(server.address().getPort()));
    while (!wire.response(wire.send("attach")).is("success")) {
      Thread.onSpinWait();
    }
  }

  private Future<Long> tick(int n) {
    return CompletableFuture.supplyAsync(() -> vm.call("tick", n).asLong(), game);
  }
}
