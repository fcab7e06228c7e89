package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WaitingTest extends WithVm {
  private final List<Suspension> waiting = new ArrayList<>();

  @BeforeEach
  void defineAsk() {
    vm.define(
        "ask",
        args -> {
          waiting.add(args.suspend());
          return args.get(0);
        });
  }

  @Test
  void severalScriptsWaitWhileOthersRun() {
    vm.eval("function talk(name) { return name + ask(\"first\") + ask(\"second\") }");
    assertThat(vm.call("talk", "a")).hasToString("first");
    assertThat(vm.call("talk", "b")).hasToString("first");
    assertThat(eval("1 + 1")).isEqualTo("2");

    assertThat(waiting.get(1).resume(1)).hasToString("second");
    assertThat(waiting.get(0).resume(2)).hasToString("second");
    assertThat(waiting.get(2).resume(3)).hasToString("b13");
    assertThat(waiting.get(3).resume(4)).hasToString("a24");
    assertThat(waiting).noneMatch(Suspension::isWaiting);
    assertThatThrownBy(() -> waiting.get(0).resume(5))
        .hasMessage("the script no longer waits here");
  }

  @Test
  void aFailureIsThrownWhereTheScriptWaits() {
    IOException offline = new IOException("offline");
    vm.eval("try { ask(1) } catch (e) { print(e) }\nask(2)");
    waiting.get(0).fail(offline);
    assertThat(output).hasToString("offline");
    assertThatThrownBy(() -> waiting.get(1).fail(offline))
        .hasCause(offline)
        .hasToString("dev.scurry.api.SquirrelException: eval:2: offline");
  }

  @Test
  void anAnswerThatIsThereAlreadyNeedsNoWait() {
    vm.define(
        "fetch", args -> CompletableFuture.completedFuture(7).thenAccept(args.suspend()::resume));
    vm.define("refuse", args -> args.suspend().fail(new IOException("no")));
    assertThat(eval("try { refuse() } catch (e) { return e + fetch() }")).isEqualTo("no7");
  }

  @Test
  void aScriptThatWakesTheThreadItselfEndsTheSuspension() {
    vm.eval("t <- newthread(function() { ask(1); suspend() }); t.call()");
    assertThat(waiting.get(0).isWaiting()).isTrue();
    vm.eval("t.wakeup()");
    assertThat(waiting.get(0).isWaiting()).isFalse();
  }

  @Test
  void aFunctionLearnsAtOnceThatItsCallerCannotWait() {
    assertThat(failureOf("[1].map(@(x) ask(x))"))
        .hasMessage("cannot suspend through native calls/metamethods");
    assertThat(waiting).isEmpty();
  }

  @Test
  void aFunctionThatFailsLeavesNothingWaiting() {
    assertThat(eval("try { ask() } catch (e) { return 1 }")).isEqualTo("1");
    assertThat(waiting.get(0).isWaiting()).isFalse();
  }

  @Test
  void aGeneratorIsResumedOrIterated() {
    vm.eval("function count() { yield 1; yield 2; return 3 }");
    Value generator = vm.call("count");
    assertThat(
            List.of(
                generator.resume(),
                generator.resume(),
                generator.isDone(),
                generator.resume(),
                generator.isDone()))
        .hasToString("[1, 2, false, 3, true]");
    assertThatThrownBy(generator::resume).hasMessage("resuming dead generator");
    assertThat(vm.call("count").elements()).map(Value::asInt).containsExactly(1, 2);
  }

  @Test
  void elementsAreThoseOfForeach() {
    assertThat(vm.eval("[4, 5]").elements()).map(Value::asInt).containsExactly(4, 5);
    assertThat(vm.eval("({a = 6})").elements()).map(Value::asInt).containsExactly(6);
    assertThatThrownBy(() -> vm.eval("1").elements().iterator().hasNext())
        .hasMessage("cannot iterate integer");
  }
}
