package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CallsTest extends WithVm {
  @Test
  void aCallLeavesTheCalleeAndTheResult() {
    push("@(a, b) this + a + b", "1", "2", "3");
    v.calls().call(3);
    assertThat(stack()).isEqualTo("[<function(a, b)>, 6]");
  }

  @Test
  void callingAClassConstructsAnInstance() {
    push("class { n = 0; constructor(x) { n = x } }", "null", "4");
    v.calls().call(2);
    assertThat(v.pop()).hasToString("instance {n = 4}");
  }

  @Test
  void aCallNeedsItsOperands() {
    push("print");
    assertThatThrownBy(() -> v.calls().call(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> v.calls().call(0)).hasMessageContaining("'this'");
    assertThat(v.getTop()).isEqualTo(1);
  }

  @Test
  void onlyALoudCallTellsTheErrorHandler() {
    push("@(error) print(\"heard \" + error)");
    v.calls().setErrorHandler();
    push("function(what) { throw what }", "null", "\"quiet\"");
    assertThatThrownBy(() -> v.calls().callQuietly(2)).hasMessage("quiet");
    push("null", "\"loud\"");
    assertThatThrownBy(() -> v.calls().call(2)).hasMessage("loud");
    assertThat(output).hasToString("heard loud");
    assertThat(v.getTop()).isEqualTo(1);
  }

  @Test
  void keepsTheLastErrorUntilItIsReset() {
    assertThat(failureOf("throw {code = 7}")).hasMessage("{code = 7}");
    v.calls().getLastError();
    v.calls().resetError();
    v.calls().getLastError();
    assertThat(stack()).isEqualTo("[{code = 7}, null]");
  }

  @Test
  void aNativeFunctionThrowsTextOrAnyValue() {
    register(
        "fail",
        s -> {
          throw s.getTop() == 1 ? new SquirrelException("text") : new SquirrelException(s.pop());
        });
    assertThat(eval("try { fail() } catch (e) { return e }")).isEqualTo("text");
    assertThat(eval("local t = {}; try { fail(t) } catch (e) { return e == t }")).isEqualTo("true");
  }

  @Test
  void resumesAGeneratorToItsEnd() {
    push("(function() { yield 1; return 2 })()");
    v.calls().resume();
    assertThat(v.pop().asLong()).isEqualTo(1);
    v.calls().resumeQuietly();
    assertThat(v.pop().asLong()).isEqualTo(2);
    assertThatThrownBy(() -> v.calls().resume()).hasMessage("resuming dead generator");
  }

  @Test
  void aTailCallTakesNoJavaStack() {
    register(
        "apply",
        s -> {
          s.pushCopy(2);
          s.pushCopy(1);
          s.pushCopy(3);
          return s.calls().tailCall(2);
        });
    assertThat(eval("function down(n) { return n ? apply(down, n - 1) : \"done\" }; down(20000)"))
        .isEqualTo("done");
  }

  @Test
  void theCalleeIsTheFunctionThatAsks() {
    register(
        "me",
        s -> {
          s.calls().getCallee();
          return Outcome.VALUE;
        });
    assertThat(eval("function f() { return me() == f }; f()")).isEqualTo("true");
    assertThatThrownBy(() -> v.calls().getCallee()).isInstanceOf(SquirrelException.class);
  }

  @Test
  void suspendsAndWakesAThread() {
    register("ask", s -> s.threads().suspendWithValue());
    register("pause", s -> s.threads().suspend());
    ValueStack friend = v.threads().newThread();
    friend.pushObject(
        vm.eval(
            """
            (function() {
              local got = [ask("name?"), pause()]
              try { pause() } catch (e) { got.append(e) }
              return got
            })
            """));
    friend.tables().pushRoot();
    friend.calls().call(1);
    assertThat(friend.pop()).hasToString("name?");
    assertThat(friend.threads().getState()).isEqualTo(ThreadState.SUSPENDED);

    friend.pushString("Hazel");
    friend.threads().wakeUpWithValue();
    friend.threads().wakeUp();
    friend.pushString("oops");
    friend.threads().wakeUpThrowing();
    assertThat(friend.pop()).hasToString("[\"Hazel\", null, \"oops\"]");
    assertThat(friend.threads().getState()).isEqualTo(ThreadState.IDLE);
    assertThatThrownBy(() -> friend.threads().wakeUp()).hasMessage("the thread is not suspended");
  }

  @Test
  void theShortWayWorksWhileTheMainThreadIsSuspended() {
    assertThat(eval("suspend(1) + 1")).isEqualTo("1");
    assertThat(eval("2 * 3")).isEqualTo("6");
    v.pushInteger(10);
    v.threads().wakeUpWithValue();
    assertThat(stack()).isEqualTo("[11]");
  }

  @Test
  void cannotSuspendThroughAMetamethod() {
    register("pause", s -> s.threads().suspend());
    assertThat(failureOf("-(class { function _unm() { ::pause() } })()"))
        .hasMessage("cannot suspend through native calls/metamethods");
    assertThat(v.threads().getState()).isEqualTo(ThreadState.IDLE);
  }

  @Test
  void aScriptStartsTheThreadThatTheHostMade() {
    ValueStack friend = v.threads().newThread();
    push("@(n) n + 1");
    friend.move(v, -1);
    v.setTop(0);
    v.threads().pushThread(friend);
    assertThat(v.pop().callMethod("call", 4).asLong()).isEqualTo(5);
  }

  @Test
  void aNativeFunctionGetsTheStackOfItsThread() {
    register(
        "whose",
        s -> {
          s.pushString(s.threads().getForeignPointer() + " " + s.threads().getState());
          return Outcome.VALUE;
        });
    push("newthread(@() ::whose())");
    v.threads().getThread(1).threads().setForeignPointer("friend");
    assertThat(v.pop().callMethod("call")).hasToString("friend RUNNING");
    assertThat(eval("whose()")).isEqualTo("null RUNNING");
  }

  @Test
  void nothingMovesBetweenVms() {
    try (Squirrel other = Squirrel.open()) {
      push("{}");
      assertThatThrownBy(() -> other.stack().move(v, 1)).hasMessageContaining("one VM");
      assertThatThrownBy(() -> other.stack().threads().pushThread(v))
          .hasMessage("this thread belongs to another VM");
    }
  }
}
