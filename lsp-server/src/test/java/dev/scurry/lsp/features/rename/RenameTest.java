package dev.scurry.lsp.features.rename;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.text.Edit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenameTest {
  /** Each § is renamed, and the last has the cursor. Each ¿ is asked about. Every `old` stays. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "local § = 1; print(§); { local old = 2; print(old) } t.old <- 1",
        "local §; f(function() : (§) { return function() : (§) { return § } })",
        "/** @param {integer} § old */ function f(§) { return § }",
        "function §() {} print(\"old\") // old\n//- /b.nut\n::§(); §(); this.§()",
        "t <- { § = 1 }; t[\"§\"]++; if (\"§\" in t) delete t.§; u <- { old = 2 }; u.old++",
        "class A { § = 0; function f() { § = this.§ } } class B { old = 0 } A().§; B().old",
        "class B extends A { function §() { base.§() } }\n//- /b.nut\nclass A { function §() {} } class C extends A {} function C::§() {}",
        "class A { function §() {} } class B { function §() {} } (x ? A() : B()).§()",
        "class § {}\n//- /b.nut\n/** @param {§[]|null} all old */ function f(all) { return §() }",
        "enum E { § } print(E.§); function f(x) { return x.old }",
        "const § = 1\n//- /b.nut\nprint(§)",
        "NS <- {}; NS.§ <- 1\n//- /b.nut\nfunction NS::f() { return § + ::NS.§ }",
        "this.a <- { m = { § = 1 } }\n//- /b.nut\nprint(a.m.§)",
        "function §() {} function f() { local fresh = 1 } t <- { fresh = 2 }",
        "function show(p) { print(p.§) } show({§=1}); show({§=2}); show({§=3}); show({§=4}); show({§=5})",
        "bonus <- { ¿ = 1 }; foreach (k, v in bonus) print(index[k]); index <- { § = 0 }",
        "Str <- { function §(s) {} }; function f(s) { Str.§(s.old()) }",
        "Str <- { function §(s) {} }; Host(Str); function f(s) { s.¿() }",
        "class Door { function §() {} function act(name) { this[name]() } } Door().act(\"¿\")",
        "function §() { return 4 } print(§()); print(AIBase.old())",
        "function use(d) { d.§() } class Door { function §() {} }",
        "function OnHit(e) { Log(e.¿) } class A { § = 1 }",
        "function use(d) { d.¿() } class Gate { function ¿() {} } class Door { function §() {} }",
        "function use(d) { d.§() } t <- { old = 1 }; class Door { function §() {} }",
        "function §() {} §(); Host(self, \"¿\", \"¿(1)\", \"old news\"); throw \"old()\"",
        "t <- { § = 1 }; print(t.§); if (typeof t == \"old\") dofile(\"old\")",
        "//- /a.nut\n@include \"b.nut\"\nprint(¿)\n//- /b.nut\nlocal § = 1"
      })
  void renames(String template) throws Refusal {
    Fixture before =
        Fixture.of(template.replaceFirst("§(?=[^§]*\\z)", "\\$0§").replaceAll("[§¿]", "old"));
    Fixture after = Fixture.of(template.replace("§", "fresh").replace("¿", "doubtful"));
    Map<Document, List<Change>> changes = Change.byDocument(rename(before, "fresh"));
    for (Document document : before.project().documents()) {
      List<Edit> edits =
          changes.getOrDefault(document, List.of()).stream()
              .map(
                  change ->
                      change.doubt() == null
                          ? change.edit()
                          : new Edit(change.edit().span(), "doubtful"))
              .toList();
      assertThat(Fixture.apply(document, edits))
          .isEqualTo(after.document(before.pathOf(document)).text());
    }
  }

  @Test
  void reachesAKeyThatALoopCopies() throws Refusal {
    Fixture fixture =
        Fixture.of(
            """
            class Box { $0width = 1
              constructor(given) { foreach (k, v in given) this[k] = v } }
            print(Box({ width = 5 }).width)""");
    assertThat(rename(fixture, "breadth")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { function $0onOpen() {} function fire(e) { this[\"on\" + e]() } }",
        "sizes <- { $0integer = 8 }; print(sizes[typeof 1])",
        "Spawn({ $0origin = 1 })",
        "function $0OnSpawn() { Log(1) }"
      })
  void asksWhereNoEditWouldHelp(String code) throws Refusal {
    assertThat(rename(Fixture.of(code), "fresh"))
        .isNotEmpty()
        .allMatch(change -> change.doubt() != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          local a$0                                                   | 1x    | not a valid name
          local a$0                                                   | class | keyword
          class A { function f$0() {} }                               | _get  | meaning of its own
          local a$0, b                                                | b     | already in use
          local a$0; { local b; print(a) }                            | b     | would hide
          local a$0; Host(a)                                          | Host  | already in use
          function f$0() {} function g(p) { f() }                     | p     | would hide
          function f$0() {} function g() {}                           | g     | already in use
          function f$0() {}                                           | print | already in use
          function f$0() {} class A { x = 1; function g() { f() } }   | x     | would hide
          class A { a$0 = 1 } class B extends A { b = 2 }             | b     | already in use
          t <- { a$0 = 1, b = 2 }                                     | b     | already in use
          pri$0nt(1)                                                  | x     | built in
          class A { function _tostring$0() {} }                       | x     | built in
          EntFire$0()                                                 | x     | not known
          const L = 5; t <- { top$0 = 1, function f() { return top } } | L | already in use
          const L$0 = 5; function f() { return size }                 | size  | already in use
          local a = 1$0                                               | x     | no name here
          """)
  void refuses(String code, String newName, String reason) {
    assertThatThrownBy(() -> rename(Fixture.of(code), newName)).hasMessageContaining(reason);
  }

  @Test
  void refusesWhatTheHostOwns() {
    assertThatThrownBy(
            () -> rename(Fixture.of("Spawn$0()\n//- /host.d.nut\nfunction Spawn();"), "x"))
        .hasMessageContaining("host.d.nut");
    assertThatThrownBy(
            () -> rename(Fixture.of("//- /axe.nut\nthis.axe$0 <- this.inherit(\"w\", {})"), "x"))
        .hasMessageContaining("name of its file");
    String game = "\n//- /game.d.nut\n/** @callback */\nfunction OnSpawn();";
    assertThatThrownBy(() -> rename(Fixture.of("function OnSpawn$0() {}" + game), "x"))
        .hasMessageContaining("the game calls it");
    assertThatThrownBy(() -> rename(Fixture.of("function f$0() {}" + game), "OnSpawn"))
        .hasMessageContaining("already in use");
  }

  @Test
  void knowsWhatAPlatformDoesWithNames() throws Refusal {
    String tf2 = "\n//- /scurry.json\n{\"platform\": \"tf2\"}";
    Fixture think =
        Fixture.of(
            "function $0player() {}\nAddThinkToEnt(self, \"player\")\nEntities.FindByClassname(null, \"player\")"
                + tf2);
    assertThat(rename(think, "fresh")).hasSize(2).allMatch(change -> change.doubt() == null);

    String events = "::Events <- { function $0OnGameEvent_%s(params) {} }" + tf2;
    assertThatThrownBy(() -> rename(Fixture.of(events.formatted("player_spawn")), "x"))
        .hasMessageContaining("the game calls it");
    assertThat(rename(Fixture.of(events.formatted("of_a_mod")), "x"))
        .singleElement()
        .matches(change -> change.doubt() != null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local t = { $0start = 1 }; Trace(t); print(t.start)",
        "local t = {}; t.$0start <- 1; Game.Trace(t); print(t.start)",
        "t <- { rays = [{ $0start = 1 }] }; Trace(t); print(t.rays[0].start)",
        "local t = { $0start = 1 }; local u = t; Trace(u); print(t.start)",
        "class $0Options {} Trace(1)"
      })
  void asksAboutWhatTheHostMayRead(String text) throws Refusal {
    assertThat(rename(Fixture.of(text), "x")).isNotEmpty().allMatch(each -> each.doubt() != null);
  }

  @Test
  void doesNotAskAboutATableThatStaysInTheScripts() throws Refusal {
    Fixture fixture =
        Fixture.of("function f(t) {} local t = { $0start = 1 }; f(t); print(t); Trace(t.start)");
    assertThat(rename(fixture, "x")).hasSize(2).allMatch(change -> change.doubt() == null);
  }

  @Test
  void refusesAClassThatTheGameFindsByName() {
    Fixture fixture =
        Fixture.of(
            "class $0UserConfig {} print(UserConfig)\n//- /scurry.json\n{\"platform\": \"attract-mode\"}");
    assertThatThrownBy(() -> rename(fixture, "x")).hasMessageContaining("the game calls it");
  }

  @Test
  void refusesAnOverrideInAScriptOfTheGames() {
    Fixture fixture =
        Fixture.of(
            """
            this.main <- ::inherit("scripts/skills/skill", { function $0onTurnStart() {} })
            //- /scurry.json
            { "platform": "battle-brothers" }
            """);
    assertThatThrownBy(() -> rename(fixture, "x")).hasMessageMatching(".*the (game|host).*");
  }

  @Test
  void stopsAtAnUnreadFileOnlyIfItHoldsTheName(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("a.nut"), "function open() {} function shut() {}");
    Files.writeString(folder.resolve("big.nut"), "open()\n" + " ".repeat(11 << 20));
    Project project = Selection.read(List.of(folder)).get(0).project();
    Document document = project.documents().get(0);
    assertThatThrownBy(() -> Rename.to("x", List.of(), project, document, 10))
        .hasMessageContaining("big.nut may use it");
    assertThat(Rename.to("x", List.of(), project, document, 30)).hasSize(1);
  }

  @Test
  void refusesWhereTheEditorMayCountColumnsDifferently(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.nut"), "function f() {}");
    Files.writeString(folder.resolve("b.nut"), "print(\"中文\"); f()", Charset.forName("GBK"));
    Project project = Selection.read(List.of(folder)).get(0).project();
    assertThatThrownBy(
            () ->
                Rename.to(
                    "g", List.of(), project, project.documents().get(0), "function ".length()))
        .hasMessageContaining("legacy encoding");
  }

  @Test
  void preparesWithTheNameInsideItsQuotes() throws Refusal {
    Fixture fixture = Fixture.of("t <- { key = 1 }\nt[\"ke$0y\"]");
    assertThat(
            fixture.show(
                fixture.document(),
                Rename.prepare(fixture.project(), fixture.document(), fixture.offset())))
        .isEqualTo("t[\"«key»\"]");
  }

  private static List<Change> rename(Fixture fixture, String name) throws Refusal {
    return Rename.to(name, List.of(), fixture.project(), fixture.document(), fixture.offset());
  }
}
