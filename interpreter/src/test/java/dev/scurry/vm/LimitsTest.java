package dev.scurry.vm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Trace;
import dev.scurry.syntax.Dialect;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Machine.class)
class LimitsTest {
  @Parameter Machine machine;

  @Test
  void aFunctionCanHaveAThousandLocals() {
    String locals = repeat(1000, i -> "local v" + i + " = " + i + "\n");
    assertThat(machine.run(locals + "return (@() v999)() + v500")).isEqualTo("1499");
  }

  @Test
  void tooManyLocalsIsACompileError() {
    assertThatThrownBy(() -> machine.run(repeat(33_000, i -> "local v" + i + "\n")))
        .hasMessageContaining("too many locals");
  }

  @Test
  void aSumCanHaveTwentyThousandTerms() {
    assertThat(machine.run("local a = 1; return a" + " + a".repeat(19_999))).isEqualTo("20000");
  }

  @Test
  void aChainCanHaveThousandsOfCalls() {
    String builder = "local t = { n = 0, function f() { n++; return this } }\n";
    assertThat(machine.run(builder + "return t" + ".f()".repeat(5000) + ".n")).isEqualTo("5000");
  }

  @Test
  void anIfCanHaveThreeThousandLinks() {
    String links = repeat(3000, i -> "if (x == " + i + ") { return " + -i + " } else ");
    assertThat(machine.run("local x = 2999\n" + links + "{}")).isEqualTo("-2999");
  }

  @Test
  void aLiteralCanHaveMoreConstantsThanAShortOperandReaches() {
    String slots = repeat(70_000, i -> "key" + i + " = \"the value of number " + i + "\"\n");
    String script = "local t = {" + slots + "}\nt.key1 = 0.5; return t.key1 < 0.75 && t.key69999";
    assertThat(Machine.INTERPRETED.run(script)).isEqualTo("the value of number 69999");
  }

  @Test
  void recursionCanGoAHundredThousandDeep() {
    assertThat(machine.run("function f(n) { return n ? 1 + f(n - 1) : 0 } return f(100000)"))
        .isEqualTo("100000");
  }

  @Test
  void tailCallsTakeNoStack() {
    assertThat(machine.run("function f(n) { if (!n) return 7; return f(n - 1) } return f(1000000)"))
        .isEqualTo("7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { f() }",
        "class f { constructor() { ::f() } }",
        "function g() { foreach (x in g()) yield x } function f() { resume g() }",
        "function f() { f.call(this) }",
        "function f() { [1].map(@(x) ::f()) }",
        "function f() { [1, 2].sort(@(a, b) ::f()) }",
        "function f() { ::newthread(f).call() }",
        "class A { function _get(k) { return this[k] } } function f() { A().x }",
        "class A { function _add(o) { return this + o } } function f() { A() + 1 }",
        "class A { function _tostring() { return \"\" + this } } function f() { \"\" + A() }",
        "function deep(n) { n ? deep(n - 1) : f.call(this) } function f() { deep(100) }",
      })
  void endlessRecursionIsCaughtAndLeavesTheVmUsable(String declarations) {
    SqThread thread = machine.open(Dialect.NEWEST);
    Machine.run(thread, declarations);
    assertThat(Machine.run(thread, "try { f() } catch (e) { return e }"))
        .endsWith("stack overflow");
    assertThat(Machine.run(thread, "return [2].map(@(x) x + 1)[0]")).isEqualTo("3");
  }

  @Test
  void squirrel2DoesNotTakeAnOverflowForAMissingSlot() {
    String script =
        "class A { function _get(k) { return this[k] } } try { A().x } catch (e) { return e }";
    assertThat(Machine.run(machine.open(Dialect.V2_2), script)).endsWith("stack overflow");
  }

  @Test
  void theTraceOfAnOverflowKeepsItsEnds() {
    Trace trace =
        catchThrowableOfType(ScriptError.class, () -> machine.run("function f() { f() } f()"))
            .trace();
    assertThat(trace.innermost()).hasSize(20).allMatch(entry -> entry.function().equals("f"));
    assertThat(trace.omitted()).isEqualTo(SqThread.MAX_DEPTH - 30);
    assertThat(trace.outermost()).last().extracting(Trace.Entry::function).isEqualTo("main");
  }

  @Test
  void theErrorHandlerRunsAtAnOverflow() {
    SqThread thread = machine.open(Dialect.NEWEST);
    String script = "seterrorhandler(@(e) ::seen <- e); function f() { f() } f()";
    assertThatThrownBy(() -> thread.callReporting(Machine.compile(thread, script), thread.root))
        .hasMessage("stack overflow");
    assertThat(Machine.run(thread, "return seen")).isEqualTo("stack overflow");
  }

  @Test
  void aHugeArrayIsRefused() {
    assertThatThrownBy(() -> machine.run("array(1 << 40)")).hasMessageContaining("too large");
  }

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }
}
