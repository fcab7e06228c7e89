package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest extends Editor {
  private static final String SCRIPT = "local t = { a = 1 }\n  print(1) // break\nprint(2)\n";

  @Test
  void saysInitializedAfterItsResponse() {
    wire = Wire.toAdapter();
    assertThat(wire.refusal("threads")).contains("initialize");
    Json response = wire.response(wire.send("initialize", "adapterID", "squirrel"));
    assertThat(wire.event("initialized").number("seq")).isEqualTo(response.number("seq") + 1);
    assertThat(wire.refusal("initialize")).contains("only once");
  }

  @ParameterizedTest
  @ValueSource(strings = {"launch break done", "break launch done", "break done launch"})
  void takesTheSetUpInAnyOrderWithoutWaitingForResponses(String order) {
    Path main = write("main.nut", SCRIPT);
    initialize(Wire.toAdapter());
    for (String step : order.split(" ")) {
      switch (step) {
        case "launch" -> wire.send("launch", "program", main);
        case "break" ->
            wire.send("setBreakpoints", "source", Json.of("path", main), "lines", List.of(2));
        default -> wire.send("configurationDone");
      }
    }
    assertThat(awaitStop()).isEqualTo("print(1)");
  }

  @Test
  void countsFromZeroAndSpeaksUrisIfAsked() {
    Path main = write("a b+c/main.nut", SCRIPT);
    String uri = main.toUri().toString();
    initialize(
        Wire.toAdapter(), "linesStartAt1", false, "columnsStartAt1", false, "pathFormat", "uri");
    wire.ask("launch", "program", uri, "stopOnEntry", true);
    start();
    stop = wire.event("stopped").at("body");
    assertThat(placeOf(frames().get(0))).isEqualTo(uri + ":0:0");
    assertThat(placeOf(setBreakpoints(uri, Json.of("line", 1)).get(0))).isEqualTo(uri + ":1:2");
    assertThat(
            wire.ask("breakpointLocations", "source", Json.of("path", uri), "line", 1)
                .at("breakpoints"))
        .hasToString("[{\"line\":1,\"column\":2}]");
    wire.ask("continue", "threadId", 1);
    wire.event("stopped");
    Json found = wire.ask("completions", "frameId", frame(0), "text", "t.a", "column", 3);
    assertThat(found.list("targets").get(0).number("start")).isEqualTo(2);
    finish();
    assertThat(placeOf(wire.events("output").get(0))).isEqualTo(uri + ":1:2");
  }

  @Test
  void refusesReferencesFromAnEarlierStop() {
    debug(SCRIPT);
    int frame = frame(0);
    int table = local("t").number("variablesReference");
    next();
    locals();
    assertThat(wire.refusal("scopes", "frameId", frame)).contains("no frame");
    assertThat(wire.refusal("evaluate", "frameId", frame, "expression", "1")).contains("no frame");
    assertThat(wire.refusal("variables", "variablesReference", table)).contains("no variables");
    assertThat(wire.refusal("variables", "variablesReference", frame(0))).contains("no variables");
    assertThat(wire.refusal("stackTrace", "threadId", 99)).contains("no thread");
    assertThat(wire.refusal("next", "threadId", 99)).contains("no thread");
    assertThat(wire.refusal("source", "sourceReference", 99)).contains("no source");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void refusesWhatNeedsAStopWhileTheProgramRunsOrAfterItsEnd() {
    debug("print(1) // break\nwhile (true) {}");
    wire.send("continue", "threadId", 1);
    assertThat(wire.refusal("stackTrace", "threadId", 1)).isEqualTo("notStopped");
    assertThat(wire.ask("threads").each("threads", "name")).containsExactly("main");
    wire.ask("terminate");
    awaitEnd();
    assertThat(wire.refusal("next", "threadId", 1)).contains("no program");
  }

  @Test
  void honoursAPauseThatIsSentRightBehindAContinue() {
    debug("print(1) // break\nwhile (true) {}");
    for (int i = 0; i < 50; i++) {
      wire.send("continue", "threadId", 1);
      pause();
    }
    assertThat(wire.events("stopped")).hasSize(51);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[1]",
        "{\"type\": \"request\", \"command\": \"source\", \"arguments\": {\"source\": {\"path\": \"\\ud800\"}}}",
        "{oops",
        "{\"seq\": 0}",
        "{\"seq\": \"x\", \"type\": \"request\"}",
        "{\"seq\": 0, \"type\": \"request\"}",
        "{\"seq\": 0, \"type\": \"request\", \"command\": \"scopes\", \"arguments\": {\"frameId\": ",
        "{\"seq\": 0, \"type\": \"request\", \"command\": \"scopes\", \"arguments\": 7}",
        "{\"seq\": 0, \"type\": \"request\", \"command\": \"scopes\", \"arguments\": [{}, {}]}"
      })
  void answersAMalformedMessageWithAnErrorAndCarriesOn(String message) {
    debug(SCRIPT);
    wire.sendText(message);
    Json response = wire.response(0);
    assertThat(response.is("success")).isFalse();
    assertThat(response.text("message")).doesNotContain("internal error");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void findsTheMessageAfterALongOneThatIsMalformed() {
    debug(SCRIPT);
    wire.sendText(
        "{\"seq\": 0, \"type\": \"request\", \"command\": \"scopes\", \"arguments\": "
            + "[".repeat(100_000));
    assertThat(wire.response(0).is("success")).isFalse();
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void tellsItsOwnEditorOfAStrayLineAndCarriesOn() {
    debug(SCRIPT);
    wire.sendBytes("hello\r\n");
    assertThat(wire.response(0).text("message")).contains("Content-Length");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void namesWhatIsWrongWithARequest() {
    debug(SCRIPT);
    Object source = Json.of("path", folder.resolve("main.nut"));
    assertThat(wire.refusal("readMemory")).contains("'readMemory' is not supported");
    assertThat(wire.refusal("scopes")).contains("needs the argument 'frameId'");
    assertThat(wire.refusal("scopes", "frameId", "top")).contains("wrong type");
    assertThat(wire.refusal("setBreakpoints", "source", Json.of())).contains("'path'");
    assertThat(wire.refusal("setBreakpoints", "source", Json.of("path", "a\0b")))
        .contains("not a valid path");
    assertThat(wire.refusal("setBreakpoints", "source", source, "breakpoints", new Object[1]))
        .contains("null");
    assertThat(wire.refusal("completions", "text", "t", "column", 1, "line", 5))
        .contains("no line");
    assertThat(wire.refusal("launch", "program", "x")).contains("already");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void findsNothingPastTheEnd() {
    debug(SCRIPT);
    Object source = Json.of("path", folder.resolve("main.nut"));
    int far = Integer.MAX_VALUE;
    assertThat(wire.ask("breakpointLocations", "source", source, "line", far).list("breakpoints"))
        .isEmpty();
    assertThat(wire.ask("stackTrace", "threadId", 1, "startFrame", far).list("stackFrames"))
        .isEmpty();
    assertThat(values(local("t"), "start", far, "count", far)).isEmpty();
    assertThat(wire.ask("completions", "text", "prin", "column", far).each("targets", "label"))
        .contains("print");
  }

  private static String placeOf(Json located) {
    return located.text("source.path") + ":" + located.text("line") + ":" + located.text("column");
  }
}
