package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecorationTest {
  private static final InlayHints.Choice USUAL =
      new InlayHints.Choice(InlayHints.Arguments.LITERALS, true);

  @Test
  void coloursNamesByWhatTheyMean() {
    Fixture fixture =
        Fixture.of(
            """
            function f(p) { print(E.a + MAX + A.made + NS.old(p) + host.x + Host()) }
            //- /other.nut
            enum E { a }
            const MAX = 1
            class A { static made = 0 }
            NS <- {
              /** @deprecated */
              function old(x) {}
            }
            """);
    String text = fixture.document().text();
    assertThat(SemanticTokens.in(fixture.project(), fixture.document(), whole(fixture.document())))
        .extracting(
            token ->
                text.substring(token.span().start(), token.span().end())
                    + " "
                    + token.role()
                    + token.traits())
        .containsExactly(
            "f FUNCTION[DECLARATION]",
            "p PARAMETER[DECLARATION]",
            "print FUNCTION[DEFAULT_LIBRARY]",
            "E ENUM[]",
            "a ENUM_MEMBER[READONLY]",
            "MAX VARIABLE[READONLY]",
            "A CLASS[]",
            "made PROPERTY[STATIC]",
            "NS NAMESPACE[]",
            "old METHOD[DEPRECATED]",
            "p PARAMETER[]",
            "x PROPERTY[]",
            "Host FUNCTION[]");
  }

  @Test
  void namesLiteralArguments() {
    assertThat(hinted("function move(x, y, ...) {} move(-1, y, 3); print(1); Host(2)"))
        .isEqualTo("function move(x, y, ...) {} move(«x:»-1, y, 3); print(1); Host(2)");
  }

  @Test
  void givesNoNameThatIsOnlyANumber() {
    assertThat(hinted("function f(arg1, size) {} f(1, 2)")).endsWith("f(1, «size:»2)");
  }

  @Test
  void showsTypesThatTheCodeDoesNot() {
    assertThat(
            hinted(
                "class A {} local a = A(), b = a, n = 1, h = Host(); foreach (i, s in [\"x\"]) {}"))
        .isEqualTo(
            "class A {} local a = A(), b«: A» = a, n = 1, h = Host(); foreach (i«: integer», s«: string» in [\"x\"]) {}");
  }

  @Test
  void staysWithinTheRangeAskedFor() {
    Fixture fixture = Fixture.of("function f(x) {}\nf(1)\n$0f(2)");
    Span lastLine = new Span(fixture.offset(), fixture.document().text().length());
    assertThat(InlayHints.in(fixture.project(), fixture.document(), lastLine, USUAL)).hasSize(1);
    assertThat(SemanticTokens.in(fixture.project(), fixture.document(), lastLine)).hasSize(1);
  }

  private static String hinted(String text) {
    Fixture fixture = Fixture.of(text);
    List<Edit> labels =
        InlayHints.in(fixture.project(), fixture.document(), whole(fixture.document()), USUAL)
            .stream()
            .map(hint -> Edit.insert(hint.offset(), "«" + hint.label() + "»"))
            .toList();
    return Fixture.apply(fixture.document(), labels);
  }

  private static Span whole(Document document) {
    return new Span(0, document.text().length());
  }
}
