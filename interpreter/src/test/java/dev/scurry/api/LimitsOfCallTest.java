package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.scurry.api.ScriptInterruptedException.Reason;
import dev.scurry.api.debug.DebugListener;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.bridge.Bridge;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsOfCallTest extends WithVm {
  private static final String LARGE_DATA =
      """
      s <- "a"; while (s.len() < 1000000) s += s
      t <- s.slice(1) + "a"
      a <- array(1000000, 1)
      b <- blob(1000000)
      big <- {}; for (local i = 0; i < 200000; i++) big[i] <- i
      code <- "x = [1, 2];"; while (code.len() < 50000) code += code
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) try { for (;;) {} } catch (e) {}",
        "function f() { return f() }; f()",
        "foreach (x in (function() { while (true) yield })()) {}",
        "local t = newthread(function() { for (;;) suspend() }); t.call(); for (;;) t.wakeup()",
        "seterrorhandler(function(e) { for (;;) {} }); throw 1",
        "setdebughook(function(a, b, c, d) { for (;;) {} }); (function() {})()",
        "for (;;) try { [2, 1].sort(function(a, b) { for (;;) {} }) } catch (e) {}",
        "for (;;) swallow(function() { for (;;) {} })",
        "swallow(function() { for (;;) {} }); print(\"went on\")",
      })
  void noScriptOutlastsALimit(String script) {
    vm.define(
        "swallow",
        args -> {
          assertThatThrownBy(args.get(0)::call);
          vm.clearInterrupt();
          return null;
        });
    vm.setStepLimit(10_000);
    assertThat(stopOf(script).reason()).isEqualTo(Reason.STEP_LIMIT);

    vm.setStepLimit(Long.MAX_VALUE);
    vm.setTimeLimit(Duration.ofMillis(20));
    assertThat(stopOf(script).reason()).isEqualTo(Reason.TIME_LIMIT);
    assertThat(output).hasToString("");
  }

  /** None of these has a loop or calls a script function. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "s + s",
        "s < t",
        "clone a",
        "clone big",
        "array(1000000)",
        "print(s)",
        "compilestring(code)",
        "compilestring(\"(\" + code)",
        "compilestring(\"@{x};\" + code)",
        "s.slice(1)",
        "s.find(\"b\")",
        "s.toupper()",
        "s.tofloat()",
        "strip(s)",
        "split(s, \",\")",
        "split(\"a\", s)",
        "escape(s)",
        "startswith(s, t)",
        "format(\"%.1s\", s)",
        "format(s)",
        "regexp(s)",
        "regexp(\"b\").search(s)",
        "regexp(\"a*\").match(s)",
        "a.sort()",
        "a.reverse()",
        "a.slice(1)",
        "a.insert(0, 1)",
        "a.remove(0)",
        "a.find(2)",
        "a.reduce(dummy)",
        "[].extend(a)",
        "[].resize(1000000)",
        "big.keys()",
        "dummy.acall(a)",
        "blob(1000000)",
        "clone b",
        "b.swap2()",
        "b.readblob(1000000)",
        "blob().writeblob(b)",
        "collectgarbage()",
      })
  void workOnLargeDataTakesSteps(String expression) {
    vm.eval(LARGE_DATA);
    vm.setStepLimit(150);
    assertThat(stopOf("try { " + expression + " } catch (e) {}").reason())
        .isEqualTo(Reason.STEP_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = s == t;", "x = s in big;", "if (x == 1) dummy(); x = s == t;"})
  void longCodeWithoutCallsOrLoopsTakesSteps(String statement) {
    vm.setStepLimit(5);
    assertThat(stopOf("local x, s, t, big = {};" + statement.repeat(5000)).reason())
        .isEqualTo(Reason.STEP_LIMIT);
  }

  @Test
  void aScriptEndsAtTheSameStepWhetherItsCodeIsColdOrHot() {
    vm.eval(
        """
        s <- "a"; while (s.len() < 2000) s += s
        function add(n) { return n + (n % 50 == 0 ? (s + s).slice(1).len() + array(3000).len() : 1) }
        function work() { ::turns <- 0; for (;;) { add(turns); [s < s + 1].len(); turns++ } }
        """);
    vm.setStepLimit(300_000);
    List<Long> turns = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      stopOf("work()");
      turns.add(vm.root().get("turns").asLong());
    }
    assertThat(turns).containsOnly(turns.get(0));
  }

  @Test
  void eachCallFromTheHostHasItsOwnStepsAndANestedOneHasNone() {
    vm.define("again", args -> vm.call("count", 60));
    vm.eval("function count(n) { for (local i = 0; i < n; i++) {} }");
    vm.setStepLimit(100);
    vm.call("count", 60);
    vm.call("count", 60);
    assertThat(stopOf("again(); again()")).hasMessage("the script reached its limit of steps");
  }

  @Test
  void aStopTellsWhereTheScriptWas() {
    vm.setStepLimit(100);
    assertThat(stopOf("\nfor (;;) {}").toString())
        .endsWith(": eval:2: the script reached its limit of steps");
  }

  @Test
  void theTimeInADebuggerDoesNotCount() {
    Value script = vm.compile("for (local i = 0; i < 10; i++) {} return 7", "a.nut");
    Debugger debugger =
        Debugger.attach(
            vm,
            new DebugListener() {
              @Override
              public void polled(StackFrame frame) {
                // Stands for an hour at a breakpoint.
                Bridge.vm(vm).hooks.limits.resume(Duration.ofHours(1).toNanos());
                LockSupport.parkNanos(50_000_000);
              }
            });
    debugger.requestPoll();
    vm.setTimeLimit(Duration.ofMinutes(10));
    assertThat(script.call().asInt()).isEqualTo(7);
  }

  @Test
  void aScriptThatKeepsAllocatingFailsLongBeforeTheHeapIsFull() {
    vm.setMemoryLimit(16 << 20);
    vm.define(
        "isHeapFull",
        args ->
            Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()
                > Runtime.getRuntime().maxMemory() * 0.75);
    // Collections, which the guard waits for, come at the JVM's whim unless they are asked for.
    vm.define(
        "collect",
        args -> {
          System.gc();
          Thread.sleep(20);
          return null;
        });
    assertThat(
            failureOf(
                "local all = []; while (!isHeapFull()) { all.append(blob(4000000)); collect() }"))
        .hasMessage("out of memory");
    assertThat(eval("for (local i = 0; i < 10; i++) { blob(4000000); collect() } return 1"))
        .isEqualTo("1");
  }

  @Test
  void aLimitCannotBeNegative() {
    assertThatThrownBy(() -> vm.setStepLimit(-1)).hasMessage("a limit cannot be negative");
    assertThatThrownBy(() -> vm.setTimeLimit(Duration.ofDays(-1)))
        .hasMessage("a limit cannot be negative");
    vm.setTimeLimit(Duration.ofSeconds(Long.MAX_VALUE));
    assertThat(eval("1")).isEqualTo("1");
  }

  @Test
  void aSortOfManyIntegersGoesByParts() {
    vm.eval(
        "a <- array(2500000).map(@(x) rand() - 1000); sum <- a.reduce(@(x, y) x + y); a.sort()");
    assertThat(
            eval(
                "foreach (i, x in a) if (i && x < a[i - 1]) return i; sum == a.reduce(@(x, y) x + y)"))
        .isEqualTo("true");
  }

  private ScriptInterruptedException stopOf(String script) {
    Throwable stop = catchThrowable(() -> vm.eval(script));
    assertThat(stop).isInstanceOf(ScriptInterruptedException.class);
    return (ScriptInterruptedException) stop;
  }
}
