package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.CallHierarchy.Routine;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HierarchyTest {
  @Test
  void groupsIncomingCallsByTheNamedFunctionAroundThem() {
    assertThat(
            incoming(
                """
                function hit$0() {}
                function twice() { hit(); [].map(@(x) hit()); local notACall = hit }
                //- /other.nut
                hit.call(this)
                """))
        .containsExactly("twice 2", "other.nut 1");
  }

  @Test
  void aConstructorIsCalledThroughItsClass() {
    assertThat(incoming("class A { constructor$0() {} } function make() { return A() }"))
        .containsExactly("make 1");
  }

  @Test
  void listsOutgoingCallsButNotThoseOfInnerNamedFunctions() {
    Fixture fixture =
        Fixture.of(
            """
            class A { function m() {} }
            function hidden() {}
            function f$0() { A().m(); A(); Host(); local function inner() { hidden() } }
            """);
    CallHierarchy calls = new CallHierarchy(fixture.project());
    assertThat(show(calls.outgoing(calls.at(fixture.document(), fixture.offset()).get(0))))
        .containsExactly("A 2", "m 1");
  }

  @Test
  void walksClassesUpAndDown() {
    assertRelatives(
        "class A {} class B$0 extends A {}\n//- /c.nut\nC <- class extends B {} class D extends C {}",
        "A",
        "C");
  }

  @Test
  void walksTablesThatInherit() {
    assertRelatives(
        """
        //- /scripts/item.nut
        this.item <- { m = {} }
        //- /scripts/weapon.nut
        this.weapon$0 <- this.inherit("scripts/item", { m = {} })
        //- /scripts/axe.nut
        this.axe <- this.inherit("scripts/weapon", { m = {} })
        """
            + Fixture.OBJECT_LOADERS,
        "item",
        "axe");
  }

  private static void assertRelatives(String text, String above, String below) {
    Fixture fixture = Fixture.of(text);
    TypeHierarchy types = new TypeHierarchy(fixture.project());
    Declaration type = types.at(fixture.document(), fixture.offset()).get(0);
    assertThat(types.supertypes(type)).extracting(Declaration::name).containsExactly(above);
    assertThat(types.subtypes(type)).extracting(Declaration::name).containsExactly(below);
  }

  private static List<String> incoming(String text) {
    Fixture fixture = Fixture.of(text);
    CallHierarchy calls = new CallHierarchy(fixture.project());
    return show(calls.incoming(calls.at(fixture.document(), fixture.offset()).get(0)));
  }

  private static List<String> show(Map<Routine, List<Span>> calls) {
    return calls.entrySet().stream()
        .map(call -> name(call.getKey()) + " " + call.getValue().size())
        .toList();
  }

  private static String name(Routine routine) {
    return routine.declaration() == null
        ? routine.document().id().name()
        : routine.declaration().name();
  }
}
