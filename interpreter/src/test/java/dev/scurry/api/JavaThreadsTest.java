package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.scurry.api.ScriptInterruptedException.Reason;
import dev.scurry.bridge.Bridge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JavaThreadsTest extends WithVm {
  private final ExecutorService other = Executors.newSingleThreadExecutor();
  private final CountDownLatch started = new CountDownLatch(1);

  @BeforeEach
  void defineStarted() {
    vm.define(
        "started",
        args -> {
          started.countDown();
          return null;
        });
  }

  @AfterEach
  void endOtherThread() {
    other.shutdownNow();
  }

  @Test
  void cancellingAFutureEndsItsScript() throws Exception {
    CompletableFuture<Throwable> end = new CompletableFuture<>();
    Future<?> task =
        other.submit(
            () ->
                end.complete(
                    catchThrowable(
                        () -> vm.eval("started(); for (;;) try { for (;;) {} } catch (e) {}"))));
    started.await();
    task.cancel(true);

    assertThat(((ScriptInterruptedException) end.get()).reason())
        .isEqualTo(Reason.THREAD_INTERRUPT);
    assertThat(eval("1 + 1")).isEqualTo("2");
  }

  @Test
  void aScriptCannotCatchTheInterruptOfAHostFunction() {
    vm.define(
        "sleep",
        args -> {
          throw new InterruptedException();
        });
    assertThatThrownBy(() -> vm.eval("try { sleep() } catch (e) { print(e) }"))
        .isInstanceOf(ScriptInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(output).hasToString("");
  }

  @Test
  void anInterruptedThreadMayTidyUpButNotRunOn(@TempDir Path folder) throws IOException {
    Squirrel own = Squirrel.builder().libraries(Library.IO).workingDirectory(folder).open();
    own.eval("f <- file(\"save\", \"wb\"); f.writen('a', 'b')");
    Value tidy = vm.compile("started(); return 1", "tidy.nut");
    tidy.call();

    Thread.currentThread().interrupt();
    assertThat(tidy.call().asInt()).isEqualTo(1);
    assertThatThrownBy(() -> vm.eval("for (;;) {}")).hasMessage("the script was interrupted");
    own.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder.resolve("save")).hasContent("a");
  }

  @Test
  void anEngineReportsAnInterruptInItsOwnTerms() {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("squirrel");
    engine.put(
        "cancel",
        (HostFunction)
            args -> {
              Thread.currentThread().interrupt();
              return null;
            });
    assertThatThrownBy(() -> engine.eval("cancel(); for (;;) {}"))
        .isInstanceOf(ScriptException.class)
        .hasCauseInstanceOf(ScriptInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anInterruptReachesTheCompiler() {
    vm.interrupt();
    assertThatThrownBy(() -> vm.compile("x = 1;".repeat(1000) + "const LATE = 1", "long.nut"))
        .isInstanceOf(ScriptInterruptedException.class);
    assertThat(vm.constants().has("LATE")).isFalse();
  }

  @Test
  void aScriptEndsAsSoonAsABuiltInReturns() {
    vm.handlers().setPrint(text -> vm.interrupt());
    assertThatThrownBy(() -> vm.eval("print(1); ::after <- 1"))
        .isInstanceOf(ScriptInterruptedException.class);
    assertThat(vm.root().has("after")).isFalse();
  }

  @Test
  void threadsMayTakeTurns() throws Exception {
    Value counter = vm.eval("local n = 0; return @() ++n");
    for (int i = 0; i < 3; i++) {
      counter.call();
      other.submit(() -> counter.call()).get();
    }
    assertThat(counter.call().asInt()).isEqualTo(7);
  }

  @Test
  void aSecondThreadFailsAtOnceAndLeavesTheFirstAlone() throws Exception {
    Value list = vm.eval("[1]");
    List<?> view = (List<?>) list.toJava();
    vm.handlers().setPrint(text -> started.countDown());
    Future<Value> first = other.submit(() -> vm.eval("print(1); for (;;) {}"));
    started.await();

    List<Runnable> uses =
        List.of(
            () -> vm.eval("1"),
            () -> list.set(0, 2),
            view::clear,
            v::pushNull,
            vm::close,
            () -> vm.setStepLimit(1));
    for (Runnable use : uses) {
      assertThatThrownBy(use::run)
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("in use by the Java thread");
    }
    vm.interrupt();
    assertThatThrownBy(first::get).hasCauseInstanceOf(ScriptInterruptedException.class);
    assertThat(list).hasToString("[1]");
  }

  @Test
  void aHostFunctionMayHandItsTurnToAnotherThread() {
    vm.define("onOther", args -> other.submit(() -> args.get(0).call(20)).get());
    vm.define("store", args -> other.submit(() -> vm.root().set("n", args.get(0))).get());
    assertThat(eval("store(1); onOther(@(x) 2 * x + n) + 1")).isEqualTo("42");
  }

  @Test
  void aHostFunctionThatDoesNotWaitForItsGuestFailsAndLeavesTheGuestAlone() throws Exception {
    Thread first = Thread.currentThread();
    CompletableFuture<Future<Value>> guest = new CompletableFuture<>();
    vm.define(
        "outstay",
        args -> {
          started.countDown();
          while (Arrays.stream(first.getStackTrace())
              .noneMatch(call -> call.getMethodName().equals("reclaim"))) {
            Thread.sleep(1);
          }
          return 7;
        });
    vm.define(
        "invite",
        args -> {
          guest.complete(other.submit(() -> vm.eval("outstay() + 1")));
          started.await();
          return null;
        });

    assertThatThrownBy(() -> vm.eval("try { invite() } catch (e) {}"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("in use by the Java thread");
    assertThat(guest.get().get().asInt()).isEqualTo(8);
    assertThat(eval("1 + 1")).isEqualTo("2");
  }

  @Test
  void anotherThreadMayReadWhileAHostFunctionWaitsForItButNotWhileCodeRuns() {
    Callable<Integer> read = () -> vm.root().get("order").get("count").asInt();
    vm.define("ask", args -> other.submit(read).get());
    assertThat(eval("order <- {count = 3}; ask()")).isEqualTo("3");

    // As a script's own code, this has not stepped aside.
    Throwable refusal = Bridge.attempt(vm, () -> catchThrowable(() -> other.submit(read).get()));
    assertThat(refusal).hasCauseInstanceOf(IllegalStateException.class);
  }
}
