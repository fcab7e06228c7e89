package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClassBuilderTest extends WithVm {
  static class Unit {
    int hp;

    Unit(int hp) {
      this.hp = hp;
    }
  }

  static final class Boss extends Unit {
    Boss() {
      super(100);
    }
  }

  enum Side {
    RED,
    BLUE
  }

  private static void defineUnit(Squirrel vm) {
    vm.newClass("Unit", Unit.class)
        .constructor(args -> new Unit(args.get(0).asInt()))
        .property("hp", unit -> unit.hp, (unit, hp) -> unit.hp = hp.asInt())
        .property("isAlive", unit -> unit.hp > 0)
        .method("hit", (unit, args) -> args.get(0).asObject(Unit.class).hp -= unit.hp)
        .method("_tostring", (unit, args) -> "unit " + unit.hp)
        .staticMethod("weak", args -> new Unit(1))
        .constant("NOBODY", new Unit(0))
        .constant("MAX_HP", 99)
        .define();
  }

  @ParameterizedTest
  @EnumSource
  void scriptsUseAClassInEveryDialect(Dialect dialect) {
    try (Squirrel own = Squirrel.builder().dialect(dialect).open()) {
      defineUnit(own);
      assertThat(
              own.eval(
                  """
          local a = Unit(3), b = Unit.weak()
          b.hp += 9
          a.hit(b)
          return [b.hp, b.isAlive, b + "", b instanceof Unit, Unit.MAX_HP, Unit.NOBODY.isAlive]
          """))
          .hasToString("[7, true, \"unit 7\", true, 99, false]");
    }
  }

  @Test
  void aJavaObjectAndItsInstanceStandForEachOther() {
    defineUnit(vm);
    Value made =
        vm.eval(
            "class Hero extends Unit { function shout() { return sqrt(hp) } }\nreturn Hero(16)");
    Unit hero = made.asObject(Unit.class);
    Unit other = new Unit(2);
    vm.root().set("units", List.of(hero, other, other));

    assertThat(vm.valueOf(hero)).isEqualTo(made);
    assertThat(eval("[units[0].shout(), units[1] == units[2]]")).isEqualTo("[4.0, true]");
  }

  @Test
  void anObjectThatOnlyTheHostHoldsKeepsItsScriptsClassAndFields() {
    defineUnit(vm);
    Unit orc =
        vm.eval("(class extends Unit { rage = 0; function roar() { return ++rage } })(1)")
            .asObject(Unit.class);
    for (int rage = 1; rage <= 3; rage++) {
      assertThat(vm.valueOf(orc).callMethod("roar").asInt()).isEqualTo(rage);
      collect();
    }
  }

  @Test
  void anObjectThatNoOneHoldsIsLetGo() {
    defineUnit(vm);
    WeakReference<Unit> unit = new WeakReference<>(vm.eval("Unit(1)").asObject(Unit.class));
    collect();
    assertThat(unit.refersTo(null)).isTrue();
  }

  /** A VM collects only if it has a weak reference. */
  private void collect() {
    vm.eval("[].weakref(); collectgarbage()");
  }

  @Test
  void aClassExtendsThatOfItsSupertype() {
    defineUnit(vm);
    vm.root().set("early", new Boss());
    vm.newClass("Boss", Boss.class).property("rage", boss -> 5).define();
    vm.root().set("boss", new Boss());

    assertThat(eval("[boss.hp, boss.rage, boss instanceof Unit, early instanceof Unit]"))
        .isEqualTo("[100, 5, true, true]");
    assertThat(failureOf("Boss(1)")).hasMessage("a script cannot make an instance of Boss");
  }

  @Test
  void aCollectionWithAClassIsNotCopiedAndMayHaveItsOwnGet() {
    vm.newClass("Row", ArrayList.class)
        .property("size", row -> row.size())
        .method("_get", (row, args) -> row.get(args.get(0).asInt()))
        .define();
    vm.root().set("row", new ArrayList<>(List.of("a", "b")));
    assertThat(eval("row[1] + row.size")).isEqualTo("b2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Unit("x")                  | expected a number, found string (argument 1 of 'Unit')
      Unit(1).hit({})            | expected Unit, found table (argument 1 of 'Unit.hit')
      Unit(1).hit(Side.RED)      | expected Unit, found Side (argument 1 of 'Unit.hit')
      Unit.instance().hp         | expected Unit, found an instance with no Java object ('this' of 'Unit.hp')
      Unit(1).hp = "x"           | expected a number, found string (the new value of 'Unit.hp')
      Unit(1).isAlive = false    | 'Unit.isAlive' is read-only
      Unit(1).mana               | the index 'mana' does not exist
      Unit(1).mana = 1           | the index 'mana' does not exist
      Unit(1).constructor(2)     | the constructor of Unit needs a new instance
      Unit.constructor.call(Side.instance(), 2) | the constructor of Unit needs a new instance
      clone Unit(1)              | an instance of Unit cannot be cloned
      """)
  void aScriptsMistakeIsNamed(String script, String message) {
    defineUnit(vm);
    vm.newClass("Side", Side.class).constant("RED", Side.RED).define();
    assertThat(failureOf(script)).hasMessage(message);
  }

  @Test
  void squirrelsOwnTypesGetNoClass() {
    assertThatThrownBy(() -> vm.newClass("Text", CharSequence.class))
        .hasMessageContaining("has Squirrel's own values");
  }
}
