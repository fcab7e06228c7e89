package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Edit;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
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
  /** Each § is the name to rename, and the last has the cursor. Every other `old` must stay. */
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
        "function §() {} function f() { local fresh = 1 } t <- { fresh = 2 }"
      })
  void renames(String template) throws Rename.Refusal {
    Fixture before =
        Fixture.of(template.replaceFirst("§(?=[^§]*\\z)", "\\$0§").replace("§", "old"));
    Fixture after = Fixture.of(template.replace("§", "fresh"));
    Map<Document, List<Edit>> edits = rename(before, "fresh");
    for (Document document : before.project().documents()) {
      assertThat(Fixture.apply(document, edits.getOrDefault(document, List.of())))
          .isEqualTo(after.document(before.pathOf(document)).text());
    }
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
          class A { hp$0 = 1 } function OnHit(e) { e.hp = 0 }         | x     | unknown type is used with that name (main.nut, line 1)
          function Think$0() {} AddThinkToEnt(self, "Think")          | x     | as a string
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
  }

  @Test
  void refusesWhereTheEditorMayCountColumnsDifferently(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.nut"), "function f() {}");
    Files.writeString(folder.resolve("b.nut"), "print(\"中文\"); f()", Charset.forName("GBK"));
    Project project = Selection.read(List.of(folder)).get(0).project();
    assertThatThrownBy(
            () -> Rename.to("g", project, project.documents().get(0), "function ".length()))
        .hasMessageContaining("legacy encoding");
  }

  @Test
  void preparesWithTheNameInsideItsQuotes() throws Rename.Refusal {
    Fixture fixture = Fixture.of("t <- { key = 1 }\nt[\"ke$0y\"]");
    assertThat(
            fixture.show(
                fixture.document(),
                Rename.prepare(fixture.project(), fixture.document(), fixture.offset())))
        .isEqualTo("t[\"«key»\"]");
  }

  private static Map<Document, List<Edit>> rename(Fixture fixture, String name)
      throws Rename.Refusal {
    return Rename.to(name, fixture.project(), fixture.document(), fixture.offset());
  }
}
