package dev.scurry.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [run](command:quit)  | \\[run\\](command:quit)
          ![x](http://h/x.png) | !\\[x\\](http\\://h/x.png)
          <img src=x> &lt;     | \\<img src=x\\> \\&lt;
          '# a * b_c'          | \\# a \\* b\\_c
          use `a[i]` or ``b    | use `a[i]` or \\`\\`b
          \\`<b>`              | \\\\`<b>`
          """)
  void aCommentStaysText(String comment, String markdown) {
    assertThat(new Markup(true).text(comment).build().getValue()).isEqualTo(markdown);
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
