package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ThreadsTest extends Editor {
  @BeforeEach
  void stopBeforeTheWakeUp() {
    debug(
        """
        function work(name) {
          local order = suspend("ready")
          print(order)
          suspend("paused")
          return "done"
        }
        local worker = newthread(work)
        worker.call("Ada")
        local state = worker.wakeup("dig") // break
        print(state)
        state = worker.wakeup()
        print(state)
        """);
  }

  @Test
  void showsASuspendedThreadWithItsOwnStack() {
    assertThat(wire.ask("threads").each("threads", "name"))
        .containsExactly("main", "thread 2: work (suspended)");
    List<Json> frames = wire.ask("stackTrace", "threadId", 2).list("stackFrames");
    assertThat(frames)
        .extracting(it -> it.text("name") + ":" + it.text("line"))
        .containsExactly("work:2");
    Json name = wire.ask("evaluate", "expression", "name", "frameId", frames.get(0).number("id"));
    assertThat(name.text("result")).isEqualTo("\"Ada\"");
  }

  @Test
  void staysInTheCallerWhenSteppingOverAWakeUp() {
    assertThat(next()).isEqualTo("print(state)");
    assertThat(thread()).isEqualTo(1);
  }

  @Test
  void followsControlBothWaysWhenSteppingIn() {
    assertThat(stepIn()).isEqualTo("print(order)");
    assertThat(thread()).isEqualTo(2);
    assertThat(stack()).containsExactly("work");
    assertThat(wire.ask("stackTrace", "threadId", 1).each("stackFrames", "name"))
        .containsExactly("wakeup", "main");
    assertThat(steps("stepIn", 2)).endsWith("local state = worker.wakeup(\"dig\")");
    assertThat(thread()).isEqualTo(1);
    assertThat(locals()).containsEntry("(return value)", "\"paused\"");
  }

  @Test
  void staysOnTheThreadWhenSteppingOverASuspension() {
    stepIn();
    assertThat(steps("next", 2)).containsExactly("suspend(\"paused\")", "return \"done\"");
    assertThat(next()).isEqualTo("state = worker.wakeup()");
    assertThat(wire.ask("threads").each("threads", "name")).containsExactly("main");
    assertThat(wire.events("thread"))
        .extracting(it -> it.text("reason"))
        .containsExactly("started", "exited");
  }

  @Test
  void followsAnErrorOutOfTheThreadThatItEnds() {
    debug(
        """
        local worker = newthread(function() {
          throw "tired" // break
        })
        try { worker.call() } catch (problem) {
          print(problem)
        }
        """);
    assertThat(next()).isEqualTo("print(problem)");
    assertThat(thread()).isEqualTo(1);
  }

  @Test
  void stepsAThreadThatIsNotTheRunningOne() {
    assertThat(awaitStopAfter("next", "threadId", 2)).isEqualTo("print(order)");
  }

  @Test
  void keepsShowingAThreadThatIsDroppedDuringTheStop() {
    evaluate("worker = null");
    System.gc();
    assertThat(wire.ask("stackTrace", "threadId", 2).each("stackFrames", "name"))
        .containsExactly("work");
  }

  @Test
  void refusesAFrameThatAnEvaluationHasMovedOn() {
    int frame = wire.ask("stackTrace", "threadId", 2).list("stackFrames").get(0).number("id");
    evaluate("worker.wakeup(\"early\")");
    assertThat(wire.refusal("scopes", "frameId", frame)).contains("moved on");
    assertThat(wire.ask("stackTrace", "threadId", 2).each("stackFrames", "line"))
        .containsExactly("4");
  }
}
