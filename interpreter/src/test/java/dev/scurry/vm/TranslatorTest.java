package dev.scurry.vm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Prototype;
import dev.scurry.syntax.Dialect;
import java.lang.reflect.Proxy;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
    assertThat(Region.around(main.code, 0, 120)).isEqualTo(new Region(0, start));
    assertThat(Region.around(main.code, start + 2, 120)).isEqualTo(new Region(start, end + 1));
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
    assertThat(Machine.run(thread, "local n = 1; meddle(); return n + 1")).isEqualTo("42");
  }

  /** An armed instruction always takes the general path, and a hook that ignores it keeps it so. */
  private static String runWithoutFastPaths(String program) {
    SqThread thread = Machine.INTERPRETED.open(Dialect.NEWEST);
    thread.vm.hooks.attach(
        (DebugHook)
            Proxy.newProxyInstance(
                DebugHook.class.getClassLoader(),
                new Class<?>[] {DebugHook.class},
                (self, method, arguments) -> null));
    Closure main = Machine.compile(thread, program);
    for (Prototype function : main.prototype.chunk.functions) {
      IntStream.range(0, function.code.length).forEach(pc -> function.setArmed(pc, true));
    }
    return thread.call(main, thread.root).toString();
  }

  private static boolean isTranslated(Prototype function) {
    return IntStream.range(0, function.code.length)
        .anyMatch(pc -> function.translationAt(pc) != null);
  }
}
