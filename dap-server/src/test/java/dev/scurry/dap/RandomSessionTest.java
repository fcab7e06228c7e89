package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whatever a user does that only looks, forwards or backwards, the program prints what it prints on
 * its own.
 */
class RandomSessionTest extends Editor {
  private static final int ACTIONS = 250;
  private static final int ROUND_LINE = 28;

  /** Valid in every dialect. */
  private static final String SCRIPT =
      """
      class Vector {
        x = 0
        constructor(value) { x = value }
        function _add(other) { return ::Vector(x + other.x) }
        function _tostring() { ::print("!"); return "<" + x + ">" }
        function _get(key) { if (key == "twice") return 2 * x; throw null }
      }
      function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) }
      function down(n, sum) {
        if (n == 0) return sum
        return down(n - 1, sum + n)
      }
      function squares(limit) {
        for (local i = 0; i < limit; i++)
          yield i * i
      }
      function work(turns) {
        while (turns-- > 0)
          print(suspend(turns))
        throw "retired"
      }
      function check(n) {
        if (n % 2) throw "odd " + n
        return n
      }
      state <- { round = 0, noise = 0 }
      for (; state.round < 12; state.round++) {
        local n = state.round, list = [3, n, 2] // break
        list.sort(function(a, b) {
          return a - b
        })
        print(list[1] + " " + fib(5) + " " + down(4, n) + (Vector(n) + Vector(1)) + Vector(n).twice)
        foreach (square in squares(3))
          print(square)
        local worker = newthread(work); state.noise = [rand(), clock(), "" + worker]
        try {
          worker.call(2)
          while (true) worker.wakeup(check(n))
        } catch (problem) {
          print(problem + compilestring("return 1 + 1")())
        }
        for (local i = 0; i < 1000; i++) list[0] += i
        print(list[0] + "\\n")
      }
      """;

  private static final List<String> EXPRESSIONS =
      List.of("n", "this", "fib(6)", "state", "list.len()", "check(1)", "1 +", "resume squares(2)");

  private Random random;

  /** What differs from run to run, as it was at each place where the program has stopped. */
  private final Map<String, String> noiseAt = new HashMap<>();

  private int returns;

