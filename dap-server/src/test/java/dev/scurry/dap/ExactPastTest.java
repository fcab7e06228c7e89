package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The past is as it was, and the world sees nothing twice. */
@Timeout(300)
class ExactPastTest extends Editor {
  private static final String WRITER =
      """
      local log = file("log.txt", "ab"), n = 1
      log.writen('0' + n, 'b')
      log.flush()
      print("n=" + n + ";")
      system("echo x >> commands.txt")
      log.writen('!', 'b')
      print("end") // break
      """;

  @Test
  void repeatsChanceTheClockFilesAndTheOrderOfTables() {
    Path data = write("data.nut", "return \"as it was\"");
    debug(
        """
        srand(time())
        local byObject = {}, order = ""
        for (local i = 0; i < 20; i++) byObject[{}] <- i
        foreach (i in byObject) order += i + ","
        local all = [rand(), clock(), time(), order, "" + byObject, dofile("data.nut")].reduce(@(a, b) a + " " + b)
        print(1)
        print(2) // break
        """);
    String before = evaluate("all");
    write("main.nut", "this is no script any more");
    assertThat(data.toFile().delete()).isTrue();
    clearBreakpoints();
    wire.ask("stepBack", "threadId", 1);
    wire.event("stopped");
    assertThat(evaluate("all")).isEqualTo(before).contains("as it was");
  }

  @Test
  void neitherPrintsNorWritesNorRunsACommandTwice() {
    debug(WRITER);
    reverse();
    steps("next", 4);
    evaluate("[n].map(@(x) x + 1).append(clock())");
    assertThat(resume()).isEqualTo("print(\"end\")");
    assertThat(finish()).isEqualTo("n=1;end");
    assertThat(folder.resolve("log.txt")).hasContent("1!");
    assertThat(folder.resolve("commands.txt")).hasContent("x");
    assertThat(output("console")).isEmpty();
  }

  @Test
  void closesFilesAsOfThePresentWhenEndedInThePast() {
    debug(WRITER);
    steps("stepBack", 4);
    wire.ask("terminate");
    awaitEnd();
    assertThat(folder.resolve("log.txt")).hasContent("1!");
  }

  @Test
  void startsANewFutureWhenAValueIsChanged() {
    debug(WRITER);
    reverse();
    next();
    wire.ask(
        "setVariable",
        "variablesReference",
        scope(0, "Locals").number("variablesReference"),
        "name",
        "n",
        "value",
        "2");
    resume();
    assertThat(output("console")).contains("new way");
    back();
    assertThat(evaluate("n")).isEqualTo("2");
    resume();
    assertThat(finish()).isEqualTo("n=1;n=2;end");
    assertThat(folder.resolve("log.txt")).hasContent("12!");
  }

  @Test
  void startsANewFutureWhereACallInTheConsoleMakesADifference() {
    debug("local list = []\nprint(\"a\")\nprint(list.len())\nprint(\"z\") // break");
    steps("stepBack", 2);
    evaluate("list.append(1)");
    resume();
    assertThat(finish()).isEqualTo("a01z");
  }

  @Test
  void repeatsWhatTheUserDid() {
    Path main =
        prepare(
            """
        calls <- 0
        function f(n) {
          calls++ // break
          local skipped = n
          return n
        }
        local a = f(1)
        print(a)
        print(calls)
        """);
    start();
    awaitStop();
    evaluate("local mine = { t = clock() }; n = 5");
    String mine = evaluate("mine.t");
    next();
    awaitStopAfter("restartFrame", "frameId", frame(0));
    Json targets = wire.ask("gotoTargets", "source", Json.of("path", main), "line", 5);
    go("goto", "targetId", targets.list("targets").get(0).number("id"));
    setBreakpoints(main, Json.of("line", 8, "condition", "(calls += 10) < 0"), Json.of("line", 9));
    resume();
    back();
    assertThat(evaluate("[a, calls, mine.t]")).isEqualTo("[5, 11, " + mine + "]");
    resume();
    assertThat(finish()).isEqualTo("511");
  }

  @Test
  void repeatsAnEvaluationAsFarAsItGotBeforeItWasCutOff() {
    debug("n <- 0\nprint(1) // break\nprint(2)\nprint(3)");
    assertThat(failureOf("while (true) n++", "repl")).contains("timed out");
    String reached = evaluate("n");
    steps("next", 2);
    back();
    assertThat(evaluate("n")).isEqualTo(reached);
  }

  @Test
  void logsEachHitOnce() {
    Path main = prepare("for (local i = 0; i < 2; i++)\n  print(i)\nprint(2)");
    setBreakpoints(main, Json.of("line", 2, "logMessage", "i={i}"), Json.of("line", 3));
    start();
    awaitStop();
    reverse();
    resume();
    finish();
    assertThat(output("console")).isEqualTo("i=0\ni=1\n");
  }

  @Test
  void saysWhenTheRecordIsFullAndGoesOn() {
    write("big.txt", "x".repeat(1 << 20));
    debug(
        "for (local i = 0; i < 70; i++) file(\"big.txt\", \"rb\").readblob(1 << 20)\nprint(1) // break");
    assertThat(wire.refusal("stepBack", "threadId", 1)).contains("64 MB");
    assertThat(finish()).isEqualTo("1");
  }
}
