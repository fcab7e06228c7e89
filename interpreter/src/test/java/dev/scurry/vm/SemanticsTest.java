package dev.scurry.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.syntax.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners where this VM's own design could show through. */
@ParameterizedClass
@EnumSource(Machine.class)
class SemanticsTest {
  @Parameter Machine machine;

  @Test
  void integersWhoseBitsStandForFloatsAreStillIntegers() {
    String script =
        """
        local low = -9223372036854775807, edge = low + 4294967295, t = { [edge] = "found" }
        return typeof (low - 1) + " " + (edge + 1 - 1 == edge) + " " + (low < edge) + " " + t[edge]
            + " " + (1 << 63) + " " + (edge & 0xFF)
        """;
    assertThat(machine.run(script)).isEqualTo("integer true true found -9223372036854775808 0");
  }

  @Test
  void anAssignmentReadsTheOldValueOfItsTarget() {
    String script =
        "local a = 1, b = 2, c = 3; a = [a]; b = b + b + b; c = 0 || c; return a[0] + \" \" + b + c";
    assertThat(machine.run(script)).isEqualTo("1 63");
  }

  @Test
  void aFailedConstructorLeavesItsTargetAlone() {
    String script =
        "class A { constructor() { throw 1 } } local a = 5; try { a = A() } catch (e) {} return a";
    assertThat(machine.run(script)).isEqualTo("5");
  }

  @Test
  void aCapturedLocalIsReadAfterTheRightOperand() {
    assertThat(machine.run("local a = 1, f = @() a += 5; return a + f()")).isEqualTo("12");
  }

  @Test
  void aSkippedLeakingDeclarationGivesNull() {
    assertThat(machine.run("[1, 2]; if (0) local x = 1\nreturn (@() x)()")).isEqualTo("null");
  }

  @Test
  void tablesOfOneLiteralAreIndependent() {
    String script =
        """
        function make() { return { a = 1, b = 2 } }
        local first = make(), second = make()
        delete first.a; first.c <- 3; second.b = 4
        return ("a" in second) + " " + ("c" in second) + " " + make().b + " " + first.len()
        """;
    assertThat(machine.run(script)).isEqualTo("true false 2 2");
  }

  @Test
  void oneSiteServesEveryKindOfObject() {
    String script =
        """
        class Field { len = 1 }  class Later { other = 0; len = 2 }  class Static { static len = 3 }
        class Lazy { function _get(key) { return 4 } }
        local text = ""
        for (local round = 0; round < 2; round++)
          foreach (x in [Field(), Later(), Static(), Static, Lazy(), { len = 5 }, {}.setdelegate({ len = 6 }), []])
            text += typeof x.len == "function" ? "f" : x.len
        return text
        """;
    assertThat(machine.run(script)).isEqualTo("1233456f1233456f");
  }

  @Test
  void aCachedGlobalGivesWayToANewMember() {
    String script =
        """
        function name() { return "global" }
        class A { function ask() { return name() } }
        local a = A(), before = a.ask()
        A.name <- @() "member"
        return before + " " + a.ask()
        """;
    assertThat(machine.run(script)).isEqualTo("global member");
  }

  @Test
  void aThreadSuspendsAndWakesBelowManyCalls() {
    String script =
        """
        function down(n) { return n ? 1 + down(n - 1) : suspend("low") }
        local t = newthread(down)
        return t.call(500) + " " + t.wakeup(1) + " " + t.getstatus()
        """;
    assertThat(machine.run(script)).isEqualTo("low 501 idle");
  }

  @Test
  void anErrorPassesManyCallsToItsClause() {
    String script =
        """
        function down(n) { local mine = n; try { return n ? down(n - 1) + 1 : null.x }
                           catch (e) { if (mine < 300) throw e; return mine } }
        return down(310)
        """;
    assertThat(machine.run(script)).isEqualTo("310");
  }

  @Test
  void collectingClearsWhatOnlyDeadRegistersHeld() {
    String script =
        """
        local table = {}, weak = table.weakref(), env = {}, bound = (@() this).bindenv(env)
        type([0, [0, [0, table]]])
        table = 5; env = null
        collectgarbage()
        return weak.ref() + " " + bound()
        """;
    assertThat(machine.run(script)).isEqualTo("null null");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "for (;;) try { do {} while (true) } catch (e) {}",
        "function f() { return f() } f()",
        "newthread(function() { for (;;) continue }).call()",
        "[1, 2].sort(function(a, b) { while (true) {} })",
        "function g() { for (;;) yield 1 } foreach (x in g()) {}",
      })
  void anInterruptionEndsAnyLoopAndPassesEveryCatch(String endless) {
    SqThread thread = machine.open(Dialect.NEWEST);
    Machine.define(thread, "alarm", () -> new Thread(thread.vm.signals::interrupt).start());
    assertThatThrownBy(() -> Machine.run(thread, "alarm(); try { " + endless + " } catch (e) {}"))
        .isInstanceOf(Interrupted.class);
    thread.vm.signals.withdrawInterrupt();
    assertThat(thread.status()).isEqualTo(SqThread.Status.IDLE);
    assertThat(Machine.run(thread, "return 1")).isEqualTo("1");
  }
}
