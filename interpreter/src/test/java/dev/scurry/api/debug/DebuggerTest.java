package dev.scurry.api.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The API as a host's own tool uses it. The debug adapter's tests cover it in depth. */
class DebuggerTest {
  private final Squirrel vm = Squirrel.open();
  private final List<String> heard = new ArrayList<>();
  private Debugger attached;

  private class Tracer implements DebugListener {
    @Override
    public void loaded(Source source) {
      source.functions().forEach(f -> f.points().forEach(p -> p.setArmed(!p.isCall())));
    }

    @Override
    public void reached(StackFrame frame, Point point) {
      heard.add(point.toString());
    }
  }

  @Test
  void tracesTheStatementsThatRun() {
    Debugger.attach(vm, new Tracer());
    vm.eval("local a = 1\nif (a > 1) a = 5\nelse a = 6", "s");
    assertThat(heard).containsExactly("s:1:1", "s:2:1", "s:3:6");
  }

  @Test
  void tracesCallsReturnsAndThrows() {
    vm.eval("function f(n) { try { throw n } catch (e) {}\n return abs(n) + 1 }");
    DebugListener listener =
        new DebugListener() {
          @Override
          public void called(StackFrame frame) {
            heard.add("call " + frame.name() + " " + frame.locals().get(0).get());
          }

          @Override
          public void returning(StackFrame frame, Value result) {
            heard.add("return " + frame.name() + " " + result);
          }

          @Override
          public void thrown(StackFrame frame, Value error, boolean willBeCaught) {
            heard.add("throw " + error + " " + willBeCaught);
          }
        };
    Debugger.attach(vm, listener).traceCalls(true);
    vm.call("f", -2);
    assertThat(heard).containsExactly("call f -2", "throw -2 true", "return abs 2", "return f 3");
  }

  @Test
  void tracesNothingWithinACallUntilItsEnd() {
    DebugListener listener =
        new DebugListener() {
          @Override
          public void polled(StackFrame frame) {
            attached.traceCallsFromEndOf(frame);
          }

          @Override
          public void returning(StackFrame frame, Value result) {
            heard.add(frame.name() + " " + result);
          }
        };
    vm.eval("function sum(n) { return n == 0 ? abs(0) : n + sum(n - 1) }");
    attached = Debugger.attach(vm, listener);
    attached.requestPoll();
    vm.call("sum", 3);
    assertThat(heard).containsExactly("sum 6");
  }

  @Test
  void admitsOneDebuggerAndHandsTheNextNothingArmed() {
    Debugger first = Debugger.attach(vm, new Tracer());
    Value script = vm.compile("for (local i = 0; i < 2; i++) {}", "s");
    assertThatThrownBy(() -> Debugger.attach(vm, new Tracer())).hasMessageContaining("already");
    first.close();
    assertThat(Debugger.attach(vm, new Tracer()).sources()).map(Source::name).containsExactly("s");
    script.call();
    assertThat(heard).isEmpty();
  }

  @Test
  void refusesToReadAFrameThatHasEnded() {
    List<Variable> kept = new ArrayList<>();
    Debugger.attach(
        vm,
        new Tracer() {
          @Override
          public void reached(StackFrame frame, Point point) {
            kept.addAll(frame.locals());
          }
        });
    vm.eval("local a = 1\nreturn a");
    assertThatThrownBy(() -> kept.get(0).get()).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void evaluatesBetweenCallsWithVariablesOfItsOwn() throws DebugException {
    Debugger debugger = Debugger.attach(vm, new Tracer());
    Map<String, Value> extras = new HashMap<>(Map.of("a", vm.valueOf(2)));
    Value sum =
        debugger.evaluate(Snippet.statements("local b = ++a; a + b"), null, extras, () -> false);
    assertThat(sum.asLong()).isEqualTo(6);
    assertThat(extras).isEqualTo(Map.of("a", vm.valueOf(3), "b", vm.valueOf(3)));
    assertThatThrownBy(
            () -> debugger.evaluate(Snippet.statements("for (;;) {}"), null, extras, () -> true))
        .hasMessageContaining("cut off");
    assertThat(heard).isEmpty();
  }
}
