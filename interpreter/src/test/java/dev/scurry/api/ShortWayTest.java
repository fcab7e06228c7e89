package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShortWayTest extends WithVm {
  @Test
  void evalGivesTheResultOrTheLastExpression() {
    assertThat(vm.eval("return 1; 2").asLong()).isEqualTo(1);
    assertThat(vm.eval("local a = 1; a + 1.5").asFloat()).isEqualTo(2.5f);
    assertThat(vm.eval("1 < 2").asBoolean()).isTrue();
    assertThat(vm.eval("local a = 1").isNull()).isTrue();
  }

  @Test
  void aHostFunctionGetsThisAndItsArguments() {
    vm.define("describe", args -> args.self().get("name") + " " + args);
    assertThat(eval("describe.call({name = \"t\"}, 1, [2])")).isEqualTo("t [1, [2]]");
    vm.define("second", args -> args.get(1));
    assertThat(failureOf("second(1)"))
        .hasMessage("argument 2 is missing: the call has 1 (in 'second')");
  }

  @Test
  void convertsJavaObjects() {
    HostFunction function = args -> 1;
    List<Object> all =
        Arrays.asList(
            null,
            true,
            (byte) 1,
            BigInteger.TWO,
            0.5,
            'c',
            new byte[] {-1},
            new int[] {3},
            Set.of(4),
            Map.of("k", List.of()),
            function,
            Path.of("opaque"));
    assertThat(vm.valueOf(all))
        .hasToString(
            """
            [null, true, 1, 2, 0.5, "c", "\\xff", [3], [4], {k = []}, <native function>, <userdata>]\
            """);
    assertThat(vm.valueOf(all).get(11).toJava()).isSameAs(all.get(11));
  }

  @Test
  void copiesCollectionsThatAreDeepOrContainThemselves() {
    List<Object> outer = new ArrayList<>();
    List<Object> inner = outer;
    for (int i = 0; i < 50_000; i++) {
      List<Object> next = new ArrayList<>();
      inner.add(next);
      inner = next;
    }
    inner.add(outer);
    Value length =
        vm.eval("(function(a) { local n = 1, b = a[0]; for (; b != a; n++) b = b[0]; return n })");
    assertThat(length.call(outer).asLong()).isEqualTo(50_001);
  }

  @Test
  @SuppressWarnings("unchecked")
  void tablesAndArraysBecomeLiveViews() {
    Value table = vm.eval("({list = [1, \"two\"], gone = null})");
    Map<Object, Object> map = (Map<Object, Object>) table.toJava();
    List<Object> list = (List<Object>) map.get("list");
    assertThat(list).isEqualTo(List.of(1L, "two"));

    list.add(3.0);
    list.set(0, list.remove(1));
    map.put(1, true);
    map.values().removeIf(value -> value == null);
    assertThat(table).hasToString("{[1] = true, list = [\"two\", 3.0]}");
    assertThat(vm.valueOf(map)).isEqualTo(table);
    assertThatThrownBy(() -> map.put(null, 1)).hasMessageContaining("null cannot be the key");
  }

  @Test
  void readsAndWritesSlots() {
    Value unit = vm.eval("(class { hp = 1; function heal(n) { return hp += n } })()");
    unit.set("hp", 5);
    assertThat(unit.callMethod("heal", 2).asInt()).isEqualTo(7);
    assertThat(unit.keys()).extracting(Value::asString).containsExactlyInAnyOrder("hp", "heal");
    assertThat(unit.has("mp")).isFalse();
    assertThatThrownBy(() -> unit.set("mp", 1)).hasMessage("the index 'mp' does not exist");
  }

  @Test
  void neverGuessesAtAConversion() {
    assertThatThrownBy(() -> vm.eval("\"1\"").asLong())
        .hasMessage("expected a number, found string");
    assertThatThrownBy(() -> vm.eval("1").asString()).isInstanceOf(WrongTypeException.class);
    assertThatThrownBy(() -> vm.eval("1 << 40").asInt()).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aHostCannotChangeAStringThroughItsBytes() {
    byte[] bytes = {'a'};
    Value string = vm.valueOf(bytes);
    bytes[0] = 'b';
    string.asBytes()[0] = 'c';
    assertThat(string.asString()).isEqualTo("a");
  }

  @Test
  void handlersTakeOverFromTheStreams() {
    List<String> heard = new ArrayList<>();
    Consumer<String> handler = heard::add;
    vm.handlers().setPrint(handler);
    vm.handlers().setError(text -> heard.add("!" + text));
    vm.eval("print(1); error(2)");
    assertThat(vm.handlers().getPrint()).isSameAs(handler);

    vm.handlers().setPrint(null);
    vm.handlers().setError(null);
    vm.eval("print(3); error(4)");
    assertThat(vm.handlers().getError()).isNull();
    assertThat(heard).containsExactly("1", "!2");
    assertThat(output).hasToString("34");
  }

  @ParameterizedTest
  @EnumSource
  void opensEachDialect(Dialect dialect) {
    try (Squirrel other = Squirrel.builder().dialect(dialect).open()) {
      assertThat(other.eval("_version_").asString()).startsWith("Squirrel " + other.dialect());
      assertThat(Dialect.named(dialect.toString())).contains(dialect);
    }
  }

  @Test
  void aClosedVmRunsNothingButItsValuesCanBeRead() {
    Value function = vm.eval("@() 1");
    Value text = vm.eval("\"kept\"");
    vm.define(
        "close",
        args -> {
          vm.close();
          return null;
        });
    assertThat(failureOf("close()")).hasMessageContaining("while it runs a script");
    vm.close();
    assertThatThrownBy(function::call).hasMessage("the VM is closed");
    assertThat(text.asString()).isEqualTo("kept");
  }
}
