package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosingTest extends WithVm {
  private final List<WeakReference<Object>> made = new ArrayList<>();

  @BeforeEach
  void defineMake() {
    vm.define(
        "make",
        args -> {
          Object object = new Object();
          made.add(new WeakReference<>(object));
          return object;
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "::kept <- make()",
        "getconsttable().kept <- make()",
        "local kept = make(); suspend()",
        "local kept = make(); seterrorhandler(@(e) kept)",
        "local kept = make(); setdebughook(@(a, b, c, d) kept)",
        "getroottable().setdelegate({kept = make()})",
        "throw make()",
        "stash(make())",
      })
  void aClosedVmKeepsNothingAlive(String script) {
    vm.define(
        "stash",
        args -> {
          v.tables().pushRegistry();
          v.pop().set("kept", args.get(0));
          return null;
        });
    List<Value> handles = List.of(vm.eval("::data <- {}"), vm.eval("1"), vm.eval("(class {})()"));
    assertThat(failureOf(script) != null).isEqualTo(script.startsWith("throw"));
    System.gc();
    assertThat(made.get(0).refersTo(null)).isFalse();

    vm.close();
    System.gc();
    assertThat(made.get(0).refersTo(null)).isTrue();
    assertThat(handles).hasSize(3);
  }

  @Test
  void whatAnExhaustedScriptHeldIsFreedAtOnce() {
    vm.define(
        "exhaust",
        args -> {
          throw new OutOfMemoryError();
        });
    assertThat(failureOf("local kept = make(); exhaust()")).hasMessage("out of memory");
    System.gc();
    assertThat(made.get(0).refersTo(null)).isTrue();
  }

  @Test
  void globalsAndConstantsThatWereTakenBeforeCanStillBeRead() {
    vm.eval("const LIVES = 3; ::score <- 7");
    Map<?, ?> globals = (Map<?, ?>) vm.root().toJava();
    Value constants = vm.constants();
    vm.close();
    assertThat(globals.get("score")).isEqualTo(7L);
    assertThat(constants.toJava()).isEqualTo(Map.of("LIVES", 3L));
  }

  @Test
  void aResultCanStillBeRead() {
    Value result = vm.eval("::result <- {name = \"Hazel\", items = [1, 2]}");
    vm.close();
    assertThat(result.toJava()).isEqualTo(Map.of("name", "Hazel", "items", List.of(1L, 2L)));
  }
}
