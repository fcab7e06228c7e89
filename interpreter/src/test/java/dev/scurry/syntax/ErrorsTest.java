package dev.scurry.syntax;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_0;
import static dev.scurry.syntax.Dialect.V3_1;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Script;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  private static final String UNENDED = "end of statement expected (; or lf)";

  @Test
  void theFirstErrorHasTheTextOfTheCCompiler() {
    assertFirst("return \"a", V3_2, "unfinished string");
    assertFirst("return \"", V3_2, "error parsing the string");
    assertFirst("return 078", V3_2, "invalid octal number");
    assertFirst("f(a,)", V3_2, "expression expected, found ')'");
    assertFirst("x = {", V3_2, "expected 'IDENTIFIER'");
    assertFirst("{ case 1: }", V3_2, "expected '}'");
    assertFirst("base.x = 1", V3_2, "can't assign expression");
    assertFirst("delete a.b++", V3_2, "can't '++' or '--' an expression");
    assertFirst("const A = b", V3_2, "scalar expected : integer, float, or string");
    assertFirst("const A = b", V3_1, "scalar expected : integer,float or string");
    assertFirst("local t = {}; f()", V2_2, UNENDED);
    assertFirst("t.parent = 1", V2_2, "parent cannot be set");
  }

  @Test
  void errorsOfScopeTakeTheirTurn() {
    assertFirst("local a; a <- 1 2", V3_2, "can't 'create' a local slot");
    assertFirst("local a; a <- ;", V3_2, "expression expected");
    assertFirst("break 'ab'", V3_2, "'break' has to be in a loop block");
    assertFirst("a break", V3_2, UNENDED);
    assertFirst("function f() {\n  a()\nbreak", V3_2, "'break' has to be in a loop block");
  }

  @Test
  void syntaxOfAnotherDialectIsOneErrorThatNamesIt() {
    assertForeign("f <- function() : (x) { return x }", V3_2, "2.2", "remove it");
    assertForeign("t <- delegate a : {}", V3_2, "2.2", "setdelegate");
    assertForeign("if (a) x = 1 else x = 2", V3_1, "2.2 and 3.0", "';'");
    assertForeign("f <- @(x) x", V2_2, "3", "function(x)");
    assertForeign("local function f() {}", V2_2, "3", "local f = function");
    assertForeign("x = a <=> b", V2_2, "3", "-1");
    assertForeign("a()\n# it's a comment\nb()", V2_2, "3", "//");
    assertForeign("t <- { \"k\": 1 }", V2_2, "3", "[\"key\"]");
    assertForeign("s <- \"\\u0041\"", V3_0, "3.1 and 3.2", "\\x");
    assertForeign("const A = true", V3_0, "3.1 and 3.2", "1 or 0");
    assertForeign("if (a) {} b()", V3_0, "3.1 and 3.2", "new line");
    assertForeign("f() { x = 1 }", V3_1, "3.2", "local");
    assertForeign("f <- function[e]() {}", V3_1, "3.2", "bindenv");
  }

  @Test
  void aMissingBracketCostsOneErrorAndSparesWhatFollows() {
    String whole =
        """
        class A {
          function f(a, b) {
            if (a &&
                b) {
              print(g(a))
              local list = [a, b]
            }
            local t = { x = 1 }
            return t
          }
          function g(x) {
            switch (x) {
            case 1:
              return 2
            }
          }
        }
        function after() {
        }
        class B {}
        """;
    for (int i = 0; i < whole.indexOf("class B"); i++) {
      if (")]}".indexOf(whole.charAt(i)) >= 0) {
        String text = whole.substring(0, i) + whole.substring(i + 1);
        SyntaxTree tree = SyntaxTree.parse(text, V3_2);
        assertThat(tree.errors()).as(text).hasSize(1);
        List<Stmt> statements = Stmt.allIn(tree);
        assertThat(statements).as(text).hasSize(3);
        assertThat(((Stmt.ClassDeclaration) statements.get(0)).definition().members())
            .as(text)
            .hasSize(2);
      }
    }
  }

  @Test
  void anUnclosedBraceEndsWhereNoItemCanStart() {
    assertThat(errors("f <- { function g() {\n  a()\n}.g\nh()", V3_2)).hasSize(1);
  }

  @Test
  void theBodyAfterAnUnclosedConditionIsNoInitializer() {
    assertThat(errors("if (f(x) {\n  return\n}\ng()", V3_2))
        .singleElement()
        .matches(error -> error.message().equals("this '(' has no closing ')'"));
  }

  @Test
  void pointsAtTheBraceThatIsNotClosed() {
    String text = "function f() {\n  if (a) {\n    b()\n}\nfunction g() {}\n";
    assertThat(errors(text, V3_2).get(0).start()).isEqualTo(text.indexOf("{\n    b"));
  }

  @Test
  void halfTypedCodeIsOneError() {
    for (String line : List.of("a.", "local x =", "f(a.", "if (a.", "x = [a.]", "f(1, ", "local")) {
      String text = "function f() {\n  " + line + "\n  local y = 1\n}\nfunction g() {}";
      SyntaxTree tree = SyntaxTree.parse(text, V3_2);
      assertThat(tree.errors()).as(line).hasSize(1);
      assertThat(Stmt.allIn(tree)).as(line).hasSize(2);
    }
  }

  @Test
  void aPreprocessorLineSpoilsNothingElse() {
    SyntaxTree tree = SyntaxTree.parse("a()\n@set X 1\nclass A {}", V3_0);
    assertThat(tree.errors()).singleElement().matches(e -> e.message().contains("'@set'"));
    assertThat(Stmt.allIn(tree)).hasSize(2);
  }

  private static List<SyntaxError> errors(String text, Dialect dialect) {
    return Script.of(SyntaxTree.parse(text, dialect)).errors();
  }

  private static void assertFirst(String text, Dialect dialect, String compilerText) {
    assertThat(errors(text, dialect).get(0).compilerText()).as(text).isEqualTo(compilerText);
  }

  private static void assertForeign(String text, Dialect dialect, String owner, String advice) {
    assertThat(errors(text, dialect)).as(text).hasSize(1);
    assertThat(errors(text, dialect).get(0).message())
        .contains("Squirrel " + owner + " syntax", "in " + dialect.label(), advice);
  }

  @Test
  void aBracketThatIsOpenWithinAnotherIsTheOnlyError() {
    String rows =
        "class A {\n  rows = [\n  [1, 2,\n  [3, 4],\n  ];\n  function f() {}\n  function g() {}\n}";
    String header = "for (local i = 0; i < a.len(; i++) {\n  if (i) continue\n  break\n}";
    for (String text : List.of(rows, header)) {
      assertThat(Script.of(SyntaxTree.parse(text, V3_0)).errors())
          .as(text)
          .singleElement()
          .matches(error -> error.message().contains("has no closing"));
    }
  }
}
