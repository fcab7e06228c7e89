package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  @Test
  void reportsErrorsOfGrammarAndOfScopeAsSyntax() {
    assertThat(check("break\nprint(1")).containsExactly("error syntax", "error syntax");
  }

  @Test
  void aPreprocessorLineGetsOneMessageAndTheRestIsStillChecked() {
    assertThat(check("@set X 1\nf()\ng()\nt <- { a = 1, a = 2 }"))
        .containsExactly("error syntax", "warning duplicate-key");
  }

  @Test
  void takesSeveritiesFromScurryJson() {
    String settings =
        "{\"diagnostics\": {\"unused-local\": \"error\", \"duplicate-key\": \"off\"}}";
    assertThat(check("local t = { a = 1, a = 2 }\n//- /scurry.json\n" + settings))
        .containsExactly("error unused-local");
  }

  @Test
  void reportsAnUnknownCodeInScurryJson() {
    Fixture fixture = Fixture.of("\n//- /scurry.json\n{\"diagnostics\": {\"unused\": \"off\"}}");
    assertThat(Checker.check(fixture.project().configuration()))
        .extracting(Diagnostic::message)
        .containsExactly("there is no diagnostic with the code 'unused'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local a // scurry-ignore: unused-local",
        "local a /* scurry-ignore */",
        "// scurry-ignore: duplicate-key, unused-local (kept for later)\n\nlocal a",
        "local a\nlocal b\n# scurry-ignore-file: unused-local",
        "// scurry-ignore: syntax\n@set X 1\n"
      })
  void aCommentSilences(String text) {
    assertThat(check(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local a // scurry-ignore: duplicate-key",
        "print(1) // scurry-ignore\nlocal a",
        "local a = \"// scurry-ignore\"",
        "break // scurry-ignore"
      })
  void aCommentSilencesNothingElse(String text) {
    assertThat(check(text)).hasSize(1);
  }

  @Test
  void everyCodeIsDocumented() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("scurry.root"), "docs/diagnostics.md"));
    assertThat(Code.values())
        .allSatisfy(
            code ->
                assertThat(page)
                    .contains("| `" + code.id() + "` | " + code.defaultSeverity().label()));
  }

  private static List<String> check(String text) {
    Fixture fixture = Fixture.of(text);
    return Checker.check(fixture.project(), fixture.document()).stream()
        .map(found -> found.severity().label() + " " + found.code().id())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t <- { function get(this) { return 1 }\n function run(this) { return this.get() } }",
        "function f(a b c d 1, count) { return count }",
        "class A { size = 1\n function f() { if (x) } }\n function g(sized) { return size } }",
        "local total = (1 +\nprint(total == 1)\ntotal 5"
      })
  void nothingFollowsFromASyntaxError(String text) {
    assertThat(check(text)).isNotEmpty().containsOnly("error syntax");
  }

  @Test
  void theSoundFunctionsOfABrokenFileAreStillChecked() {
    assertThat(check("function f() { a. }\nfunction g(_unit) { return unit }"))
        .contains("error syntax", "warning misspelt-name");
  }

  @Test
  void nothingFollowsFromASyntaxErrorInAnotherFile() {
    assertThat(check("T.get()\n//- /b.nut\nT <- { function get(a, this) {} }")).isEmpty();
  }
}
