package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExceptionsTest extends Editor {
  private static final String SCRIPT =
      """
      function risky(n) {
        local twice = n * 2
        throw "bad " + n
      }
      foreach (n in [1, 2]) try { risky(n) } catch (e) {}
      risky(3)
      """;

  @Test
  void stopsAtAnUncaughtThrowWithTheFramesAlive() {
    run(SCRIPT, "uncaught");
    assertThat(awaitStop()).isEqualTo("throw \"bad \" + n");
    assertThat(stop.text("reason")).isEqualTo("exception");
    assertThat(stop.text("text")).isEqualTo("bad 3");
    assertThat(stack()).containsExactly("risky", "main");
    assertThat(locals()).containsEntry("twice", "6").containsEntry("(exception)", "\"bad 3\"");
    Json info = wire.ask("exceptionInfo", "threadId", 1);
    assertThat(info.text("description")).isEqualTo("bad 3");
    assertThat(info.text("breakMode")).isEqualTo("unhandled");
    assertThat(info.text("details.stackTrace"))
        .contains("at risky (", "main.nut:3)", "main.nut:6)");
    finish();
    assertThat(output("stderr")).contains("bad 3", "main.nut:3");
    assertThat(wire.event("exited").number("body.exitCode")).isEqualTo(1);
  }

  @Test
  void declaresUncaughtAsTheDefault() {
    prepare("");
    assertThat(capabilities.list("exceptionBreakpointFilters"))
        .extracting(it -> it.text("filter") + " " + it.text("default"))
        .containsExactly("uncaught true", "userUncaught false", "all false");
  }

  @Test
  void stopsOnceAtEveryThrow() {
    run(SCRIPT, "all", "uncaught");
    assertThat(atEachStop("exception")).containsExactly("\"bad 1\"", "\"bad 2\"", "\"bad 3\"");
  }

  @Test
  void stopsAtNoneWithoutAFilter() {
    run(SCRIPT);
    awaitEnd();
    assertThat(output("stderr")).contains("bad 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exception == \"bad 2\"", "twice == 4"})
  void honoursACondition(String condition) {
    prepare(SCRIPT);
    Object[] options = {Json.of("filterId", "all", "condition", condition)};
    Json set =
        wire.ask("setExceptionBreakpoints", "filters", List.of("odd"), "filterOptions", options);
    assertThat(set.each("breakpoints", "verified")).containsExactly("false", "true");
    start();
    awaitStop();
    assertThat(wire.ask("exceptionInfo", "threadId", 1).text("breakMode")).isEqualTo("always");
    assertThat(evaluate("n")).isEqualTo("2");
    finish();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.2 | try { [1].map(function(x) { throw x }) } catch (e) {}",
        "3.2 | try { newthread(function() { throw 1 }).call() } catch (e) {}",
        "3.2 | function g() { yield 1; throw 2 } try { foreach (x in g()) {} } catch (e) {}",
        "3.2 | class A { function _get(k) { throw null } function f() { print(1) } } A().f()",
        "3.2 | function no() { throw null } class A { function _get(k) { return ::no() } } A().weakref()",
        "2.2 | (delegate { function _get(k) { throw \"no\" } } : {}).len()"
      })
  void foreseesThatAnErrorWillBeDealtWith(String dialect, String script) {
    prepare(script + ";\nprint(\"end\")", "dialect", dialect);
    wire.ask("setExceptionBreakpoints", "filters", List.of("uncaught"));
    start();
    assertThat(awaitEnd()).endsWith("end");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[2, 1].sort(function(a, b) { throw \"x\" })",
        "newthread(function() { [1].map(function(n) { throw \"x\" }) }).call()",
        "class A { function _add(o) { throw \"x\" } } A() + 1",
        "try { throw 1 } catch (e) { throw \"x\" }",
        "local t = newthread(function() { suspend() }); t.call(); t.wakeupthrow(\"x\")"
      })
  void stopsOnceForAnErrorThatPassesThroughNativeCalls(String script) {
    run(script, "uncaught");
    assertThat(atEachStop("exception")).containsExactly("\"x\"");
  }

  @Test
  void stopsAtAnErrorOfTheVmOrOfANativeFunction() {
    run("local t = {}\ntry { t.\n  absent } catch (e) {}\n\"x\".tointeger()", "all");
    assertThat(atEachStop("exception"))
        .containsExactly("\"the index 'absent' does not exist\"", "\"cannot convert the string\"");
  }

  @Test
  void describesAThrownInstanceWithoutRunningIt() {
    run("class Oops { code = 7; function _tostring() { print(\"ran\") } }\nthrow Oops()", "all");
    awaitStop();
    Json info = wire.ask("exceptionInfo", "threadId", 1);
    assertThat(info.text("exceptionId")).isEqualTo("Oops");
    assertThat(info.text("description")).isEqualTo("Oops {code = 7}");
    assertThat(output("stdout")).isEmpty();
  }

  @Test
  void inspectsAStackThatHasOverflowed() {
    run("function down(n) {\n  return 1 + down(n + 1)\n}\ndown(1)", "uncaught");
    awaitStop();
    Json page = wire.ask("stackTrace", "threadId", 1, "startFrame", 200_000, "levels", 2);
    assertThat(page.number("totalFrames")).isGreaterThan(200_000);
    assertThat(page.list("stackFrames")).hasSize(2);
    assertThat(evaluate("[n].map(@(x) x + 1)[0]")).isEqualTo(page.text("totalFrames"));
  }

  @Test
  void restartsTheFrameOfAnUncaughtErrorOnceItIsMended() {
    run("function greet() {\n  print(name)\n}\ngreet()", "uncaught");
    awaitStop();
    evaluate("::name <- \"Ada\"");
    awaitStopAfter("restartFrame", "frameId", frame(0));
    assertThat(wire.refusal("exceptionInfo", "threadId", 1)).contains("not stopped for an error");
    assertThat(finish()).isEqualTo("Ada");
  }

  private void run(String script, String... filters) {
    prepare(script);
    wire.ask("setExceptionBreakpoints", "filters", filters);
    start();
  }
}
