package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BreakpointsTest extends Editor {
  private static final String LOOP =
      """
      local hero = { name = "Ada" }
      for (local i = 1; i <= 7; i++)
        print(i)
      """;

  @Test
  void stopsAtALineAndNamesTheBreakpoint() {
    Json set = setBreakpoints(prepare(LOOP), Json.of("line", 3)).get(0);
    start();
    assertThat(awaitStop()).isEqualTo("print(i)");
    assertThat(set.is("verified")).isTrue();
    assertThat(stop.text("reason")).isEqualTo("breakpoint");
    assertThat(stop.at("hitBreakpointIds")).hasToString("[" + set.number("id") + "]");
    assertThat(frames().get(0).text("source.path")).isEqualTo("" + folder.resolve("main.nut"));
  }

  @Test
  void movesToTheNextLineWithCodeAndSaysSo() {
    Path main = prepare("// a comment\n\nprint(1)\n\n");
    List<Json> set =
        setBreakpoints(main, Json.of("line", 1), Json.of("line", 4), Json.of("line", -5));
    assertThat(set.get(0).number("line")).isEqualTo(3);
    assertThat(set.get(0).text("message")).contains("Moved to line 3");
    assertThat(set).extracting(it -> it.is("verified")).containsExactly(true, false, false);
    assertThat(set.get(1).text("message")).contains("no code");
    start();
    assertThat(awaitStop()).isEqualTo("print(1)");
  }

  @Test
  void stopsOnceOnALineOfSeveralStatements() {
    debug("print(1); print(2) // break\n");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void stopsInTheBodyOfAFunctionOnOneLine() {
    debug("function f(n) { return n } // break\nf(4)");
    assertThat(evaluate("n")).isEqualTo("4");
    finish();
  }

  @Test
  void stopsAtACallOnALineThatContinuesAStatement() {
    assertThat(debug("local t = {\n  a = print(1),\n  b = print(2) // break\n}\n"))
        .isEqualTo("b = print(2)");
    assertThat(output("stdout")).isEqualTo("1");
  }

  @Test
  void listsLocationsAndStopsAtAColumn() {
    Path main = prepare("local a = 1; local b = [1].map(@(x) x + a); print(a)\nprint(2)");
    Map<String, Object> source = Json.of("path", main);
    assertThat(
            wire.ask("breakpointLocations", "source", source, "line", 1)
                .each("breakpoints", "column"))
        .containsExactly("1", "14", "37", "45");
    assertThat(
            wire.ask("breakpointLocations", "source", source, "line", 1, "column", 40, "endLine", 9)
                .each("breakpoints", "line"))
        .containsExactly("1", "2");
    List<Json> set =
        setBreakpoints(main, Json.of("line", 1, "column", 37), Json.of("line", 1, "column", 48));
    assertThat(set).extracting(it -> it.number("column")).containsExactly(37, 45);
    start();
    awaitStop();
    assertThat(stack()).startsWith("<anonymous>");
    resume();
    assertThat(frames().get(0).number("column")).isEqualTo(45);
  }

  @ParameterizedTest
  @CsvSource({
    "i % 2 == 0,, 2 4 6",
    ", 3, 3",
    ", >=5, 5 6 7",
    ", > 5, 6 7",
    ", <3, 1 2",
    ", %3, 3 6",
    "i > 2, ==2, 4"
  })
  void honoursConditionsAndHitCounts(String condition, String hits, String expected) {
    setBreakpoints(prepare(LOOP), Json.of("line", 3, "condition", condition, "hitCondition", hits));
    start();
    assertThat(atEachStop("i")).containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"often", "%0", "-1"})
  void rejectsAHitCountThatItCannotRead(String hits) {
    Json set = setBreakpoints(prepare(LOOP), Json.of("line", 3, "hitCondition", hits)).get(0);
    assertThat(set.is("verified")).isFalse();
    assertThat(set.text("message")).contains(hits);
    start();
    awaitEnd();
  }

  @Test
  void keepsTheCountOfABreakpointThatIsSentAgain() {
    Path main = prepare(LOOP);
    Object everyThird = Json.of("line", 3, "hitCondition", ">=3");
    int id = setBreakpoints(main, everyThird).get(0).number("id");
    start();
    awaitStop();
    assertThat(setBreakpoints(main, Json.of("line", 1), everyThird).get(1).number("id"))
        .isEqualTo(id);
    resume();
    assertThat(evaluate("i")).isEqualTo("4");
  }

  @ParameterizedTest
  @CsvSource({
    "hero.age > 3, the index 'age' does not exist",
    "(function() { while (true) {} })(), timed out"
  })
  void reportsAConditionThatFailsOnce(String condition, String cause) {
    setBreakpoints(prepare(LOOP), Json.of("line", 3, "condition", condition));
    start();
    assertThat(awaitEnd()).isEqualTo("1234567");
    assertThat(output("console").lines()).singleElement().asString().contains(condition, cause);
  }

  @Test
  void logsWithoutStopping() {
    String message = "{hero.name} {i * 10} {{a = \"}\"}} \\{i} {nobody} {";
    setBreakpoints(prepare(LOOP), Json.of("line", 3, "logMessage", message, "hitCondition", "2"));
    start();
    awaitEnd();
    assertThat(output("console"))
        .isEqualTo("Ada 20 {a = \"}\"} {i} <error: the index 'nobody' does not exist> {\n");
    assertThat(wire.events("output"))
        .extracting(it -> it.text("category") + it.text("line"))
        .containsExactly("stdout3", "console3", "stdout3");
  }

  @ParameterizedTest
  @CsvSource({
    "plain, 1",
    "Hero.hurt, 2",
    "Hero::hurt, 2",
    "hurt(), 2 3",
    "slotted, 4",
    "Shop.buy, 5",
    "Shop.Back.sell, 6",
    "Hero.constructor, 7",
    "Knight.charge, 8",
    "::hurt, 3",
    "spin, 9"
  })
  void stopsInAFunctionByItsName(String name, String expected) {
    prepare(
        """
        function plain(n) {}
        class Hero { constructor(n) {}  function hurt(n) {} }
        function hurt(n) {}
        ::slotted <- function(n) { return @() n }
        Shop <- { Back = {} }
        function Shop::buy(n) {}
        Shop.Back.sell <- @(n) n
        inherit <- @(parent, members) members
        this.Knight <- this.inherit("unit", { function charge(n) {} })
        function spin(n) { while (n < 12) n++ }
        plain(1); Hero(7).hurt(2); hurt(3); slotted(4); Shop.buy(5); Shop.Back.sell(6)
        Knight.charge(8); spin(9)
        """);
    wire.ask("setFunctionBreakpoints", "breakpoints", List.of(Json.of("name", name)));
    start();
    assertThat(atEachStop("n")).containsExactly(expected.split(" "));
    assertThat(stop.text("reason")).isEqualTo("function breakpoint");
    assertThat(wire.events("breakpoint"))
        .singleElement()
        .matches(it -> it.text("breakpoint.line") != null);
  }

  @Test
  void honoursTheConditionOfAFunctionBreakpoint() {
    prepare("function down(n) { return n == 0 ? 0 : down(n - 1) }\ndown(5)");
    Object[] wanted = {Json.of("name", "down", "condition", "n < 2"), Json.of("name", "a..b")};
    assertThat(
            wire.ask("setFunctionBreakpoints", "breakpoints", wanted)
                .each("breakpoints", "verified"))
        .containsExactly("true", "false");
    start();
    assertThat(atEachStop("n")).containsExactly("1", "0");
  }

  @Test
  void stopsInAFileEachTimeThatItIsLoaded() {
    Path part = write("lib/part.nut", "::loads++\nprint(loads) // break\n");
    prepare("loads <- 0\ndofile(\"lib/part.nut\")\nloadfile(\"lib/../lib/part.nut\")()");
    breakAtMarks(part);
    start();
    assertThat(atEachStop("loads")).containsExactly("1", "2");
  }

  @Test
  void verifiesABreakpointOnceItsFileExists() {
    debug("print(1) // break\ndofile(\"late.nut\")");
    Json set = setBreakpoints(folder.resolve("late.nut"), Json.of("line", 1)).get(0);
    assertThat(set.text("reason")).isEqualTo("pending");
    write("late.nut", "\nprint(2)");
    assertThat(resume()).isEqualTo("print(2)");
    Json changed = wire.event("breakpoint").at("body.breakpoint");
    assertThat(List.of(changed.text("id"), changed.text("verified"), changed.text("line")))
        .containsExactly(set.text("id"), "true", "2");
  }

  @Test
  void takesChangesWhileHotCodeRuns() {
    Path main =
        prepare(
            """
            local going = true, turns = 0
            function turn() {
              if (++turns == 300000) print("hot")
            }
            while (going) turn()
            """);
    start();
    awaitOutput("hot");
    setBreakpoints(main, Json.of("line", 3));
    assertThat(awaitStop()).startsWith("if (++turns");
    clearBreakpoints();
    evaluate("turns = 0");
    wire.ask("continue", "threadId", 1);
    awaitOutput("hot");
    setBreakpoints(main, Json.of("line", 5));
    awaitStop();
    evaluate("going = false");
    finish();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, \uFEFF, 😀", "UTF-16LE, \uFEFF, 😀", "ISO-8859-1, '', éé"})
  void countsLinesAndColumnsAsAnEditorDoesInAnyEncoding(String charset, String mark, String word)
      throws IOException {
    String text = mark + "local a = \"" + word + "\"; a = 1\r\n\r\n\ta = 2\r\n";
    Path saved = Files.write(folder.resolve("saved.nut"), text.getBytes(charset));
    prepare("dofile(\"saved.nut\")");
    assertThat(setBreakpoints(saved, Json.of("line", 1, "column", 17), Json.of("line", 2)))
        .extracting(it -> it.text("line") + ":" + it.text("column"))
        .containsExactly("1:17", "3:2");
    start();
    assertThat(atEachStop("typeof a")).containsExactly("\"string\"", "\"integer\"");
  }

  @Test
  void tellsApartFilesOfOneName() {
    write("a/util.nut", "print(\"a\")\n");
    Path second = write("b/util.nut", "print(\"b\") // break\n");
    prepare("dofile(\"a/util.nut\"); dofile(\"b/util.nut\"); dofile(\"a/util.nut\")");
    breakAtMarks(second);
    start();
    assertThat(awaitStop()).isEqualTo("print(\"b\")");
    assertThat(finish()).isEqualTo("aba");
  }

  @ParameterizedTest
  @CsvSource({
    "real/x.nut, link/x.nut",
    "link/x.nut, real/x.nut",
    "real/x.nut, ./real/../real/x.nut"
  })
  void knowsAFileByAnyOfItsPaths(String loaded, String marked) throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), write("real/x.nut", "print(1)").getParent());
    prepare("dofile(\"" + loaded + "\")");
    setBreakpoints(folder.resolve(marked), Json.of("line", 1));
    start();
    assertThat(awaitStop()).isEqualTo("print(1)");
    assertThat(frames().get(0).text("source.path")).isEqualTo("" + folder.resolve(marked));
  }

  @Test
  void readsARelativePathFromTheWorkingDirectoryEvenBeforeTheLaunch() {
    write("game/main.nut", "print(1)");
    initialize(Wire.toAdapter());
    setBreakpoints("game/main.nut", Json.of("line", 1));
    wire.ask("launch", "program", "game/main.nut", "cwd", folder);
    start();
    assertThat(awaitStop()).isEqualTo("print(1)");
  }

  @Test
  void findsAFileThatALoaderCompilesFromAString() {
    Path part = write("part.nut", "print(1)");
    prepare(
        "compilestring(\"print(2)\", \"part.nut\")()\ncompilestring(\"print(1)\", \"part.nut\")()");
    setBreakpoints(part, Json.of("line", 1));
    start();
    assertThat(awaitStop()).isEqualTo("print(1)");
    assertThat(frames().get(0).text("source.path")).isEqualTo("" + part);
  }

  @Test
  void servesCodeFromAStringAndStopsInIt() {
    debug("local f = compilestring(\"print(1)\\nprint(2)\", \"made\")\nf() // break\n");
    assertThat(stepIn()).isEqualTo("print(1)");
    Json source = frames().get(0).at("source");
    assertThat(source.text("path")).isNull();
    assertThat(
            wire.ask("source", "sourceReference", source.number("sourceReference")).text("content"))
        .isEqualTo("print(1)\nprint(2)");
    wire.ask(
        "setBreakpoints", "source", source.element(), "breakpoints", List.of(Json.of("line", 2)));
    assertThat(resume()).isEqualTo("print(2)");
    assertThat(wire.ask("loadedSources").each("sources", "name"))
        .containsExactly("main.nut", "made");
    assertThat(wire.events("loadedSource")).hasSize(2);
  }
}
