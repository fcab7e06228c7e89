package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;

class VariablesTest extends Editor {
  @Test
  void setsTheScopesApart() {
    debug(
        """
        const LIMIT = 3
        level <- 2
        local bonus = 5
        class Hero {
          hp = 10
          function heal(amount) {
            foreach (turn in [1])
              return amount + bonus // break
          }
        }
        Hero().heal(4)
        """);
    assertThat(wire.ask("scopes", "frameId", frame(0)).each("scopes", "name"))
        .containsExactly("Locals", "Free variables", "this", "Globals", "Constants", "Built-ins");
    assertThat(locals()).containsExactly(entry("amount", "4"), entry("turn", "1"));
    assertThat(values(scope(0, "Free variables"))).containsExactly(entry("bonus", "5"));
    assertThat(values(scope(0, "this")))
        .containsExactly(entry("hp", "10"), entry("(class)", "class Hero"));
    assertThat(values(scope(0, "Globals"))).containsOnlyKeys("Hero", "level");
    assertThat(values(scope(0, "Constants"))).containsExactly(entry("LIMIT", "3"));
    assertThat(values(scope(0, "Built-ins")))
        .containsKeys("print", "PI", "blob", "stdout", "_version_");
  }

  @Test
  void showsTheFreeVariablesAndVarargsOfSquirrel2() {
    debug(
        """
        local bonus = 5
        function f(a, ...) : (bonus) {
          print(a + bonus) // break
        }
        f(1, "x", "y")
        """,
        "dialect",
        "2");
    assertThat(locals()).containsExactly(entry("a", "1"), entry("vargv", "[\"x\", \"y\"]"));
    assertThat(evaluate("vargc + vargv[1]")).isEqualTo("\"2y\"");
    evaluate("bonus = 6");
    assertThat(finish()).isEqualTo("7");
  }

  @Test
  void previewsEveryKindOfValueOnOneLine() {
    debug(
        """
        Units <- {}
        class Units.Hero { name = "Ada"; bag = [1, 2]; function hurt(amount, ...) {} }
        function count(from) { yield from }
        local nothing = null, yes = true, whole = -7, real = 2.0, tenth = 0.1
        local text = "é\\n\\"" + (255).tochar()
        local table = { b = [1], a = { deep = 1 }, [3] = null }, list = [1, "two", []]
        local hero = Units.Hero(), type = Units.Hero, method = type.hurt, lambda = [@(x) x]
        local native = print, each = count(1), thread = newthread(count), weak = hero.weakref()
        local bytes = blob(2), pattern = regexp("a")
        print(1) // break
        """);
    assertThat(locals())
        .contains(
            entry("nothing", "null"),
            entry("yes", "true"),
            entry("whole", "-7"),
            entry("real", "2.0"),
            entry("tenth", "0.1"),
            entry("text", "\"é\\n\\\"\\xff\""),
            entry("table", "{[3] = null, a = {…}, b = […]}"),
            entry("list", "[1, \"two\", []]"),
            entry("hero", "Units.Hero {name = \"Ada\", bag = […]}"),
            entry("type", "class Units.Hero"),
            entry("method", "function Units.Hero.hurt(amount, ...)"),
            entry("lambda", "[function(x)]"),
            entry("native", "native function print"),
            entry("each", "generator count (suspended)"),
            entry("thread", "thread count (idle)"),
            entry("weak", "weakref to Units.Hero {…}"),
            entry("bytes", "blob [0, 0]"),
            entry("pattern", "regexp {}"));
    assertThat(local("hero").text("type")).isEqualTo("instance");
    assertThat(local("whole").number("variablesReference")).isZero();
  }

  @Test
  void opensDelegatesBasesBlobsClosuresAndGenerators() {
    debug(
        """
        class Unit { hp = 1; static KINDS = 2; function _tostring() {} }
        class Hero extends Unit { function hurt() {} }
        function count(from) { for (local i = from; ; i++) yield i }
        local child = { own = 1 }.setdelegate({ shared = 2 })
        local hero = Hero(), bytes = blob(), each = count(5), peek = @() child
        bytes.writen(0xFF01, 'w')
        resume each; resume each
        print(resume each) // break
        """);
    assertThat(values(child(local("child"), "(delegate)"))).containsExactly(entry("shared", "2"));
    Json type = child(local("hero"), "(class)");
    assertThat(values(type)).containsOnlyKeys("hp", "KINDS", "hurt", "_tostring", "(base)");
    assertThat(child(type, "(base)").text("value")).isEqualTo("class Unit");
    assertThat(values(local("bytes"))).contains(entry("[0]", "1"), entry("[1]", "255"));
    assertThat(values(local("peek"))).containsOnlyKeys("child");
    assertThat(values(local("each"))).contains(entry("from", "5"), entry("i", "6"));
    set(local("each"), "i", "40");
    assertThat(finish()).isEqualTo("41");
  }

  @Test
  void pagesAMillionElements() {
    debug(
        """
        local list = array(1000000, 0), table = {}
        list[999999] = 7
        for (local i = 0; i < 100000; i++) table[i] <- -i
        print(1) // break
        """);
    Json list = local("list");
    assertThat(list.number("indexedVariables")).isEqualTo(1_000_000);
    assertThat(list.text("value")).hasSizeLessThan(120).endsWith(", …] (1000000)");
    assertThat(values(list, "filter", "indexed", "start", 999_998, "count", 100))
        .containsExactly(entry("[999998]", "0"), entry("[999999]", "7"));
    assertThat(values(list, "filter", "named")).isEmpty();
    assertThat(values(list, "start", 2_000_000, "count", 5)).isEmpty();
    assertThat(values(child(list, "[999000..999999]")))
        .hasSize(1_000)
        .containsEntry("[999999]", "7");
    assertThat(values(local("table"), "filter", "indexed", "start", 99_999, "count", 9))
        .containsExactly(entry("[99999]", "-99999"));
  }

