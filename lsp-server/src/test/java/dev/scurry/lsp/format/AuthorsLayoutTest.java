package dev.scurry.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.SyntaxTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the formatter leaves to the author. */
class AuthorsLayoutTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "local dirs = [step(0, 1), step(0, -1),\n              step(1, 0), step(-1, 0)];",
        "local m = [\n    [ 1,  0, 10],\n    [-1, 20,  0],\n];",
        "if (a < 3)       go(1);\nelse if (a < 70) go(2);\nelse             go(3);",
        "local a = first +\n          second,\n      b = 2",
        "return aa\n    && b\n       + c",
        "local t = { a = 1,\n            // the other\n            b = function() {\n                f()\n            } }",
        "f() // one\n    // and more\ng()",
        "a\t\t= 1\nlonger\t= 2",
        "{\n\tcall(a,\n\t\t b)\n}",
        "switch (a) {\n    case 1:  f()\n             break\n    case 10: g()\n}",
        "if ( a ) f( t[ 1 ], t[ 2 ] )\ng( b )",
        "if(a) f()\nif(b) g()\nwhile(c) h()",
        "a = 1\n// scurry-format: off\n   b=[1,   2] \n  // scurry-format: on\nc = 3"
      })
  void keeps(String text) {
    assertThat(format(text)).isEqualTo(text);
  }

  @Test
  void movesAHangingLineWithWhatItStandsUnder() {
    assertThat(format("{\n\ta()\nx=call(a,\n       b)\n}"))
        .isEqualTo("{\n\ta()\n\tx = call(a,\n\t         b)\n}");
  }

  @Test
  void bringsStraysIntoTheStyleOfTheFile() {
    assertThat(format("f( a )\ng( b )\nh(c)\nif (d) e()"))
        .isEqualTo("f( a )\ng( b )\nh( c )\nif ( d ) e()");
  }

  @Test
  void resumesAfterTheOnComment() {
    assertThat(format("a=1\n/* scurry-format: off */ b=2\n# scurry-format: on\nc=3"))
        .isEqualTo("a = 1\n/* scurry-format: off */ b=2\n# scurry-format: on\nc = 3");
  }

  @Test
  void endsTheFileAsTheEditorAsks() {
    assertThat(ended("a=1\r\nb() ", new FileEnd(true, false))).isEqualTo("a = 1\r\nb()\r\n");
    assertThat(ended("a() \n \n\n", new FileEnd(false, true))).isEqualTo("a()\n");
    assertThat(ended("a() \n \n", new FileEnd(true, false))).isEqualTo("a()\n\n");
    assertThat(ended("a()", new FileEnd(false, true))).isEqualTo("a()");
  }

  private static String ended(String text, FileEnd end) {
    List<Edit> edits = Formatter.edits(SyntaxTree.parse(text, Dialect.NEWEST), "\t");
    return Edit.applyAll(text, end.after(edits, text));
  }

  private static String format(String text) {
    return Formatter.format(SyntaxTree.parse(text, Dialect.NEWEST));
  }
}
