package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueStackTest extends WithVm {
  @Test
  void pushesAndReadsEachScalar() {
    Object target = new Object();
    v.pushNull();
    v.pushBool(true);
    v.pushInteger(Long.MIN_VALUE);
    v.pushFloat(2.75f);
    v.pushString("né");
    v.pushString(new byte[] {0, -1});
    v.pushUserPointer(target);

    assertThat(v.getType(1)).isEqualTo(ValueType.NULL);
    assertThat(v.getBool(2)).isTrue();
    assertThat(v.getInteger(3)).isEqualTo(Long.MIN_VALUE);
    assertThat(v.getFloat(4)).isEqualTo(2.75f);
    assertThat(v.getInteger(4)).isEqualTo(2);
    assertThat(v.getString(-3)).isEqualTo("né");
    assertThat(v.getBytes(-2)).containsExactly(0, -1);
    assertThat(v.getUserPointer(-1)).isSameAs(target);
  }

  @Test
  void knowsEveryType() {
    push("null", "1", "1.0", "true", "\"\"", "{}", "[]");
    v.userData().newUserData("payload");
    push("@() 1", "print", "(function() { yield })()");
    v.pushUserPointer("target");
    push("newthread(@() 1)", "class {}", "(class {})()", "getroottable().weakref()");

    for (ValueType type : ValueType.values()) {
      assertThat(v.getType(type.ordinal() + 1)).isEqualTo(type);
    }
  }

  @Test
  void rearrangesValues() {
    push("1", "2", "3");
    v.pushCopy(1);
    v.remove(-3);
    assertThat(stack()).isEqualTo("[1, 3, 1]");
    v.setTop(5);
    assertThat(stack()).isEqualTo("[1, 3, 1, null, null]");
    v.pop(2);
    v.setTop(2);
    assertThat(v.pop().asLong()).isEqualTo(3);
    assertThat(v.getTop()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, -3, Integer.MAX_VALUE, Integer.MIN_VALUE})
  void refusesAnIndexOutsideTheStack(int index) {
    push("1", "2");
    assertThatThrownBy(() -> v.remove(index))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageContaining(String.valueOf(index));
    assertThat(stack()).isEqualTo("[1, 2]");
  }

  @Test
  void refusesToPopMoreThanThereIs() {
    push("1");
    assertThatThrownBy(() -> v.pop(2)).hasMessage("cannot take 2 of the stack's 1 values");
    assertThatThrownBy(() -> v.setTop(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> v.setTop(Integer.MAX_VALUE)).hasMessageContaining("at most");
    assertThat(stack()).isEqualTo("[1]");
  }

  @Test
  void namesBothTypesWhenOneIsWrong() {
    push("{}");
    assertThatThrownBy(() -> v.getString(-1))
        .isInstanceOf(WrongTypeException.class)
        .hasMessage("expected a string at index -1, found table");
  }

  @Test
  void showsANativeFunctionOnlyItsOwnValues() {
    push("\"the host's\"");
    register(
        "greedy",
        s -> {
          s.pop(s.getTop() + 1);
          return Outcome.NOTHING;
        });
    assertThat(failureOf("greedy(1)")).hasMessage("cannot take 3 of the stack's 2 values");
    assertThat(stack()).isEqualTo("[\"the host's\"]");
  }

  @Test
  void comparesTheTopValueWithTheOneBelow() {
    push("1", "2.5");
    assertThat(v.objects().compare()).isPositive();
    push("{}");
    assertThatThrownBy(() -> v.objects().compare()).hasMessageContaining("comparison between");
    assertThat(v.getTop()).isEqualTo(3);
  }

  @Test
  void convertsThroughMetamethods() {
    push("(class { function _tostring() { return \"me\" } function _typeof() { return 7 } })()");
    v.objects().toString(1);
    v.objects().typeOf(1);
    push("0.0");
    assertThat(stack()).isEqualTo("[instance {}, \"me\", 7, 0.0]");
    assertThat(v.objects().toBool(1)).isTrue();
    assertThat(v.objects().toBool(-1)).isFalse();
  }

  @Test
  void measuresAndHashes() {
    push("{a = 1}", "[1, 2]", "\"né\"", "\"n\" + \"é\"", "42");
    assertThat(Stream.of(1, 2, 3).map(v.objects()::getSize)).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> v.objects().getSize(5)).isInstanceOf(WrongTypeException.class);
    assertThat(v.objects().getHash(3)).isEqualTo(v.objects().getHash(4));
    assertThat(v.objects().getHash(5)).isEqualTo(42);
  }

  @Test
  void clonesShallowly() {
    push("[[1]]");
    v.objects().clone(1);
    assertThat(v.getObject(1)).isNotEqualTo(v.getObject(2));
    assertThat(v.getObject(1).get(0)).isEqualTo(v.getObject(2).get(0));
  }

  @Test
  void aWeakReferenceLastsAsLongAsItsTarget() {
    v.tables().newTable();
    v.objects().weakRef(1);
    vm.collectGarbage();
    v.objects().getWeakRefValue(2);
    assertThat(v.pop().type()).isEqualTo(ValueType.TABLE);

    v.remove(1);
    vm.collectGarbage();
    v.objects().getWeakRefValue(1);
    assertThat(v.pop().isNull()).isTrue();
  }
}
