package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClosuresTest extends WithVm {
  @Test
  void compilingRunsNothing() {
    v.closures().compile("::ran <- true; return vargv[0]", "text");
    assertThat(vm.root().has("ran")).isFalse();
    assertThat(v.pop().call(5).asLong()).isEqualTo(5);
  }

  @Test
  void aCompileErrorReachesTheHandlerAndTheCaller() {
    List<CompileException> heard = new ArrayList<>();
    vm.handlers().setCompileError(heard::add);
    CompileException thrown =
        catchThrowableOfType(
            CompileException.class, () -> v.closures().compile("\nlocal = 1", "bad.nut"));

    assertThat(List.of(thrown.sourceName(), thrown.line(), thrown.column()))
        .containsExactly("bad.nut", 2, 7);
    assertThat(thrown.value().asString()).isEqualTo("expected 'IDENTIFIER'");
    assertThat(heard).extracting(CompileException::report).containsExactly(thrown.report());
    assertThat(v.getTop()).isZero();
    assertThat(output.size()).isZero();
  }

  @Test
  void freeVariablesFollowTheArgumentsWithTheTopOneFirst() {
    push("\"below\"", "\"top\"");
    v.closures()
        .newClosure(
            s -> {
              s.remove(1);
              s.pushString(contents(s));
              return Outcome.VALUE;
            },
            2);
    assertThat(v.getObject(1).call(1)).hasToString("[1, \"top\", \"below\"]");

    push("\"new\"");
    v.closures().setFreeVariable(1, 1);
    assertThat(v.getObject(1).call()).hasToString("[\"top\", \"new\"]");
  }

  @Test
  void readsAndWritesTheFreeVariablesOfAScriptFunction() {
    v.pushObject(vm.eval("local count = 1; return @() count"));
    assertThat(v.closures().getFreeVariables(1))
        .containsExactly(new Variable("count", vm.valueOf(1)));
    push("9");
    assertThatThrownBy(() -> v.closures().setFreeVariable(1, 1)).hasMessageContaining("has 1");
    v.closures().setFreeVariable(1, 0);
    assertThat(v.pop().call().asLong()).isEqualTo(9);
  }

  @Test
  void checksParametersByCountAndMask() {
    v.closures().newClosure(s -> Outcome.NOTHING);
    v.closures().setParameterCheck(-2, ". s|o n");
    popInto("some");
    v.closures().newClosure(s -> Outcome.NOTHING);
    v.closures().setParameterCheck(".i|f");
    assertThatThrownBy(() -> v.closures().setParameterCheck(".z")).hasMessageContaining("'z'");
    popInto("one");

    assertThat(eval("[some(null), some(\"\", 1, {}), one(1)]")).isEqualTo("[null, null, null]");
    assertThat(failureOf("some()")).hasMessage("wrong number of parameters");
    assertThat(failureOf("one(1, 2)")).hasMessage("wrong number of parameters");
    assertThat(failureOf("some(1)")).hasMessageContaining("parameter 1 has an invalid type");
  }

  @Test
  void describesFunctions() {
    v.pushObject(vm.eval("local a = 1; function named(x, y, ...) { return a }; named"));
    v.closures().newClosure(s -> Outcome.NOTHING);
    assertThat(v.closures().getInfo(1)).isEqualTo(new ClosureInfo("named", 4, 1));
    assertThat(v.closures().getInfo(2)).isEqualTo(new ClosureInfo(null, 0, 0));
    v.closures().setName(2, "mine");
    v.closures().setParameterCheck(-2, "");
    assertThat(v.closures().getInfo(2)).isEqualTo(new ClosureInfo("mine", -2, 0));
  }

  @Test
  void bindsACopyToAnEnvironment() {
    vm.root().set("who", "root");
    push("@() who", "{who = \"bound\"}");
    v.closures().bindEnvironment(1);
    assertThat(v.pop().call()).hasToString("bound");
    assertThat(v.pop().call()).hasToString("root");
  }

  @Test
  void givesAClosureItsOwnRoot() {
    push("@() ::who");
    v.closures().getRoot(1);
    assertThat(v.pop()).isEqualTo(vm.root());
    push("{who = \"private\"}");
    v.closures().setRoot(1);
    assertThat(v.pop().call()).hasToString("private");
  }

  @Test
  void savesClosuresForAnotherVm() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    v.closures().compile("return 1", "first");
    v.closures().write(saved);
    push("@(n) n * 2");
    v.closures().write(saved);

    try (Squirrel other = Squirrel.open()) {
      InputStream input = new ByteArrayInputStream(saved.toByteArray());
      other.stack().closures().read(input);
      other.stack().closures().read(input);
      assertThat(other.stack().pop().call(21).asLong()).isEqualTo(42);
      assertThat(other.stack().pop().call().asLong()).isEqualTo(1);
      assertThatThrownBy(() -> other.stack().closures().read(input))
          .isInstanceOf(SquirrelException.class);
    }
  }
}
