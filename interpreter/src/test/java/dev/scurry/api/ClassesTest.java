package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ClassesTest extends WithVm {
  @Test
  void buildsAClassAndASubclass() {
    v.classes().newClass();
    push("\"hp\"", "1");
    v.slots().newSlot(1);
    push("\"kind\"", "\"unit\"");
    v.slots().newStaticSlot(1);
    v.pushCopy(1);
    v.classes().newSubclass();
    v.classes().createInstance(2);
    assertThat(v.getObject(3)).hasToString("instance {hp = 1}");
    assertThat(v.getObject(3).get("kind")).hasToString("unit");
    assertThat(v.classes().instanceOf()).isTrue();

    v.classes().getClass(3);
    assertThat(v.pop()).isEqualTo(v.getObject(2));
    v.classes().getBase(2);
    assertThat(v.pop()).isEqualTo(v.getObject(1));
    v.classes().getBase(1);
    assertThat(v.pop().isNull()).isTrue();
    push("class {}");
    v.pushCopy(3);
    assertThat(v.classes().instanceOf()).isFalse();
  }

  @Test
  void onlyTheRawFormOfNewMemberSkipsTheMetamethod() {
    push("class extends (class { function _newmember(k, v, a, s) { ::print(k) } }) {}");
    push("\"seen\"", "1", "null");
    v.classes().newMember(1, false);
    push("\"added\"", "2", "{doc = 3}");
    v.classes().rawNewMember(1, false);
    push("\"added\"");
    v.classes().getAttributes(1);
    assertThat(stack()).isEqualTo("[class {added = 2}, {doc = 3}]");
    assertThat(output).hasToString("seen");
  }

  @Test
  void settingAttributesPushesTheOldOnes() {
    push("class </ a = 1 /> { </ b = 2 /> hp = 0 }", "null", "3");
    v.classes().setAttributes(1);
    push("\"hp\"", "4");
    v.classes().setAttributes(1);
    push("null");
    v.classes().getAttributes(1);
    push("\"hp\"");
    v.classes().getAttributes(1);
    push("\"mp\"");
    assertThatThrownBy(() -> v.classes().getAttributes(1)).hasMessageContaining("'mp'");
    assertThat(stack()).isEqualTo("[class {hp = 0}, {a = 1}, {b = 2}, 3, 4]");
  }

  @Test
  void aMemberHandleServesSubclassesAndInstances() {
    vm.eval("class A { hp = 1; static side = 2 }; class B extends A { mp = 3 }");
    push("A", "B()", "\"hp\"");
    MemberHandle hp = v.classes().getMemberHandle(1);
    push("\"side\"");
    MemberHandle side = v.classes().getMemberHandle(1);
    push("10", "20");
    v.classes().setByHandle(1, side);
    v.classes().setByHandle(2, hp);
    v.classes().getByHandle(2, hp);
    v.classes().getByHandle(1, hp);
    v.classes().getByHandle(1, side);
    v.classes().getByHandle(2, side);
    assertThat(stack()).endsWith("instance {hp = 10, mp = 3}, 10, 1, 20, 2]");

    push("class { other = 0 }");
    assertThatThrownBy(() -> v.classes().getByHandle(-1, hp)).hasMessageContaining("another class");
  }

  @Test
  void userDataBehavesAsItsDelegateSays() {
    v.userData().newUserData(List.of("zero", "one"));
    v.userData().setTypeTag(1, "list");
    v.tables().newTable();
    v.pushString("_get");
    v.closures()
        .newClosure(
            s -> {
              s.pushObject(s.userData().getUserData(1, List.class).get((int) s.getInteger(2)));
              return Outcome.VALUE;
            });
    v.slots().newSlot(2);
    v.tables().setDelegate(1);

    assertThat(v.getObject(1).get(1)).hasToString("one");
    assertThat(v.userData().getTypeTag(1)).isEqualTo("list");
    assertThatThrownBy(() -> v.userData().getUserData(1, Map.class))
        .isInstanceOf(WrongTypeException.class)
        .hasMessageContaining("java.util.Map");
  }

  @Test
  void theTagOfABaseClassGuardsAnInstancePointer() {
    vm.eval("class A {}; class B extends A {}");
    push("A", "B()", "A()");
    v.userData().setTypeTag(1, "tag");
    v.userData().setInstancePointer(2, "mine");

    assertThat(v.userData().getInstancePointer(2, "tag", String.class)).isEqualTo("mine");
    assertThatThrownBy(() -> v.userData().getInstancePointer(2, "other", String.class))
        .hasMessageContaining("invalid type tag");
    assertThatThrownBy(() -> v.userData().getInstancePointer(3, "tag", String.class))
        .hasMessageEndingWith("found nothing");
    assertThat(v.userData().getTypeTag(3)).isEqualTo("tag");
  }

  @Test
  void aBlobShowsTheHostNothingInternal() {
    push("blob(4)");
    assertThat(v.userData().getInstancePointer(1)).isNull();
    assertThat(v.userData().getTypeTag(1)).isNull();
  }

  @Test
  void releaseHooksRunAtCollectionOrAtClose() {
    List<Object> released = new ArrayList<>();
    Consumer<Object> hook = released::add;
    v.userData().newUserData("kept");
    v.userData().setReleaseHook(1, payload -> released.add("replaced"));
    v.userData().setReleaseHook(1, hook);
    v.classes().newClass();
    v.classes().createInstance(2);
    v.userData().setReleaseHook(3, hook);
    v.userData().setInstancePointer(3, "dropped");
    assertThat(v.userData().getReleaseHook(1)).isSameAs(hook);
    assertThat(v.userData().getReleaseHook(2)).isNull();

    v.pop(1);
    vm.collectGarbage();
    assertThat(released).containsExactly("dropped");
    vm.close();
    assertThat(released).containsExactly("dropped", "kept");
  }

  @Test
  void aFailingReleaseHookDoesNotStopTheOthers() {
    List<Object> released = new ArrayList<>();
    v.userData().newUserData("fine");
    v.userData().setReleaseHook(-1, released::add);
    v.userData().newUserData("ten");
    v.userData().setReleaseHook(-1, text -> released.add(Integer.parseInt((String) text)));

    assertThatThrownBy(vm::close).hasCauseInstanceOf(NumberFormatException.class);
    assertThat(released).containsExactly("fine");
  }
}
