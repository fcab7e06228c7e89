package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A breakpoint that is shown as verified stops where it is shown. */
class HonestBreakpointsTest extends Editor {
  private static final String RUNNING = "print(1) // break\nprint(2)\nprint(3)\nprint(4)\n";
  private static final String LOADER =
      """
      local stream = file("scripts/ai.nut", "rb"), text = ""
      while (!stream.eos()) text += stream.readn('b').tochar()
      compilestring(%s)()
      """;

  @Test
  void followsALineThatAnEditHasMoved() {
    debug(RUNNING);
    Path main = write("main.nut", "// A new comment.\nprint(0)\n" + RUNNING);
    Json moved = setBreakpoints(main, Json.of("line", 5)).get(0);
    assertThat(moved.text("verified") + moved.text("line")).isEqualTo("true5");
    wire.ask("continue", "threadId", 1);
    stop = wire.event("stopped").at("body");
    assertThat(output("stdout")).isEqualTo("12");
    assertThat(frames().get(0).number("line")).isEqualTo(5);
  }

  @Test
  void unverifiesALineThatTheProgramDoesNotHaveUntilItRestarts() {
    debug(RUNNING);
    Path main = write("main.nut", "print(1)\nprint(\"new\")\nprint(2)\n");
    Json fresh = setBreakpoints(main, Json.of("line", 2)).get(0);
    assertThat(fresh.is("verified")).isFalse();
    assertThat(fresh.text("message")).contains("edited", "Restart");
    wire.ask("restart");
    assertThat(awaitStop()).isEqualTo("print(\"new\")");
    assertThat(wire.events("breakpoint")).last().matches(it -> it.is("breakpoint.verified"));
  }

  @Test
  void saysThatARestartEndsTheStop() {
    debug(RUNNING);
    wire.ask("restart");
    assertThat(wire.event("continued").number("seq"))
        .isLessThan(wire.event("stopped").number("seq"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text, \"scripts/ai.nut\"",
        "text, \"ai\"",
        "text, \"ai.nut\"",
        "text, @\"scripts\\ai.nut\"",
        "text + \"\\n\", \"ai.nut\"",
        "\"\\n\" + text, \"ai.nut\"",
        "text"
      })
  void stopsInAFileThatALoaderCompiles(String arguments) {
    Path ai = write("scripts/ai.nut", "// Grüße\r\nprint(1)\r\nprint(2)\r\nprint(3)");
    prepare(LOADER.formatted(arguments));
    setBreakpoints(ai, Json.of("line", 3));
    start();
    stop = wire.event("stopped", "terminated").at("body");
    assertThat(output("stdout")).isEqualTo("1");
    assertThat(frames().get(0).text("source.path") + frames().get(0).text("line"))
        .isEqualTo(ai + "3");
  }

  @Test
  void knowsSuchAFileBeforeItHasBreakpoints() {
    Path ai = write("scripts/ai.nut", "::think <- function() {\n  print(1)\n}\n");
    debug(LOADER.formatted("text, \"ai\"") + "think() // break");
    setBreakpoints(ai, Json.of("line", 2));
    assertThat(resume()).isEqualTo("print(1)");
  }

  @Test
  void rejectsAConditionThatDoesNotParse() {
    Json faulty =
        setBreakpoints(prepare("print(1)"), Json.of("line", 1, "condition", "i ==")).get(0);
    assertThat(faulty.is("verified")).isFalse();
    assertThat(faulty.text("message")).contains("does not parse", "expected");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(n) {",
        "local function f(n) {",
        "f <- function(n) {",
        "local f = function(n) {",
        "::f <- function(n)\n{"
      })
  void stopsInTheCallsOfAFunctionForItsHeader(String header) {
    setBreakpoints(prepare(header + "\n  print(n)\n}\nf(1)\nf(2)"), Json.of("line", 1));
    start();
    assertThat(atEachStop("n")).containsExactly("1", "2");
  }

  @Test
  void showsWhereALoadedFileDoesNotCompile() {
    Path broken = write("broken.nut", "local a = 1\nlocal b = )\n");
    prepare("local n = 7\ndofile(\"broken.nut\")");
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    start();
    stop = wire.event("stopped").at("body");
    assertThat(stop.text("text")).startsWith("broken.nut:2:11: ");
    assertThat(wire.ask("exceptionInfo", "threadId", 1).text("description"))
        .isEqualTo(stop.text("text"));
    Json top = frames().get(0);
    assertThat(top.text("source.path") + ":" + top.text("line")).isEqualTo(broken + ":2");
    assertThat(stack()).containsExactly("(syntax error)", "main");
    assertThat(evaluate("n")).isEqualTo("7");
  }
}
