package dev.scurry.stdlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.binding.Script;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.syntax.traits.BuiltInChoice;
import dev.scurry.syntax.traits.Syntax;
import dev.scurry.syntax.traits.Trait;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariedDialectTest {
  @TempDir Path folder;

  @Test
  void equalDialectsAreOneObjectAndCanBeSpelt() {
    Dialect varied = Dialect.V3_0.with(Behaviour.INT32, true).with(Syntax.BARE_ELSE, false);
    assertThat(varied).hasToString("3.0 -bare-else +int32");
    assertThat(Dialect.fromString("3.0 +int32 -bare-else")).isSameAs(varied);
    assertThat(varied.with(Behaviour.INT32, false).with(Syntax.BARE_ELSE, true))
        .isSameAs(Dialect.V3_0);
    assertThat(Dialect.fromString("3.0 +wings")).isNull();
  }

  @Test
  void everyTraitIsDocumented() throws IOException {
    String page = Files.readString(Sandbox.TESTDATA.resolveSibling("docs/traits.md"));
    assertThat(Trait.all()).allMatch(trait -> page.contains("| `" + trait.label() + "` |"));
  }

  @Test
  void aChoiceAddsAndRemovesBuiltIns() {
    BuiltInChoice choice =
        new BuiltInChoice(
            Set.of("blob", "io", "system"),
            Set.of("clock", "table.keys", "array.reduce", "table.kyes"),
            Set.of("format", "array.top"));
    try (Sandbox sandbox = new Sandbox(Dialect.V2_2.with(choice), folder)) {
      String names =
          "local s = \"\"\nforeach (n in [\"clock\", \"time\", \"format\", \"split\", \"blob\", \"stream\"]) if (n in this) s += n + \" \"\n";
      assertThat(sandbox.run(names + "return s + {a = 1}.keys()[0]")).hasToString("clock split a");
      assertThatThrownBy(() -> sandbox.run("[1].top()")).hasMessageContaining("'top' does not");
      assertThat(sandbox.library.unknownNames()).containsExactly("table.kyes");
      assertThat(sandbox.library.whole().get(SqString.of("startswith"))).isNotNull();
      assertThat(sandbox.library.whole().get(SqString.of("format"))).isNotNull();
      assertThat(sandbox.run("return \"stream\" in this")).isEqualTo(false);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.2 +int32 +float64", "3.0 +int32 +float64"})
  void theNewestSyntaxTakesTheNumbersOfAnyVm(String dialect) {
    SourceText source =
        SourceText.of(
            "local n = 0xFFFFFFFF; return (@(...) n + \" \" + (0.1 + 0.2 == 0.3) + vargv.len())(1, 2)");
    try (Sandbox sandbox = new Sandbox(Dialect.fromString(dialect), folder)) {
      Closure code =
          Loader.compile(
              sandbox.thread,
              SqString.of("x"),
              source,
              Script.parse(source, Dialect.V3_2),
              null,
              false);
      assertThat(sandbox.thread.call(code, sandbox.thread.root)).hasToString("-1 false2");
    }
  }

  @Test
  void savedClosuresPassBetweenAReleaseAndItsVariations() {
    Dialect varied = Dialect.fromString("3.0 +float64 +boolean-constants");
    try (Sandbox plain = new Sandbox(Dialect.V3_0, folder);
        Sandbox game = new Sandbox(varied, folder)) {
      plain.run("writeclosuretofile(\"plain\", @() 1.5)");
      game.run("const TENTH = 0.1");
      game.run("const ON = true\nwriteclosuretofile(\"game\", @() ON && TENTH)");
      assertThat(game.run("return dofile(\"plain\")")).isEqualTo(1.5);
      assertThat(game.run("return dofile(\"game\")")).isEqualTo(0.1);
      assertThat(plain.run("return dofile(\"game\")")).isEqualTo(0.1f);
    }
  }
}
