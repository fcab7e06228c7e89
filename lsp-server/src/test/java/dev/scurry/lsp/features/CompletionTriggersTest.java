package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.completion.CompletionTriggers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTriggersTest {
  @ParameterizedTest
  @ValueSource(strings = {"a.$0", "::$0", "t[\"$0\"]", "dofile(\"lib/$0", "/** @$0 */"})
  void invites(String code) {
    assertThat(invitesCompletion(code)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x = 1.$0", "f(...$0", "// so.$0", "a ? b :$0", "f(\"a\"$0", "a /$0", "f(@$0"})
  void staysQuiet(String code) {
    assertThat(invitesCompletion(code)).isFalse();
  }

  private static boolean invitesCompletion(String code) {
    Fixture fixture = Fixture.of(code);
    return CompletionTriggers.invitesCompletion(fixture.document(), fixture.offset());
  }
}
