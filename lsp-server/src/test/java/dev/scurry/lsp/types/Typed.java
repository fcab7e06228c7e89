package dev.scurry.lsp.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Node;

/** Asks inference about the expression that ends at {@code $0}. */
final class Typed {
  static final String A = "class A { hp = 1; function me() { return this } }\n";

  private Typed() {}

  static void assertType(String text, String expected) {
    assertThat(answer(text, Semantics::of, Semantics::label)).as(brief(text)).isEqualTo(expected);
  }

  /** As a check sees it: the type if it is complete, and else {@code partial}. */
  static void assertSure(String text, String expected) {
    String label =
        answer(
            text,
            Semantics::cautious,
            (semantics, type) ->
                type.isComplete() || type.isSurelyNull() ? semantics.label(type) : "partial");
    assertThat(label).as(brief(text)).isEqualTo(expected);
  }

  static void assertAbsence(String text, Absence expected) {
    Fixture fixture = Fixture.of(text);
    Node name = fixture.document().tree().tokenAt(fixture.offset() - 1);
    assertThat(Semantics.cautious(fixture.project()).absenceOf(fixture.document(), name))
        .as(text)
        .isEqualTo(expected);
  }

  private static String answer(
      String text,
      java.util.function.Function<Project, Semantics> mode,
      java.util.function.BiFunction<Semantics, Type, String> describe) {
    Fixture fixture = Fixture.of(text);
    assertThat(fixture.document().tree().errors()).as(brief(text)).isEmpty();
    Node token = fixture.document().tree().tokenAt(fixture.offset() - 1);
    Semantics semantics = mode.apply(fixture.project());
    return describe.apply(
        semantics,
        semantics.typeOf(fixture.document(), token.kind().isExpression() ? token : token.parent()));
  }

  private static String brief(String text) {
    return text.substring(0, Math.min(text.length(), 240));
  }
}
