package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a user does in an editor, for tests to extend. A line that ends in {@code // break} gets a
 * breakpoint, and a step answers with the text of the line where it ends.
 */
abstract class Editor {
  private static final String MARK = "// break";

  @TempDir Path folder;

  Wire wire;
  Json capabilities;

  /** The body of the last stopped event. */
  Json stop;

  @AfterEach
  void vanish() {
    if (wire != null) {
      wire.close();
    }
  }

  void initialize(Wire to, Object... arguments) {
    wire = to;
    capabilities = wire.ask("initialize", arguments);
    wire.event("initialized");
  }

  /** Writes main.nut, and launches it as far as the configuration. */
  Path prepare(String script, Object... attributes) {
    vanish();
    Path main = write("main.nut", script);
    initialize(Wire.toAdapter(), "adapterID", "squirrel");
    wire.ask("launch", with(attributes, "program", main));
    breakAtMarks(main);
    return main;
  }

  void start() {
    wire.ask("configurationDone");
  }

  /** Runs a script to its first stop, and returns that line. */
  String debug(String script, Object... attributes) {
    prepare(script, attributes);
    start();
    return awaitStop();
  }

  Path write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void breakAtMarks(Path file) {
    List<String> lines = read(file).lines().toList();
    List<Object> marked = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).endsWith(MARK)) {
        marked.add(Json.of("line", i + 1));
      }
    }
    if (!marked.isEmpty()) {
      setBreakpoints(file, marked.toArray());
    }
  }

  List<Json> setBreakpoints(Object path, Object... breakpoints) {
    return wire.ask("setBreakpoints", "source", Json.of("path", path), "breakpoints", breakpoints)
        .list("breakpoints");
  }

  void clearBreakpoints() {
    setBreakpoints(folder.resolve("main.nut"));
  }

  String awaitStop() {
    return stoppedBy(wire.event("stopped", "terminated"));
  }

  String next() {
    return go("next");
  }

  String stepIn() {
    return go("stepIn");
  }

  String stepOut() {
    return go("stepOut");
  }

  String back() {
    return go("stepBack");
  }

  String reverse() {
    return go("reverseContinue");
  }

  /** Sets the one data breakpoint, on what an expression names in the top frame. */
  void watchOnly(String expression, Object... options) {
    String id =
        wire.ask("dataBreakpointInfo", "name", expression, "frameId", frame(0)).text("dataId");
    wire.ask("setDataBreakpoints", "breakpoints", List.of(Json.of(with(options, "dataId", id))));
  }

  String resume() {
    return go("continue");
  }

  String pause() {
    return awaitStopAfter("pause", "threadId", 1);
  }

  /** The lines at which so many steps of one kind end. */
  List<String> steps(String command, int count) {
    return Stream.generate(() -> go(command)).limit(count).toList();
  }

  String go(String command, Object... arguments) {
    return awaitStopAfter(command, with(arguments, "threadId", thread()));
  }

  String awaitStopAfter(String command, Object... arguments) {
    Json response = wire.response(wire.send(command, arguments));
    assertThat(response.is("success")).as("%s", response).isTrue();
    Json event = wire.event("stopped", "terminated");
    assertThat(event.number("seq")).as("the stop follows").isGreaterThan(response.number("seq"));
    return stoppedBy(event);
  }

  /** Continues, with no more stops, and returns all that the program printed. */
  String finish() {
    wire.ask("continue", "threadId", thread());
    return awaitEnd();
  }

  String awaitEnd() {
    Json event = wire.event("stopped", "terminated");
    assertThat(event.text("event")).as("%s", event).isEqualTo("terminated");
    return output("stdout");
  }

  /** The value of an expression at each stop, up to the program's end. */
  List<String> atEachStop(String expression) {
    List<String> values = new ArrayList<>();
    for (Json event = wire.event("stopped", "terminated");
        event.text("event").equals("stopped");
        event = wire.event("stopped", "terminated")) {
      stop = event.at("body");
      values.add(evaluate(expression));
      wire.ask("continue", "threadId", thread());
    }
    return values;
  }

  /** Without the note that a journey back is taking long, which depends on the machine. */
  String output(String category) {
    return wire.events("output").stream()
        .filter(event -> category.equals(event.text("category")))
        .map(event -> event.text("output"))
        .filter(text -> !text.startsWith("Going back runs the program again"))
        .collect(Collectors.joining());
  }

  void awaitOutput(String text) {
    wire.take(it -> it.text("body.output") != null && it.text("body.output").contains(text));
  }

  int thread() {
    return stop.number("threadId");
  }

  List<Json> frames() {
    return wire.ask("stackTrace", "threadId", thread(), "levels", 50).list("stackFrames");
  }

  List<String> stack() {
    return frames().stream().map(frame -> frame.text("name")).toList();
  }

  int frame(int level) {
    return frames().get(level).number("id");
  }

  String evaluate(String expression) {
    return evaluateIn(0, expression).text("result");
  }

  Json evaluateIn(int level, String expression) {
    return wire.ask(
        "evaluate", "expression", expression, "frameId", frame(level), "context", "repl");
  }

  String failureOf(String expression, String context) {
    return wire.refusal(
        "evaluate", "expression", expression, "frameId", frame(0), "context", context);
  }

  Json scope(int level, String name) {
    return named(wire.ask("scopes", "frameId", frame(level)).list("scopes"), name);
  }

  Map<String, String> locals() {
    return values(scope(0, "Locals"));
  }

  Json local(String name) {
    return child(scope(0, "Locals"), name);
  }

  List<Json> children(Json parent, Object... options) {
    return wire.ask(
            "variables", with(options, "variablesReference", parent.number("variablesReference")))
        .list("variables");
  }

  Json child(Json parent, String name) {
    return named(children(parent), name);
  }

  Map<String, String> values(Json parent, Object... options) {
    Map<String, String> values = new LinkedHashMap<>();
    children(parent, options).forEach(it -> values.put(it.text("name"), it.text("value")));
    return values;
  }

  static Object[] with(Object[] arguments, Object... more) {
    return Stream.concat(Stream.of(more), Stream.of(arguments)).toArray();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Json named(List<Json> all, String name) {
    return all.stream()
        .filter(it -> name.equals(it.text("name")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + all));
  }

  private String stoppedBy(Json event) {
    if (event.text("event").equals("terminated")) {
      return "(ended)" + output("stderr");
    }
    stop = event.at("body");
    Json top = frames().get(0);
    Json text = wire.ask("source", "source", top.at("source").element(), "sourceReference", 0);
    String line = text.text("content").lines().toList().get(top.number("line") - 1);
    return line.replace(MARK, "").strip();
  }
}
