package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ContainersTest extends WithVm {
  private static final String GUARDED =
      """
      {own = 1}.setdelegate({
        inherited = 2
        function _newslot(key, value) { throw "no new slots" }
        function _delslot(key) { return "kept" }
      })\
      """;

  @Test
  void createsReadsChangesAndDeletesSlots() {
    v.tables().newTable(16);
    push("\"a\"", "1");
    v.slots().newSlot(-3);
    push("\"a\"", "2");
    v.slots().set(1);
    push("\"a\"");
    v.slots().get(1);
    assertThat(stack()).isEqualTo("[{a = 2}, 2]");
    push("\"a\"");
    v.slots().delete(1);
    assertThat(stack()).isEqualTo("[{}, 2, 2]");
  }

  @Test
  void aMissingSlotCostsItsOperands() {
    push("{}", "\"a\"");
    assertThatThrownBy(() -> v.slots().get(1))
        .isInstanceOf(SquirrelException.class)
        .hasMessage("the index 'a' does not exist");
    push("\"a\"", "1");
    assertThatThrownBy(() -> v.slots().set(1)).isInstanceOf(SquirrelException.class);
    push("\"a\"");
    assertThat(v.slots().tryGet(1)).isFalse();
    assertThat(stack()).isEqualTo("[{}]");
  }

  @Test
  void theRawFormsLeaveOutTheDelegate() {
    push(GUARDED, "\"inherited\"");
    assertThat(v.slots().tryGet(1)).isTrue();
    push("\"inherited\"");
    assertThatThrownBy(() -> v.slots().rawGet(1)).isInstanceOf(SquirrelException.class);
    push("\"b\"", "3");
    assertThatThrownBy(() -> v.slots().newSlot(1)).hasMessage("no new slots");
    push("\"b\"", "3");
    v.slots().rawSet(1);
    push("\"own\"");
    v.slots().delete(1);
    push("\"own\"");
    v.slots().rawDelete(1);
    push("\"b\"");
    v.slots().rawGet(1);
    assertThat(stack()).isEqualTo("[{b = 3}, 2, \"kept\", 1, 3]");
  }

  @Test
  void rawSetTakesEveryContainer() {
    push("[0]", "class { a = 0 }", "(class { a = 0 })()", "0", "1");
    v.slots().rawSet(1);
    push("\"b\"", "2");
    v.slots().rawSet(2);
    push("\"a\"", "3");
    v.slots().rawSet(3);
    push("\"b\"", "4");
    assertThatThrownBy(() -> v.slots().rawSet(3)).hasMessage("the index 'b' does not exist");
    assertThat(stack()).isEqualTo("[[1], class {a = 0, b = 2}, instance {a = 3}]");
  }

  @Test
  void clearsTablesAndArrays() {
    push("{a = 1}", "[1]");
    v.slots().clear(1);
    v.slots().clear(2);
    assertThat(stack()).isEqualTo("[{}, []]");
  }

  @Test
  void setsAndRemovesADelegate() {
    push("{}", "{a = 1}");
    v.tables().setDelegate(1);
    v.tables().getDelegate(1);
    assertThat(stack()).isEqualTo("[{}, {a = 1}]");

    v.pushCopy(1);
    assertThatThrownBy(() -> v.tables().setDelegate(2)).hasMessage("delegate cycle");
    v.setTop(1);
    v.pushNull();
    v.tables().setDelegate(1);
    v.tables().getDelegate(1);
    assertThat(stack()).isEqualTo("[{}, null]");
  }

  @Test
  void addsABuiltInMethodToThisVmAlone() {
    v.tables().pushDefaultDelegate(ValueType.ARRAY);
    push("\"second\"", "@() this[1]");
    v.slots().newSlot(1);
    assertThat(eval("[4, 5].second()")).isEqualTo("5");
    try (Squirrel other = Squirrel.open()) {
      assertThatThrownBy(() -> other.eval("[4, 5].second()")).isInstanceOf(SquirrelException.class);
    }
    assertThatThrownBy(() -> v.tables().pushDefaultDelegate(ValueType.NULL))
        .hasMessage("null has no default delegate");
  }

  @Test
  void replacesTheRootAndTheConstants() {
    push("{where = \"new root\"}", "{LIMIT = 3}");
    v.tables().setConstants();
    v.tables().setRoot();
    assertThat(eval("const MORE = 4; where + LIMIT")).isEqualTo("new root3");
    v.tables().pushRoot();
    v.tables().pushConstants();
    assertThat(stack()).isEqualTo("[{where = \"new root\"}, {LIMIT = 3, MORE = 4}]");
    assertThat(vm.constants()).isEqualTo(v.getObject(-1));
  }

  @Test
  void allThreadsShareTheRegistry() {
    v.tables().pushRegistry();
    v.pop().set("secret", 1);
    ValueStack friend = v.threads().newThread();
    friend.tables().pushRegistry();
    assertThat(contents(friend)).isEqualTo("[{secret = 1}]");
  }

  @Test
  void reshapesAnArray() {
    v.arrays().newArray(1);
    push("1", "2", "3");
    v.arrays().append(1);
    v.arrays().append(1);
    v.arrays().insert(1, 0);
    assertThat(stack()).isEqualTo("[[1, null, 3, 2]]");
    v.arrays().remove(1, 1);
    v.arrays().reverse(1);
    v.arrays().pop(1);
    v.arrays().resize(1, 3);
    assertThat(stack()).isEqualTo("[[2, 3, null], 1]");
  }

  @Test
  void refusesPositionsOutsideAnArray() {
    push("[]", "1");
    assertThatThrownBy(() -> v.arrays().pop(1)).hasMessage("the array is empty");
    assertThatThrownBy(() -> v.arrays().insert(1, 1)).hasMessageContaining("position 1");
    assertThatThrownBy(() -> v.arrays().remove(1, 0)).hasMessageContaining("position 0");
    assertThatThrownBy(() -> v.arrays().resize(1, -1)).hasMessageContaining("negative");
    assertThat(stack()).isEqualTo("[[], 1]");
  }
}
