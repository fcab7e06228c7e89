package dev.scurry.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.text.Encoding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrayTextTest {
  @ParameterizedTest
  @CsvSource({
    "00A0, no-break space",
    "200B, zero-width",
    "201C, curly quote",
    "2019, curly quote",
    "FEFF, byte order mark",
    "3000, unusual space",
    "FF1B, type ;",
    "2212, type a minus"
  })
  void namesACharacterThatPassesForAnother(String code, String cause) {
    String stray = Character.toString(Integer.parseInt(code, 16));
    for (String text : List.of("local a =%s1", "f()\n%sg()", "local%sa", "t <- {\n%sa = 1\n}")) {
      assertThat(firstError(text.formatted(stray), Encoding.UTF_8)).contains(cause, "U+" + code);
    }
  }

  @Test
  void namesThemInLegacyEncodingsToo() {
    assertThat(firstError("print(\u0093hi\u0094)", Encoding.BYTES)).contains("curly quote");
    assertThat(firstError("a =\u00C2\u00A01", Encoding.BYTES)).contains("no-break space");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a = \"\u0095\\\"\nb = 1", "a = \"\u0095\\\"", "a = \"\u0095\\\u008E\u00A6\""})
  void namesACharacterThatEndsInABackslash(String text) {
    assertThat(firstError(text, Encoding.BYTES)).contains("0x5C");
    assertThat(firstError(text, Encoding.UTF_8)).doesNotContain("0x5C");
  }

  @Test
  void namesLoneCarriageReturnsWhereTheyMatter() {
    assertThat(firstError("// Title\rf()\r", Encoding.UTF_8)).contains("hides the rest", "lone CR");
    assertThat(firstError("a = 1\rb = 2\r", Encoding.UTF_8)).contains("lone CR");
    for (String valid : List.of("a = 1;\rb = 2; // end\r", "// a\rb\nf()", "f() // end\r\r\n")) {
      assertThat(SyntaxTree.parse(valid, Dialect.NEWEST).errors()).isEmpty();
    }
  }

  private static String firstError(String text, Encoding encoding) {
    return SyntaxTree.parse(text, ParseOptions.of(Dialect.NEWEST).with(encoding))
        .errors()
        .get(0)
        .message();
  }
}