  @Test
  void followsACycle() {
    debug(
        "local ring = { list = [] }\nring.list.append(ring); ring.self <- ring\nprint(1) // break\n");
    Json again = child(child(child(local("ring"), "self"), "list"), "[0]");
    assertThat(again.text("value")).isEqualTo("{list = […], self = {…}}");
    assertThat(again.text("evaluateName")).isEqualTo("ring.self.list[0]");
  }

  @Test
  void showsIntegersInHexOnRequest() {
    debug("local n = 255, list = [16, 1.5]\nprint(1) // break\n");
    Object hex = Json.of("hex", true);
    assertThat(values(scope(0, "Locals"), "format", hex))
        .contains(entry("n", "0xff"), entry("list", "[0x10, 1.5]"));
    assertThat(wire.ask("evaluate", "expression", "-1", "format", hex).text("result"))
        .isEqualTo("0xffffffffffffffff");
  }

  @Test
  void givesEachChildAnExpressionThatYieldsIt() {
    debug(
        """
        getroottable()["odd name"] <- 1
        plain <- 2
        local t = { a = 1, ["b c"] = 2, ["class"] = 3, [-4] = 4, [1.5] = 5, [true] = 6, ["q\\""] = 7 }
        print(1) // break
        """);
    for (Json parent : List.of(local("t"), scope(0, "Globals"))) {
      assertThat(children(parent))
          .isNotEmpty()
          .allSatisfy(
              it -> assertThat(evaluate(it.text("evaluateName"))).isEqualTo(it.text("value")));
    }
  }

  @Test
  void tellsApartRowsThatWouldHaveOneName() {
    debug(
        "local x = 1, t = { [{}] = 1, [{}] = 1 }\n{\n  local x = 2\n  print(x) // break\n}\nprint(x)");
    assertThat(locals()).contains(entry("x (shadowed)", "1"), entry("x", "2"));
    assertThat(values(local("t"))).containsOnlyKeys("[{}]", "[{}] #2");
    set(scope(0, "Locals"), "x (shadowed)", "x + 5");
    assertThat(finish()).isEqualTo("27");
  }

  @Test
  void runsNoScriptCodeToShowAValue() {
    debug(
        """
        local spy = {}
        foreach (name in ["_get", "_tostring", "_typeof", "_nexti", "_cmp", "_add"])
          spy[name] <- function(...) { ::print("ran") }
        local table = { a = 1 }.setdelegate(spy), keyed = { [table] = table }
        class Spy { a = 1 }
        foreach (name, method in spy) Spy[name] <- method
        local instance = Spy()
        print("end") // break
        """);
    children(scope(0, "Locals")).forEach(this::children);
    wire.ask("completions", "frameId", frame(0), "text", "table.b.", "column", 9);
    for (String hover :
        List.of("table.b", "instance + 1", "\"\" + instance", "print(1)", "table.a++")) {
      assertThat(failureOf(hover, "hover")).contains("could change the program");
    }
    assertThat(
            wire.ask(
                    "evaluate",
                    "expression",
                    "table.a + instance.a",
                    "frameId",
                    frame(0),
                    "context",
                    "hover")
                .text("result"))
        .isEqualTo("2");
    assertThat(finish()).isEqualTo("end");
  }

  @Test
  void setsVariablesOfEveryKind() {
    debug(
        """
        level <- 1
        class Hero { hp = 1 }
        local outer = 1
        function f(plain, shared) {
          local get = @() shared, t = { a = 1 }, list = [1], hero = Hero(), bytes = blob(1)
          print("" + plain + get() + outer + t.a + list[0] + hero.hp + bytes[0] + level) // break
        }
        f(1, 1)
        """);
    assertThat(set(scope(0, "Locals"), "plain", "plain + 1").text("value")).isEqualTo("2");
    set(scope(0, "Locals"), "shared", "3");
    set(scope(0, "Free variables"), "outer", "4");
    set(local("t"), "a", "5");
    set(local("list"), "[0]", "6");
    set(local("hero"), "hp", "7");
    set(local("bytes"), "[0]", "8");
    assertThat(values(set(scope(0, "Globals"), "level", "[9]"))).containsEntry("[0]", "9");
    set(scope(0, "Globals"), "level", "level[0]");
    assertThat(finish()).isEqualTo("23456789");
  }

  @Test
  void refusesToSetWhatCannotBe() {
    debug("local bytes = blob(1)\nprint(1) // break\n");
    int bytes = local("bytes").number("variablesReference");
    assertThat(List.of("[0]", "[1]", "(class)"))
        .map(
            name ->
                wire.refusal(
                    "setVariable", "variablesReference", bytes, "name", name, "value", "256"))
        .containsExactly(
            "a blob holds integers from 0 to 255",
            "there is no '[1]' here",
            "(class) can't be changed");
  }

  @Test
  void showsTheArgumentsOfANativeFrame() {
    debug("function f(x) {\n  return x // break\n}\n[7].map(f)");
    assertThat(values(scope(1, "Locals"))).containsExactly(entry("[1]", "function f(x)"));
    assertThat(values(scope(1, "this"))).containsExactly(entry("[0]", "7"));
  }

  private Json set(Json parent, String name, String value) {
    int reference = parent.number("variablesReference");
    return wire.ask("setVariable", "variablesReference", reference, "name", name, "value", value);
  }
}
