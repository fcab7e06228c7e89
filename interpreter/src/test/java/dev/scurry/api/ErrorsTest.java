package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ErrorsTest extends WithVm {
  private final IOException cause = new IOException("disk on fire");

  ErrorsTest() {
    vm.define(
        "burn",
        args -> {
          throw cause;
        });
    vm.define("invoke", args -> args.get(0).call());
  }

  @Test
  void carriesTheValueAndTheStack() {
    SquirrelException failure = failureOf("function f() {\n  throw [1]\n}\nf()\nnull");
    assertThat(failure.value().get(0).asLong()).isEqualTo(1);
    assertThat(failure.scriptStack())
        .extracting(frame -> frame.function() + " " + frame.sourceName() + ":" + frame.line())
        .containsExactly("f eval:2", "main eval:4");
  }

  @Test
  void aJavaExceptionBecomesAnErrorThatKeepsItsCause() {
    assertThat(eval("try { burn() } catch (e) { return e }")).isEqualTo("disk on fire");
    assertThat(failureOf("burn()").getCause()).isSameAs(cause);
    assertThat(failureOf("try { burn() } catch (e) { throw e }").getCause()).isSameAs(cause);
    assertThat(failureOf("throw \"disk on fire\"")).hasNoCause();
  }

  @Test
  void anErrorKeepsItsStackThroughAHostFunction() {
    vm.eval("seterrorhandler(@(e) print(\"heard\"))");
    SquirrelException failure = failureOf("function f() { burn(); }\ninvoke(f); null");
    assertThat(failure.scriptStack())
        .extracting(ScriptFrame::function)
        .containsExactly("burn", "f", "invoke", "main");
    assertThat(failure.getCause()).isSameAs(cause);
    assertThat(output).hasToString("heard");
  }

  @Test
  void anErrorOfAnotherVmArrivesAsText() {
    try (Squirrel other = Squirrel.open()) {
      vm.define("abroad", args -> other.eval("throw {a = 1}"));
      assertThat(eval("try { abroad() } catch (e) { return typeof e + e }"))
          .isEqualTo("string{a = 1}");
    }
  }

  @Test
  void aJavaErrorPassesEveryCatchClause() {
    vm.define(
        "bug",
        args -> {
          throw new AssertionError("bug");
        });
    assertThatThrownBy(() -> vm.eval("try { invoke(bug) } catch (e) {}"))
        .isInstanceOf(AssertionError.class);
    assertThat(v.threads().getState()).isEqualTo(ThreadState.IDLE);
    assertThat(eval("1 + 1")).isEqualTo("2");
  }

  @Test
  void endlessRecursionHasAShortReport() {
    SquirrelException failure = failureOf("function f() { f(); }\nf()");
    assertThat(failure.scriptStack()).hasSizeLessThan(50);
    assertThat(failure.report()).contains("error: stack overflow").containsPattern("\\d+ more");
    assertThat(failureOf("function g() { invoke(g) }\ng()")).hasMessageContaining("stack overflow");
  }

  @Test
  void anExceptionThatTheHostMadeHasAValueToo() {
    SquirrelException failure = new SquirrelException("mine");
    assertThat(failure.value().toJava()).isEqualTo("mine");
    assertThat(failure.report()).isEqualTo("error: mine\n");
    assertThat(failure.scriptStack()).isEmpty();
  }
}