  @ParameterizedTest
  @CsvSource({"1, 2.2", "2, 3.0", "3, 3.1", "4, 3.2", "5, 3.2", "6, 3.2"})
  void leavesTheOutputAsItIs(long seed, String dialect) {
    prepare(SCRIPT, "dialect", dialect, "noDebug", true);
    String plain = awaitEnd();
    assertThat(plain.lines()).hasSize(12);

    random = new Random(seed);
    Path main = prepare(SCRIPT, "dialect", dialect, "stopOnEntry", true);
    start();
    for (int action = 0; ; action++) {
      Json event = wire.event("stopped", "terminated");
      if (event.text("event").equals("terminated")) {
        break;
      }
      stop = event.at("body");
      compareWithEarlierVisit();
      lookAround();
      rearm(main, action < ACTIONS);
      goOn(action < ACTIONS);
    }
    assertThat(output("stdout")).isEqualTo(plain);
    assertThat(output("stderr")).isEmpty();
    assertThat(wire.events("stopped")).hasSizeGreaterThan(12);
    assertThat(returns).isGreaterThan(12);
    assertThat(output("console")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 2.2", "2, 3.0", "3, 3.1", "4, 3.2"})
  void findsTheSameStopsOnTheWayBack(long seed, String dialect) {
    random = new Random(seed);
    Path main = prepare(SCRIPT, "dialect", dialect);
    setBreakpoints(
        main, Stream.generate(() -> Json.of("line", 3 + random.nextInt(39))).limit(4).toArray());
    wire.ask("setExceptionBreakpoints", "filters", List.of("all"));
    start();
    awaitStop();
    Deque<String> visits = new ArrayDeque<>();
    while (visits.size() < 40) {
      visits.push(place() + noise());
      resume();
    }
    // Any change makes the debugger look for the hits, and not remember them.
    wire.ask("setExceptionBreakpoints", "filters", List.of("all"));
    for (String visit : visits) {
      reverse();
      assertThat(place() + noise()).isEqualTo(visit);
    }
  }

  private void compareWithEarlierVisit() {
    String noise = noise();
    String before = noiseAt.putIfAbsent(place(), noise);
    if (before != null) {
      returns++;
      assertThat(noise).isEqualTo(before);
    }
  }

  /** No two moments of the script that differ in noise have the same calls and locals. */
  private String place() {
    StringBuilder place = new StringBuilder();
    for (Json frame : wire.ask("stackTrace", "threadId", 1).list("stackFrames")) {
      Json locals = wire.ask("scopes", "frameId", frame.number("id")).list("scopes").get(0);
      place
          .append(frame.text("line"))
          .append(':')
          .append(frame.text("column"))
          .append(values(locals));
    }
    return place
        + wire.ask(
                "evaluate",
                "expression",
                "\"state\" in getroottable() && ::state.round",
                "context",
                "watch")
            .text("result");
  }

  private String noise() {
    return wire.ask(
            "evaluate",
            "expression",
            "\"state\" in getroottable() && ::state.noise",
            "context",
            "watch")
        .text("result");
  }

  private void lookAround() {
    int thread = pick(wire.ask("threads").list("threads")).number("id");
    Json frames = wire.ask("stackTrace", "threadId", thread);
    int frame = pick(frames.list("stackFrames")).number("id");
    Json parent = pick(wire.ask("scopes", "frameId", frame).list("scopes"));
    while (parent != null && parent.number("variablesReference") > 0 && random.nextInt(4) > 0) {
      parent = pick(children(parent));
    }
    String context = pick(List.of("watch", "hover", "repl"));
    int seq =
        wire.send(
            "evaluate", "frameId", frame, "expression", pick(EXPRESSIONS), "context", context);
    assertThat(wire.response(seq).toString()).doesNotContain("internal error");
  }

  private void rearm(Path main, boolean isEager) {
    if (isEager && random.nextInt(6) > 0) {
      return;
    }
    Stream<Object> anywhere =
        Stream.generate(() -> Json.of("line", 1 + random.nextInt(44), "hitCondition", "<9"));
    // A pause may come too late, so one breakpoint keeps a continue from ending the session early.
    Stream<Object> eachRound = Stream.of(Json.of("line", ROUND_LINE));
    setBreakpoints(main, Stream.concat(eachRound, anywhere).limit(isEager ? 6 : 0).toArray());
    boolean catches = isEager && random.nextBoolean();
    wire.ask("setExceptionBreakpoints", "filters", catches ? List.of("all") : List.of("uncaught"));
    String dataId = wire.ask("dataBreakpointInfo", "name", "::state.round").text("dataId");
    boolean watches = isEager && dataId != null && random.nextBoolean();
    wire.ask(
        "setDataBreakpoints",
        "breakpoints",
        watches ? List.of(Json.of("dataId", dataId)) : List.of());
  }

  private void goOn(boolean isEager) {
    int choice = isEager ? random.nextInt(25) : 0;
    if (choice >= 20) {
      wire.ask(choice < 24 ? "stepBack" : "reverseContinue", "threadId", thread());
    } else if (choice < 2 || (choice < 5 && frames().size() > 1)) {
      wire.ask(choice < 2 ? "continue" : "stepOut", "threadId", thread());
      if (isEager) {
        // It may find the program running, stopped again, or ended.
        wire.response(wire.send("pause", "threadId", 1));
      }
    } else if (choice < 7) {
      Json target = pick(wire.ask("stepInTargets", "frameId", frame(0)).list("targets"));
      wire.ask(
          "stepIn", "threadId", thread(), "targetId", target == null ? null : target.number("id"));
    } else {
      wire.ask(choice < 14 ? "stepIn" : "next", "threadId", thread());
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.isEmpty() ? null : choices.get(random.nextInt(choices.size()));
  }
}
