package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.names.References;
import dev.scurry.lsp.features.rename.Refusal;
import dev.scurry.lsp.features.rename.Rename;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A string that names a function is a use of it, whichever of the two the cursor is on. */
class NamedFunctionTest {
  private static final String GAME =
      """

      //- /game.d.nut
      /** @param {string<function>} name */
      function Think(name);
      function Say(text);
      """;

  @ParameterizedTest
  @ValueSource(strings = {"Think(\"ti$0ck\")", "Say(\"ti$0ck(1)\")", "Say(\"It is [!tick$0]\")"})
  void leadsToTheFunction(String use) throws Refusal {
    Fixture at = Fixture.of(use + "\n//- /b.nut\nfunction tick(n) {}" + GAME);
    assertThat(GoToDefinition.at(at.project(), at.document(), at.offset()))
        .extracting(target -> at.show(target.document(), target.name()))
        .containsExactly("b.nut: function «tick»(n) {}");
    assertThat(
            Hover.at(at.project(), at.document(), at.offset()).orElseThrow().description().code())
        .contains("tick(n");
    assertThat(References.inProjects(List.of(), at.project(), at.document(), at.offset()))
        .hasSize(2);
    Span name = Rename.prepare(at.project(), at.document(), at.offset());
    assertThat(at.show(at.document(), name)).contains("«tick»");
    assertThat(Rename.to("tock", List.of(), at.project(), at.document(), at.offset())).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Say(\"ti$0ck\")", "Think(\"a ti$0ck\")", "Think(\"$0\")"})
  void takesNoOtherTextForAName(String use) {
    Fixture at = Fixture.of("function tick() {}\n" + use + GAME);
    assertThat(GoToDefinition.at(at.project(), at.document(), at.offset())).isEmpty();
  }

  @Test
  void renamesFromAStringOnlyIfItCanMeanOneFunction() {
    Fixture at =
        Fixture.of("A <- { function tick() {} }; function tick() {} Think(\"ti$0ck\")" + GAME);
    assertThat(GoToDefinition.at(at.project(), at.document(), at.offset())).hasSize(2);
    assertThatThrownBy(() -> Rename.prepare(at.project(), at.document(), at.offset()))
        .isInstanceOf(Refusal.class);
  }
}
