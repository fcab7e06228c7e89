package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.features.completion.Completion.Item;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionTest {
  @Test
  void offersOwnThenInheritedThenBuiltInMembers() {
    assertThat(completions("class A { hp = 1 }  class B extends A { mp = 1 }  B().$0"))
        .startsWith("mp", "hp")
        .contains("getclass");
  }

  @Test
  void offersSlotsThatAreAddedLater() {
    assertThat(
            completions("local t = { a = 1 }; t.b <- 2; t[\"c\"] <- 3; t.rawset(\"d\", 4); t.$0"))
        .contains("a", "b", "c", "d");
    assertThat(completions("T <- { function init() { this.a <- 1; b <- 2 } }\nT.$0").subList(0, 3))
        .containsExactlyInAnyOrder("init", "a", "b");
    assertThat(completions("function fill(t) { t.a <- 1 }\nT <- {}\nfill(T)\nT.$0"))
        .startsWith("a");
    assertThat(completions("T <- {}\nlocal alias = T\nalias.a <- 1\nT.$0")).startsWith("a");
  }

  @Test
  void offersANamespaceThatSeveralFilesBuild() {
    String files =
        """
        NS.$0
        //- /a.nut
        if (!("NS" in getroottable())) ::NS <- { a = 1 }
        function NS::f() {}
        //- /b.nut
        if (!("NS" in getroottable())) ::NS <- {}
        class NS.B {}
        """;
    assertThat(completions(files).subList(0, 3)).containsExactlyInAnyOrder("a", "f", "B");
  }

  @Test
  void offersWhatScriptsAddToTheHostsTables() {
    assertThat(items("::Const.Perks.$0\n//- /b.nut\n::Const.Perks.Quick <- 1").get(0))
        .matches(item -> item.label().equals("Quick") && !item.isGuess());
  }

  @Test
  void worksInHalfTypedCode() {
    String start = "class A { hp = 1 }\nfunction f() {\n  local a = A()\n  ";
    for (String rest :
        List.of("a.$0\n}", "a.$0", "g(a.$0\n}", "if (a.h$0\n}", "a.$0\n  local b\n}", "a.$0.x }")) {
      assertThat(completions(start + rest)).as(rest).startsWith("hp");
    }
    assertThat(completions("local t = { a = 1 }\nt.$0\nnext <- 1")).doesNotContain("next");
  }

  @Test
  void replacesTheTypedPartOfTheWord() {
    Item item = items("local t = { abc = 1 }; t.ab$0").get(0);
    assertThat(item.span().end() - item.span().start()).isEqualTo(2);
  }

  @Test
  void offersTheScopeFromTheInsideOut() {
    assertThat(completions("g <- 1\nlocal a\nclass A { m = 1; function f(p) { local b; $0 } }"))
        .containsSubsequence("b", "p", "a", "m", "g", "print", "while");
    assertThat(completions("function f() { local inner }\n$0")).doesNotContain("inner");
    assertThat(completions("function f(p) {\n  local a = 1\n  $0")).contains("a", "p");
  }

  @Test
  void offersGlobalsAfterTwoColons() {
    assertThat(completions("local a; ::$0\n//- /b.nut\nfunction g() {}"))
        .contains("g", "print")
        .doesNotContain("a", "while", "__array", "array_");
  }

  @Test
  void offersWhatTheDialectHas() {
    assertThat(labels(Fixture.in("2.2", "$0"))).contains("delegate").doesNotContain("base");
    assertThat(labels(Fixture.in("2.2", "[].$0"))).contains("append").doesNotContain("map");
    assertThat(completions("[].$0")).contains("map");
  }

  @Test
  void offersSnippetsWhereAStatementStarts() {
    assertThat(items("fore$0"))
        .anyMatch(item -> item.isSnippet() && item.label().equals("foreach"));
    assertThat(items("x = fore$0")).noneMatch(Item::isSnippet);
  }

  @Test
  void offersOverridesInAClassBody() {
    assertThat(completions("class A { function f() {} }\nclass B extends A {\n  x = 1\n  $0\n}"))
        .containsExactly("f", "function", "constructor", "static");
  }

  @Test
  void offersKeysInAnIndex() {
    assertThat(completions("local t = { [\"a b\"] = 1, c = 2 }; t[\"$0\"]"))
        .containsExactly("a b", "c");
    assertThat(completions("local t = { a = 1 }; t.$0")).doesNotContain("a b");
  }

  @Test
  void offersScriptsToALoader() {
    String lib = "\n//- /lib/tools.nut\n";
    assertThat(completions("dofile(\"$0\")" + lib)).containsExactly("lib/");
    assertThat(completions("dofile(\"lib/$0\")" + lib)).containsExactly("tools.nut");
    assertThat(completions("IncludeScript(\"lib/$0\")" + lib)).containsExactly("tools");
    assertThat(completions("@include \"lib/$0\"" + lib)).containsExactly("tools.nut");
  }

  @Test
  void offersTagsAndTypesInDocComments() {
    assertThat(completions("/** @$0 */\nfunction f() {}")).contains("param", "returns");
    assertThat(completions("class Gun {}\n/** @param {$0} x */\nfunction f(x) {}"))
        .contains("integer", "Gun");
  }

  @Test
  void staysQuietWhereNothingFits() {
    for (String text :
        List.of("// a.$0", "print(\"a.$0\")", "function f(a$0) {}", "x = 1.$0", "a /$0")) {
      assertThat(completions(text)).as(text).isEmpty();
    }
  }

  @Test
  void guessesFromReceiversOfTheSameName() {
    List<Item> items = items("function f(player) { player.$0 }\n//- /b.nut\nplayer.GetHealth()");
    assertThat(items.get(0)).matches(item -> item.label().equals("GetHealth") && item.isGuess());
  }

  @Test
  void guessesFromTheMembersUsedOnTheReceiver() {
    assertThat(completions("class Gun { ammo = 1; heat = 0 }\nfunction f(x) { x.ammo--; x.$0 }"))
        .startsWith("ammo", "heat");
  }

  @Test
  void doesNotGuessAboutAKnownValue() {
    assertThat(items("class A {}\nfunction f(a) { a.other }\nlocal a = A(); a.$0"))
        .noneMatch(Item::isGuess);
  }

  @Test
  void doesNotGuessAboutAnInstanceInAnArray() {
    assertThat(
            items(
                "class Car { speed = 0 }\nlocal cars = []\ncars.append(Car())\nhost(cars)\nforeach (car in cars) car.$0"))
        .noneMatch(Item::isGuess)
        .extracting(Item::label)
        .startsWith("speed")
        .doesNotContain("append", "find", "tofloat");
  }

  @Test
  void offersWhatAStubLacks() {
    assertThat(
            completions(
                "Rail.Remove(1); Rail.$0\n//- /stubs.nut\nclass Rail { function Build(t) {} }"))
        .contains("Build", "Remove");
  }

  @Test
  void putsFirstWhatTheCodeNearbyUses() {
    String type = "class A { a = 1; b = 1; c = 1; d = 1 }\n";
    assertThat(completions(type + "function f() { local x = A(); x.c++; x.$0 }")).startsWith("c");
    assertThat(
            completions(
                type
                    + "local x = A()\nx.b++; x.b++; x.b++; damage(amount, x.d)\nx.c++; damage(amount, x.$0)"))
        .startsWith("d");
  }

  @Test
  void showsAGuessThatIsCalledAsAMethod() {
    assertThat(items("T <- { hit = 1 }\nfunction f(x) { x.hit(); x.$0 }").get(0).kind())
        .isEqualTo(Completion.ItemKind.METHOD);
  }

  @Test
  void offersTheGlobalsThatTheProjectUsesByTheirUse() {
    String other =
        "\n//- /other.nut\nlocal NetPrice = NetPrint(NetProps.Get(), ::NetProps, NetPrice)\n//- /scurry.json\n{\"platform\": \"none\"}";
    assertThat(completions("NetPr$0" + other))
        .containsSubsequence("NetProps", "NetPrint")
        .doesNotContain("NetPr", "NetPrice");
  }

  @Test
  void offersTheKeysOfATableThatTheGameDeclaresAndAScriptMakes() {
    String l4d2 = "\n//- /scurry.json\n{\"platform\": \"l4d2\"}";
    assertThat(completions("DirectorOptions <- { Common$0 }" + l4d2)).contains("CommonLimit");
    assertThat(completions("SessionOptions.Common$0" + l4d2)).contains("CommonLimit");
  }

  @Test
  void offersNothingWhereANameIsDeclared() {
    for (String text :
        List.of(
            "class Foo$0",
            "class $0",
            "N <- { Floor = 1 }\nclass N.Foo$0 {}",
            "function fl$0",
            "local f$0",
            "fl$0 <- 1",
            "enum E { fl$0 }",
            "class A { function fl$0() {} }",
            "foreach (fl$0 in x) {}")) {
      assertThat(completions(text)).as(text).isEmpty();
    }
    assertThat(completions("class Base {}\nclass Foo extends Ba$0")).contains("Base");
  }

  @Test
  void showsParametersAndOwnersBesideTheLabels() {
    assertThat(items("class A { function f(x, ...) {} }\nclass B extends A { hp = 1 }\nB().$0"))
        .extracting(Item::aside)
        .startsWith(new Completion.Aside("", ""), new Completion.Aside("(x, ...)", "A"));
  }

  @Test
  void describesAnItem() {
    Item item =
        items("class A {\n /** Hurts. @deprecated */\n function hit(n) {} }\nA().$0").get(0);
    assertThat(item.isDeprecated()).isTrue();
    assertThat(item.description().get())
        .isEqualTo(new Description("function A.hit(n)", "Deprecated.\n\nHurts."));
  }

  private static List<Item> items(String text) {
    return items(Fixture.of(text));
  }

  private static List<Item> items(Fixture fixture) {
    return Completion.at(fixture.project(), fixture.document(), fixture.offset()).items();
  }

  private static List<String> labels(Fixture fixture) {
    return items(fixture).stream().map(Item::label).toList();
  }

  private static List<String> completions(String text) {
    return labels(Fixture.of(text));
  }
}
