package dev.scurry.vm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Feedback;
import dev.scurry.runtime.Prototype;
import dev.scurry.syntax.Dialect;
import dev.scurry.vm.debug.Activation;
import dev.scurry.vm.translator.Region;
import java.lang.ref.WeakReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslatorTest {
  @Test
  void translatedInterpretedAndGeneralCodeAgree() {
    for (long seed = 0; seed < 40; seed++) {
      String program = new RandomProgram(seed).text();
      String expected = runWithoutFastPaths(program);
      assertThat(Machine.INTERPRETED.run(program)).as(program).isEqualTo(expected);
      assertThat(Machine.TRANSLATED.run(program)).as(program).isEqualTo(expected);
    }
  }

  @Test
  void noRegisterThatIsStillToBeReadCountsAsDead() {
    SqThread thread = Machine.INTERPRETED.open(Dialect.NEWEST);
    for (long seed = 0; seed < 10; seed++) {
      String program = new RandomProgram(seed).text();
      for (Prototype function : Machine.compile(thread, program).prototype.chunk.functions) {
        assertThat(new Liveness(function).contradictions()).as(program).isEmpty();
      }
    }
  }

  @Test
  void bothTiersCountTheSameTicks() {
    for (long seed = 0; seed < 10; seed++) {
      String program = new RandomProgram(seed).text();
      assertThat(ticks(Machine.TRANSLATED, program))
          .as(program)
          .isPositive()
          .isEqualTo(ticks(Machine.INTERPRETED, program));
    }
  }

  @Test
  void translatedCodeDoesNotKeepItsVmAlive() {
    WeakReference<Vm> vm =
        vmThatRan("local a = []; for (local i = 0; i < 9; i++) a.append(i == a)");
    for (int i = 0; i < 10 && !vm.refersTo(null); i++) {
      System.gc();
    }
    assertThat(vm.get()).isNull();
  }

  @Test
  void onlyHotFunctionsAreTranslated() {
    SqThread thread = new Vm(Dialect.NEWEST).mainThread;
    String script =
        "function cold() {} function hot() {} cold(); for (local i = 0; i < 500000; i++) hot()";
    Closure main = Machine.compile(thread, script);
    thread.call(main, thread.root);
    assertThat(main.prototype.chunk.functions)
        .filteredOn(TranslatorTest::isTranslated)
        .extracting(function -> function.debug.label())
        .containsExactly("hot", "main");
  }

  @Test
  void workThatIsSpreadOverManyFunctionsStaysInTheLoop() {
    SqThread thread = new Vm(Dialect.NEWEST).mainThread;
    thread.vm.translations.threshold = 100;
    String rule = "function(n) { " + "n += 1; ".repeat(20) + "},";
    Closure main =
        Machine.compile(
            thread,
            "local rules = [%s]\n".formatted(rule.repeat(200))
                + "for (local i = 0; i < 500; i++) foreach (rule in rules) rule(i)");
    thread.call(main, thread.root);
    assertThat(main.prototype.chunk.functions)
        .filteredOn(function -> function != main.prototype)
        .hasSize(200)
        .noneMatch(TranslatorTest::isTranslated);
  }

  @Test
  void aLongFunctionMustRunAsOftenAsAShortOne() {
    SqThread thread = new Vm(Dialect.NEWEST).mainThread;
    String body = "n += 1\n".repeat(5000);
    Closure main =
        Machine.compile(
            thread, "function f(n) {\n" + body + "}\nfor (local i = 0; i < 500; i++) f(i)");
    thread.call(main, thread.root);
    assertThat(main.prototype.chunk.functions).noneMatch(TranslatorTest::isTranslated);
  }

  @Test
  void aHotLoopInALongFunctionIsOneRoutine() {
    SqThread thread = Machine.TRANSLATED.open(Dialect.NEWEST);
    String filler = "n += 1\n".repeat(115);
    String loop = "for (local i = 0; i < 3; i++) { n += i; n *= 2; n -= 1; n += i }\n";
    Prototype main = Machine.compile(thread, "local n = 0\n" + filler + loop + filler).prototype;
    int end =
        IntStream.range(0, main.code.length)
            .filter(pc -> Op.opcode(main.code[pc]) == Op.LOOP)
            .sum();
    int start = Op.c(main.code[end]);
    Feedback all = new Feedback(main.code.length);
    IntStream.range(0, main.code.length).forEach(all::noteRun);
    assertThat(Region.from(0, main.code, all, 120)).isEqualTo(new Region(0, start));
    assertThat(Region.from(start, main.code, all, 120).end()).isGreaterThan(end);
  }

  @Test
  void aWaitingRoutineSeesARegisterThatADebuggerChanged() {
    SqThread thread = Machine.TRANSLATED.open(Dialect.NEWEST);
    Machine.define(
        thread,
        "meddle",
        () -> {
          Activation caller = Activation.topOf(thread).caller();
          DebugInfo.Local local = caller.locals().get(caller.locals().size() - 1);
          caller.set(local.register(), 41L);
        });
    String script = "function f() { local n = 1; meddle(); return n + 1 } f(); f(); return f()";
    assertThat(Machine.run(thread, script)).isEqualTo("42");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ local a = {}; watch(a) } collectgarbage()",
        "{ local a = {}; watch(a); a = null } collect()",
        "local a = {}, f = @() a; watch(a); a = 0; collect()",
        "foreach (a in [{}]) watch(a); collect()",
        "local g = forgetful(); resume g; resume g; collect()"
      })
  void noTierKeepsAnObjectThatAScriptHasLetGo(String statements) {
    String script =
        """
        function watch(object) { ::watched <- [object.weakref()] }
        function collect() { collectgarbage() }
        function forgetful() { local a = {}; watch(a); yield; a = 0; yield }
        function isGone() {
          %s
          return watched[0] == null
        }
        return isGone() + " " + isGone() + " " + isGone()
        """
            .formatted(statements);
    for (Machine machine : Machine.values()) {
      assertThat(Machine.run(machine.open(Dialect.NEWEST), script)).isEqualTo("true true true");
    }
  }

  private static WeakReference<Vm> vmThatRan(String script) {
    SqThread thread = Machine.TRANSLATED.open(Dialect.NEWEST);
    Machine.run(thread, script);
    return new WeakReference<>(thread.vm);
  }

  private static long ticks(Machine machine, String program) {
    SqThread thread = machine.open(Dialect.NEWEST);
    thread.vm.hooks.clock.start();
    Machine.run(thread, program);
    return thread.vm.hooks.clock.ticks();
  }

  private static String runWithoutFastPaths(String program) {
    SqThread thread = Machine.INTERPRETED.open(Dialect.NEWEST);
    Machine.ignoreBreakpoints(thread);
    Closure main = Machine.compile(thread, program);
    Machine.arm(main);
    return thread.call(main, thread.root).toString();
  }

  private static boolean isTranslated(Prototype function) {
    return IntStream.range(0, function.code.length)
        .anyMatch(pc -> function.translationAt(pc) != null);
  }
}
