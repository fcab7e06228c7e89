package dev.scurry.platform.doc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocTypeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A.B|null",
        "(A|B)[][]",
        "table<string, integer[]>",
        "{ id: integer, name?: string|null }",
        "function(a: A, B, ...): R|null",
        "function()",
        "\"on\"|\"off\"",
        "string<Classname>",
        "Classname[name]|null",
        "List<T>"
      })
  void printsAsWritten(String written) {
    assertThat(DocType.parse(written)).hasToString(written);
  }

  @ParameterizedTest
  @CsvSource({
    "[int], integer[]",
    "Array<boolean>, bool[]",
    "?::A::B, A.B|null",
    "number?, integer|float|null",
    "function(A) => void, function(A): null",
    "string=, string"
  })
  void knowsOtherSpellings(String written, String usual) {
    assertThat(DocType.parse(written)).hasToString(usual);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "A|", "table<", "{ a: }", "\"open", "two words", "function(,"})
  void whatCannotBeReadIsAny(String written) {
    assertThat(DocType.parse(written)).isEqualTo(DocType.Name.ANY);
  }

  @Test
  void endlessNestingIsAny() {
    assertThat(DocType.parse("(".repeat(100_000))).isEqualTo(DocType.Name.ANY);
  }

  @Test
  void aRecordsBracesNestInATag() {
    Node function = root("/** @param {{ id: integer }} event it */\nfunction f(event) {}");
    DocComment.Tag tag = DocComment.of(function.firstChild()).parameter("event");
    assertThat(tag.parsedType()).hasToString("{ id: integer }");
    assertThat(tag.text()).isEqualTo("it");
  }

  @Test
  void aFileIsPartialOnlyByACommentOfItsOwn() {
    assertThat(DocComment.isPartialFile(root("// @partial\n\nclass A {}"))).isTrue();
    assertThat(DocComment.isPartialFile(root("/** @partial */\nclass A {}"))).isFalse();
  }

  private static Node root(String text) {
    return SyntaxTree.parse(text, Dialect.NEWEST).root();
  }
}
