package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SafetyTest extends WithVm {
  @ParameterizedTest
  @EnumSource
  void theDoorsToTheWorldComeOnlyWithIoAndSystem(Dialect dialect) {
    List<String> doors =
        List.of(
            "file",
            "dofile",
            "loadfile",
            "writeclosuretofile",
            "stdin",
            "getenv",
            "system",
            "remove",
            "rename");
    try (Squirrel closed = Squirrel.builder().dialect(dialect).open();
        Squirrel open = Squirrel.builder().dialect(dialect).libraries(Library.values()).open()) {
      assertThat(doors).allMatch(open.root()::has).noneMatch(closed.root()::has);
    }
  }

  @Test
  void scriptsSeeTheHostsFolderInputAndEnvironment(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.nut"), "return \"file\"");
    try (Squirrel other =
        Squirrel.builder()
            .libraries(Library.IO, Library.SYSTEM)
            .workingDirectory(folder)
            .input(new ByteArrayInputStream(new byte[] {7}))
            .environment(Map.of("ONLY", "this"))
            .open()) {
      assertThat(
              other.eval(
                  "[dofile(\"a.nut\"), stdin.readn('b'), getenv(\"ONLY\"), getenv(\"PATH\")]"))
          .hasToString("[\"file\", 7, \"this\", null]");
      assertThat(other.root().has("sqrt")).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "started(); while (true) { try { for (;;) {} } catch (e) {} }",
        "started(); do {} while (true)",
        "started(); function f() { return f() }; f()",
        "started(); function f(n) { if (n) { f(n - 1); f(n - 1) } }; f(100)",
        "started(); foreach (x in (function() { while (true) yield })()) {}",
        "started(); foreach (x in (class { function _nexti(i) { return 1 } function _get(k) {} })()) {}",
        "[1, 2].sort(function(a, b) { ::started(); while (true) {} })",
        "local s = \"a\"; while (s.len() < 4000000) s += s; started(); for (;;) (s + s).find(s + 1)",
        "newthread(function() { ::started(); while (true) {} }).call()",
        "seterrorhandler(function(e) { started(); while (true) {} }); throw 1",
        "while (true) swallow(function() { started(); while (true) {} })",
        "while (true) try { convert(function() { started(); while (true) {} }) } catch (e) {}",
      })
  void noScriptWithstandsAnInterrupt(String script) throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    vm.define(
        "started",
        args -> {
          started.countDown();
          return null;
        });
    vm.define("swallow", args -> catchThrowableOfType(Exception.class, args.get(0)::call));
    vm.define(
        "convert",
        args -> {
          throw new IOException(catchThrowableOfType(Exception.class, args.get(0)::call));
        });
    Thread watchdog = new Thread(() -> interruptSoonAfter(started));
    watchdog.start();

    assertThatThrownBy(() -> vm.eval(script)).isInstanceOf(ScriptInterruptedException.class);
    watchdog.join();
    assertThat(eval("1 + 1")).isEqualTo("2");
  }

  @Test
  void anEarlyInterruptIsKeptUnlessItIsCleared() {
    vm.interrupt();
    assertThatThrownBy(() -> vm.eval("print(1)")).isInstanceOf(ScriptInterruptedException.class);
    vm.interrupt();
    vm.clearInterrupt();
    vm.eval("print(2)");
    assertThat(output).hasToString("2");
  }

  @Test
  void separateVmsRunInParallelAndShareNothing() throws Exception {
    String script =
        """
        const SEED = 1; srand(SEED); ::total <- 0
        class Counter { n = 0; function add() { ::total += rand() % 10; return ++n } }
        local counter = Counter(), names = {}
        for (local i = 0; i < 30000; i++) names["k" + i % 100] <- counter.add()
        total + names.k7
        """;
    long alone = vm.eval(script).asLong();
    Callable<Long> task =
        () -> {
          try (Squirrel own = Squirrel.open()) {
            return own.eval(script).asLong();
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Long> result : pool.invokeAll(List.of(task, task, task, task))) {
        assertThat(result.get()).isEqualTo(alone);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void onlyScalarsAndStringsPassBetweenVms() {
    try (Squirrel other = Squirrel.open()) {
      assertThat(other.valueOf(vm.eval("\"text\""))).hasToString("text");
      assertThatThrownBy(() -> other.valueOf(List.of(vm.root().toJava())))
          .hasMessage("this table belongs to another VM");
    }
  }

  /** Leaves the script time to get into its loop. */
  private void interruptSoonAfter(CountDownLatch started) {
    try {
      started.await();
      Thread.sleep(30);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    vm.interrupt();
  }
}
