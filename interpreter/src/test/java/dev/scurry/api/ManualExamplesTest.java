package dev.scurry.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tasks that the embedding chapters of the Squirrel manuals show in C, done in Java. */
class ManualExamplesTest extends WithVm {
  @Test
  void indexesCountFromBothEnds() {
    v.pushString("foo");
    v.pushFloat(0.5f);
    v.pushInteger(1);
    v.pushString("test");
    assertThat(v.getTop()).isEqualTo(4);
    assertThat(List.of(v.getString(1), v.getString(-4))).containsOnly("foo");
    assertThat(List.of(v.getString(4), v.getString(-1))).containsOnly("test");
  }

  @Test
  void compilingAFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.nut"), "\uFEFFreturn \"é\"".getBytes(UTF_8));
    try (InputStream input = Files.newInputStream(file)) {
      v.closures().compile(input, "a.nut");
    }
    v.tables().pushRoot();
    v.calls().call(1);
    assertThat(v.getString(-1)).isEqualTo("é");
  }

  @Test
  void callingAFunction() {
    vm.eval("function foo(a, b, c) { print(a + \" \" + typeof b + \" \" + c) }");
    v.tables().pushRoot();
    v.pushString("foo");
    v.slots().get(-2);
    v.tables().pushRoot();
    v.pushInteger(1);
    v.pushFloat(2);
    v.pushString("three");
    v.calls().call(4);
    v.pop(3);
    assertThat(output).hasToString("1 float three");
    assertThat(v.getTop()).isZero();
  }

  @Test
  void registeringAFunctionThatListsItsArguments() {
    List<ValueType> types = new ArrayList<>();
    v.tables().pushRoot();
    v.pushString("print_args");
    v.closures()
        .newClosure(
            s -> {
              for (int n = 1; n <= s.getTop(); n++) {
                if (s.getType(n) == ValueType.CLASS) {
                  throw new SquirrelException("invalid param");
                }
                types.add(s.getType(n));
              }
              s.pushInteger(s.getTop());
              return Outcome.VALUE;
            });
    v.slots().newSlot(-3);
    v.pop(1);

    assertThat(eval("print_args(1, [])")).isEqualTo("3");
    assertThat(types).containsExactly(ValueType.TABLE, ValueType.INTEGER, ValueType.ARRAY);
    assertThat(failureOf("print_args(class {})")).hasMessage("invalid param");
  }

  @Test
  void checkingParametersWithAMask() {
    v.closures()
        .newClosure(
            s -> {
              String payload = s.userData().getUserData(1, String.class);
              s.pushString(payload + s.getString(2) + s.getInteger(3));
              return Outcome.VALUE;
            });
    v.closures().setParameterCheck(3, "usn");
    v.userData().newUserData("a");
    v.pushString("b");
    v.pushFloat(3.5f);
    v.calls().call(3);
    assertThat(v.pop()).hasToString("ab3");
    assertThatThrownBy(() -> v.pop().call("b", 3)).hasMessageContaining("parameter 0");
  }

  @Test
  void iteratingATable() {
    Map<String, Long> seen = new HashMap<>();
    push("{a = 1, b = 2}");
    v.pushNull();
    while (v.slots().next(-2)) {
      seen.put(v.getString(-2), v.getInteger(-1));
      v.pop(2);
    }
    v.pop(1);
    assertThat(seen).isEqualTo(Map.of("a", 1L, "b", 2L));
    assertThat(v.getTop()).isEqualTo(1);
  }

  @Test
  void keepingAnObject() {
    push("[1]");
    Value kept = v.getObject(-1);
    v.objects().weakRef(-1);
    v.remove(1);
    vm.collectGarbage();
    v.objects().getWeakRefValue(1);
    v.pushObject(kept);
    assertThat(v.pop()).isEqualTo(v.pop()).hasToString("[1]");
  }

  @Test
  void aDebugHookWrittenInSquirrel() {
    v.debug().enableLineEvents(true);
    Value script = vm.compile("function f() {\n  return 1\n}\nf()", "hooked");
    v.debug().enableLineEvents(false);
    push("function(event, source, line, name) { if (name == \"f\") print(event.tochar() + line) }");
    v.debug().setHook();
    script.call();
    assertThat(output).hasToString("c2l2r2");
  }
}
