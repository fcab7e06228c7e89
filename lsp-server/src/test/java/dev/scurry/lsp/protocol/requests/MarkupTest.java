package dev.scurry.lsp.protocol.requests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [run](command:quit)  | \\[run\\](command:quit)
          ![x](http://h/x.png) | !\\[x\\](<http://h/x.png>)
          <img src=x> &lt;     | \\<img src=x\\> \\&lt;
          '#a * b_c * _d'      | \\#a \\* b\\_c \\* \\_d
          *a <b>*              | *a \\<b\\>*
          [a](file:///x)       | \\[a\\](file\\:///x)
          use `a[i]` or ``b    | use `a[i]` or \\`\\`b
          \\`<b>`              | \\\\`<b>`
          """)
  void aCommentStaysText(String comment, String markdown) {
    assertThat(new Markup(true).text(comment).build().getValue()).isEqualTo(markdown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "**Never** call *this* from `_get`. See [the wiki](https://example.org/a_b).",
        "* one  \n  - two  \n1. three",
        "Use:\n\n```json\n{\"a\": \"<b>\"}\n```"
      })
  void keepsHarmlessMarkdown(String comment) {
    assertThat(new Markup(true).text(comment).build().getValue()).isEqualTo(comment);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Use:\n\n    if (a)\n      f()\n", "Use:\n ```\n if (a)\n   f()"})
  void highlightsExamplesThatAreIndentedOrLeftOpen(String comment) {
    assertThat(new Markup(true).text(comment).build().getValue())
        .isEqualTo("Use:\n\n```squirrel\nif (a)\n  f()\n```");
  }

  @Test
  void codeCannotCloseItsFence() {
    assertThat(new Markup(true).code("s = @\"\n```\n<b>\"").build().getValue())
        .isEqualTo("````squirrel\ns = @\"\n```\n<b>\"\n````");
  }

  @Test
  void plainTextIsLeftAsItIs() {
    assertThat(new Markup(false).code("f(a)").text("<b>*").build().getValue())
        .isEqualTo("f(a)\n\n<b>*");
  }
}
