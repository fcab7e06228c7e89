package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebugOpsTest extends WithVm {
  private static final String SCRIPT =
      """
      local outer = 1
      function f(parameter) {
        local inner = outer + parameter
        probe()
      }
      f.call(null, 2)
      """;

  @Test
  void aNativeFunctionSeesItsCallers() {
    List<Object> seen = new ArrayList<>();
    register(
        "probe",
        s -> {
          seen.add(s.debug().getFrame(0).orElseThrow());
          seen.add(s.debug().getFrame(1).orElseThrow().line());
          seen.add(s.debug().getFunction(1).orElseThrow().toString());
          s.debug().getLocals(1).forEach(local -> seen.add(local.name() + "=" + local.value()));
          seen.add(s.debug().getLocals(0).isEmpty() && s.debug().getFrame(99).isEmpty());
          return Outcome.NOTHING;
        });
    vm.eval(SCRIPT);
    assertThat(seen)
        .containsExactly(
            new ScriptFrame("probe", null, 0, 0),
            4,
            "<function f(parameter)>",
            "outer=1",
            "this=null",
            "parameter=2",
            "inner=3",
            true);
  }

  @Test
  void theHookHearsOfLinesOnlyOnceTheyAreEnabled() {
    List<DebugEvent> events = new ArrayList<>();
    v.debug().setHook(events::add);
    vm.eval("local a = 1\nlocal b = 2", "lines");
    assertThat(events)
        .extracting(DebugEvent::kind)
        .containsExactly(DebugEvent.Kind.CALL, DebugEvent.Kind.RETURN);

    v.debug().enableLineEvents(true);
    vm.eval("local a = 1\nlocal b = 2", "lines");
    assertThat(events).contains(new DebugEvent(DebugEvent.Kind.LINE, "lines", 2, "main"));

    events.clear();
    v.pushNull();
    v.debug().setHook();
    vm.eval("1");
    assertThat(events).isEmpty();
  }

  @Test
  void theErrorHandlerCanHearOfCaughtErrors() {
    push("@(error) print(error)");
    v.calls().setErrorHandler();
    vm.eval("try { throw \"first\" } catch (e) {}");
    v.debug().notifyAllExceptions(true);
    vm.eval("try { throw \"second\" } catch (e) {}");
    assertThat(output).hasToString("second");
  }
}
