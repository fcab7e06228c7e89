package dev.scurry.lsp.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.features.Hover;
import dev.scurry.lsp.features.SignatureHelp;
import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.SyntaxTree;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Inference and the features on it answer for any text, with places that lie in that text. */
class BrokenCodeTest {
  private static final Fixture PROGRAM =
      Fixture.of(
          """
          enum E { A, B = 2 } const C = 1
          /** @param {A[]|null} x @returns {N.B} @deprecated */
          function make(x, y = [1], ...) { return N.B(x) }
          class A </ a = 1 /> {
            items = []; static n = 0; ["k"] = null
            constructor(v) { this.k = v; items.append({ w = v }) }
            function _get(k) { foreach (i, v in items) yield v.w }
          }
          ::N <- { m = {}, "j": @(a) a, function f() { z <- this; return m.setdelegate(N) } }
          class N.B extends A { function g(p) { if (p instanceof A && "k" in p) base.g(p["k"]) } }
          function N::B::h() { switch (typeof vargv) { case "array": return rawcall(f, this) } }
          local o = inherit("main", { m = { q = 1 } }), f = function[o]() { m.q++ }.bindenv(o)
          try { make(1).g(E.A) { k = C }; N.rawset("r", dofile("main")) } catch (e) { delete N.m }
          local d = delegate N : {}, w = function() : (d) { parent.f() }
          """);

  private static final List<String> PIECES =
      List.of(
          "||||.|.|::|(|)|[|]|{|}|\"|,|\n|<-|=|this|function |class |local |/*|@|in ".split("\\|"));

  @Property(seed = "1", tries = 60)
  void everyPlaceOfAnEditedFileGetsAnAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(PROGRAM.document().text());
    for (int i = random.nextInt(12); i > 0; i--) {
      int start = random.nextInt(text.length());
      text.replace(start, start + random.nextInt(6), PIECES.get(random.nextInt(PIECES.size())));
    }
    text.setLength(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
    askAround(text.toString(), random, 40);
  }

  @Test
  void theDeepestCodeThatParsesFitsTheStack() {
    for (String level :
        List.of("(%s)", "[%s]", "f(%s)", "{ a = %s }.a", "@() %s", "-%s + 1", "a = %s")) {
      String text = "x";
      for (String deeper = text;
          isShallow(deeper);
          deeper = level.formatted(text).replace("--", "- -")) {
        text = deeper;
      }
      askAround("local v = " + text + "\nv.x", new Random(1), 10);
    }
  }

  private static boolean isShallow(String expression) {
    return SyntaxTree.parse("local v = " + expression, Dialect.NEWEST).errors().isEmpty()
        && expression.length() < 5_000;
  }

  private static void askAround(String text, Random random, int places) {
    Document document = PROGRAM.document().withText(text);
    Project project = PROGRAM.project().with(document);
    Span whole = new Span(0, text.length());
    assertThat(Checker.check(project, document)).allMatch(found -> whole.contains(found.span()));
    for (int i = 0; i < places; i++) {
      int offset = i == 0 ? text.length() : i == 1 ? 0 : random.nextInt(text.length() + 1);
      for (Completion.Item item : Completion.at(project, document, offset).items()) {
        assertThat(item.span().end()).isEqualTo(offset);
        if (random.nextInt(20) == 0) {
          assertThat(item.description().get()).isNotNull();
        }
      }
      assertThat(Hover.at(project, document, offset).stream())
          .allMatch(hover -> hover.span().touches(Span.at(offset)));
      assertThat(SignatureHelp.at(project, document, offset).stream())
          .noneMatch(help -> help.overloads().isEmpty());
    }
  }
}
