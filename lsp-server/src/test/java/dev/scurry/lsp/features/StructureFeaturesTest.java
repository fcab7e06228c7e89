package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The features that need only the syntax tree. */
class StructureFeaturesTest {
  @Test
  void outlinesEveryFormOfDeclaration() {
    assertThat(
            outline(
                """
                const MAX = 1
                enum Color { red }
                class A.B { hp = 1; constructor(x) { local hidden; local function inner() {} } }
                function A::B::move(dx, ...) { t.slot <- 1 }
                ::NS <- { "json": 1, run = @(a) a }
                NS.C <- class { static made = 0 }
                local callback = function() {}
                this.sword <- this.inherit("weapon", { m = {}, function create() {} })
                """))
        .containsExactly(
            "CONSTANT MAX",
            "ENUM Color",
            "ENUM_MEMBER Color.red",
            "CLASS A.B in A",
            "FIELD B.hp",
            "CONSTRUCTOR B.constructor (x)",
            "FUNCTION constructor.inner ()",
            "METHOD B.move (dx, ...) in B",
            "TABLE NS",
            "FIELD NS.json",
            "METHOD NS.run (a)",
            "CLASS NS.C in NS",
            "FIELD C.made",
            "FUNCTION callback ()",
            "TABLE sword",
            "TABLE sword.m",
            "METHOD sword.create ()");
  }

  @Test
  void outlinesWhatFollowsHalfTypedCode() {
    assertThat(outline("function a() {\n  print(\n}\nfunction \nfunction b() {}"))
        .contains("FUNCTION a ()", "FUNCTION b ()");
  }

  @Test
  void ranksWorkspaceSymbolsByHowWellTheyMatch() {
    String code =
        "function remove() {} function makeOverview() {}\n//- /b.nut\nclass Player { function moveTo() {} function move() {} }";
    assertThat(search(code, "move")).containsExactly("move", "moveTo", "remove", "makeOverview");
    assertThat(search(code, "pl::mvt")).containsExactly("moveTo");
  }

  @Test
  void foldsBracketsCommentsAndRegions() {
    Fixture fixture =
        Fixture.of(
            """
            // one
            // two
            function f()
            {
              switch (x) {
                case 1:
                  a()
              }
            }
            //#region data
            /*
             */
            t <- [
              1
            ]
            //#endregion
            """);
    assertThat(Folding.of(fixture.document(), 100))
        .extracting(fold -> fold.firstLine() + "-" + fold.lastLine() + " " + fold.content())
        .containsExactly(
            "0-1 COMMENT",
            "2-7 CODE",
            "4-6 CODE",
            "5-6 CODE",
            "9-15 REGION",
            "10-11 COMMENT",
            "12-13 CODE");
    assertThat(Folding.of(fixture.document(), 2))
        .extracting(Folding.Fold::firstLine)
        .containsExactly(2, 9);
  }

  @Test
  void growsASelectionAlongAChain() {
    Fixture fixture = Fixture.of("x = f(1, a.b$0c().d) ");
    assertThat(SelectionRanges.at(fixture.document(), fixture.offset()))
        .extracting(span -> fixture.document().text().substring(span.start(), span.end()))
        .containsExactly(
            "x = f(1, a.bc().d) ",
            "x = f(1, a.bc().d)",
            "f(1, a.bc().d)",
            "(1, a.bc().d)",
            "1, a.bc().d",
            "a.bc().d",
            "a.bc()",
            "a.bc",
            "bc");
  }

  @Test
  void linksThePathsOfLoaders() {
    Fixture fixture =
        Fixture.of(
            """
            dofile("lib/a.nut")
            fe.do_nut(fe.script_dir + "lib/a.nut")
            Game.load("lib/a")
            print("lib/a.nut"); dofile("missing.nut")
            @include "lib/a.nut"
            //- /lib/a.nut
            //- /scurry.json
            {"loaders": ["Game.load"]}
            """);
    assertThat(DocumentLinks.of(fixture.project(), fixture.document()))
        .allMatch(link -> link.target() == fixture.document("lib/a.nut"))
        .extracting(link -> fixture.show(fixture.document(), link.span()))
        .containsExactly(
            "dofile(\"«lib/a.nut»\")",
            "fe.do_nut(fe.script_dir + \"«lib/a.nut»\")",
            "Game.load(\"«lib/a»\")",
            "@include \"«lib/a.nut»\"");
  }

  @Test
  void showsInlineValuesOfLiveVariablesUpToTheStop() {
    Fixture fixture =
        Fixture.of(
            """
            local outer = 1
            function f(p) {
              { local gone = p }
              local a = p + p, g = @(q) q
            $0  print(a + outer)
              print(p)
            }
            """);
    Span all = new Span(0, fixture.document().text().length());
    assertThat(InlineValues.in(fixture.document(), all, fixture.offset()))
        .extracting(
            lookup -> fixture.document().lines().line(lookup.span().start()) + lookup.name())
        .containsExactly("1p", "2p", "3a", "3p", "3g", "4a", "4outer");
  }

  @Test
  void offersCuresBeforeSilencers() {
    Fixture fixture = Fixture.of("local far\n  if (a $0= 1) {}");
    assertThat(CodeActions.in(fixture.project(), fixture.document(), Span.at(fixture.offset())))
        .extracting(action -> Fixture.apply(fixture.document(), action.fix().edits()))
        .containsExactly(
            "local far\n  if (a == 1) {}",
            "local far\n  if ((a = 1)) {}",
            "local far\n  // scurry-ignore: assignment-in-condition\n  if (a = 1) {}");
  }

  private static List<String> outline(String text) {
    return Outline.flat(Fixture.of(text).document()).stream()
        .map(
            symbol ->
                "%s %s%s %s"
                    .formatted(
                        symbol.isTable() ? "TABLE" : symbol.kind(),
                        symbol.container().isEmpty() ? "" : symbol.container() + ".",
                        symbol.name(),
                        symbol.detail())
                    .strip())
        .toList();
  }

  private static List<String> search(String text, String query) {
    return WorkspaceSymbols.matching(List.of(Fixture.of(text).project()), query).stream()
        .map(match -> match.symbol().name())
        .toList();
  }
}
