package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchTest extends Editor {
  @Test
  void passesArgumentsFolderAndEnvironmentAndReportsTheExitCode() {
    write("data/part.nut", "print(\"part \")");
    prepare(
        "dofile(\"part.nut\"); print(vargv[1] + getenv(\"HERO\") + getenv(\"PATH\")); return 3",
        "args",
        List.of("a", "b c"),
        "cwd",
        folder.resolve("data"),
        "env",
        Json.of("HERO", "Ada", "PATH", null));
    start();
    assertThat(awaitEnd()).isEqualTo("part b cAdanull");
    assertThat(wire.event("exited").number("body.exitCode")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"2, Squirrel 2.2", "3.0, Squirrel 3.0", "auto, Squirrel 3.2"})
  void runsInTheDialect(String dialect, String version) {
    prepare("print(_version_)", "dialect", dialect);
    start();
    assertThat(awaitEnd()).startsWith(version);
  }

  @Test
  void stopsOnEntryToTheProgramAndNotToItsPreloads() {
    write("more.nut", "print(0)");
    write("stubs.nut", "dofile(\"more.nut\")\nfunction Announce(text) { print(text) }");
    assertThat(debug("\nAnnounce(1)", "preload", List.of("stubs.nut"), "stopOnEntry", true))
        .isEqualTo("Announce(1)");
    assertThat(stop.text("reason")).isEqualTo("entry");
    assertThat(finish()).isEqualTo("01");
  }

  @Test
  void debugsTheExampleOfAGameScriptOnStubs() {
    Path example = Path.of(System.getProperty("scurry.root"), "testdata", "examples", "dungeon");
    initialize(Wire.toAdapter());
    wire.ask("launch", "program", example.resolve("trap.nut"), "preload", List.of("stubs.nut"));
    setBreakpoints(
        example.resolve("trap.nut"), Json.of("line", 7, "condition", "player.name == \"Rowan\""));
    start();
    assertThat(awaitStop()).isEqualTo("player.hurt(TRAP_DAMAGE)");
    evaluate("player.health = 20");
    assertThat(finish()).isEqualTo("[game] Hazel limps on.\n[game] Rowan limps on.\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Announce(1), true",
    "::Announce(1), true",
    "class A extends Announce {}, true",
    "local t = {}; t.Announce(1), false",
    "try { Announce(1) } catch (e) {}, false"
  })
  void pointsAtPreloadWhenAGlobalIsMissing(String script, boolean advises) {
    prepare(script);
    start();
    awaitEnd();
    assertThat(output("console").contains("'Announce', define a stand-in")).isEqualTo(advises);
  }

  @Test
  void stopsForNothingWithoutDebugging() {
    prepare("print(1) // break\nthrow 2", "noDebug", true, "stopOnEntry", true);
    wire.ask("setExceptionBreakpoints", "filters", List.of("all"));
    start();
    assertThat(awaitEnd()).isEqualTo("1");
  }

  @Test
  void explainsWhyItCannotLaunch() throws IOException {
    initialize(Wire.toAdapter());
    Path good = write("good.nut", "print(1)");
    Path bad = write("bad.nut", "print(1)\nlocal x = )");
    Path binary =
        Files.write(
            folder.resolve("compiled.cnut"),
            new byte[] {(byte) 0xFA, (byte) 0xFA, 'R', 'I', 'Q', 'S'});
    assertThat(wire.refusal("launch", "program", bad)).startsWith(bad + ":2:").contains("expected");
    assertThat(output("stderr")).startsWith(bad + ":2:");
    assertThat(wire.refusal("launch", "program", good, "preload", List.of("bad.nut")))
        .startsWith(bad + ":2:");
    assertThat(wire.refusal("launch", "program", folder.resolve("gone.nut")))
        .endsWith("gone.nut: no such file");
    assertThat(wire.refusal("launch", "program", folder)).endsWith("it is a folder");
    assertThat(wire.refusal("launch", "program", binary)).contains("compiled.cnut", "bytecode");
    assertThat(wire.refusal("launch")).contains("\"program\"");
    assertThat(wire.refusal("launch", "program", good, "cwd", good)).contains("\"cwd\"");
    assertThat(wire.refusal("launch", "program", good, "dialect", "4")).contains("\"dialect\"");
    assertThat(wire.refusal("launch", "program", good, "args", List.of(List.of(1))))
        .contains("\"args\"");
    assertThat(wire.refusal("launch", "program", good, "env", "A=1")).contains("\"env\"");
    assertThat(wire.refusal("launch", "program", good, "stopOnEntry", "yes"))
        .contains("\"stopOnEntry\"");
    wire.ask("launch", "program", good);
    start();
    assertThat(awaitEnd()).isEqualTo("1");
  }

  @Test
  void restartsWithTheEditedScriptAndTheSameBreakpoints() {
    Path main = prepare("print(vargv[0])\nprint(\"old\")\n", "args", List.of("a"));
    setBreakpoints(main, Json.of("line", 2, "hitCondition", "1"));
    start();
    awaitStop();
    int staleFrame = frame(0);
    write("main.nut", "print(vargv[0])\nprint(\"new\")\n");
    assertThat(awaitStopAfter("restart")).isEqualTo("print(\"new\")");
    wire.refusal("scopes", "frameId", staleFrame);
    awaitStopAfter("restart", "arguments", Json.of("program", main, "args", List.of("b")));
    assertThat(finish()).isEqualTo("aabnew");
    assertThat(wire.events("exited")).hasSize(1);
  }

  @Test
  void keepsTheProgramWhenARestartFails() {
    debug("print(1) // break\n");
    write("main.nut", "print(");
    assertThat(wire.refusal("restart")).contains("main.nut:1:");
    assertThat(finish()).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({
    "terminate, while (true) try { while (true) {} } catch (e) {}",
    "terminate, system(\"sleep 100\")",
    "terminate, print(\"stopped\") // break",
    "disconnect, while (true) {}",
    "disconnect, print(\"stopped\") // break"
  })
  void endsTheProgramAndFlushesItsFiles(String command, String line) {
    prepare(
        "local log = file(\"log\", \"w\"); log.writen('x', 'b'); print(\"going\")\n"
            + line
            + "\nprint(\"on\")");
    start();
    awaitOutput("going");
    if (line.endsWith("break")) {
      awaitStop();
    }
    wire.ask(command);
    assertThat(awaitEnd()).isEqualTo("going");
    assertThat(folder.resolve("log")).hasContent("x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"while (true) print(\"flood\")", "print(1) // break"})
  void endsTheProgramWhenTheClientVanishes(String line) {
    prepare("local log = file(\"log\", \"w\"); log.writen('x', 'b'); print(\"going\")\n" + line);
    start();
    awaitOutput("going");
    vanish();
    // Only closing the VM writes the buffer out.
    assertThat(folder.resolve("log")).hasContent("x");
  }
}
