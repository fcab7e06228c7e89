package dev.scurry.syntax;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_0;
import static dev.scurry.syntax.Dialect.V3_1;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.ParseOptions.Mode;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.Encoding;
import java.util.List;
import org.junit.jupiter.api.Test;

class GrammarTest {
  @Test
  void operatorsOfOnePrecedenceShareANode() {
    assertThat(structure("a + b - c * d", V3_2)).isEqualTo("(BINARY a + b - (BINARY c * d))");
    assertThat(structure("a.b[0](c)", V3_2))
        .isEqualTo("(CHAIN a (MEMBER_ACCESS . b) (INDEX [ 0 ]) (CALL ( c )))");
    assertThat(structure("a ? b : c ? d : e = f", V3_2))
        .isEqualTo("(CONDITIONAL a ? b : c ? d : (ASSIGNMENT e = f))");
  }

  @Test
  void precedenceFollowsTheDialect() {
    assertThat(structure("a == b < c", V2_2)).isEqualTo("(BINARY a == b < c)");
    assertThat(structure("a == b < c", V3_0)).isEqualTo("(BINARY a == (BINARY b < c))");
    assertThat(structure("a in b == c", V3_0)).isEqualTo("(BINARY a in (BINARY b == c))");
    assertThat(structure("a in b == c", V3_1)).isEqualTo("(BINARY (BINARY a in b) == c)");
    assertThat(structure("-0x1.f", V2_2)).isEqualTo("(UNARY - (CHAIN 0x1 (MEMBER_ACCESS . f)))");
    assertThat(structure("-0x1.f", V3_2)).isEqualTo("(CHAIN (UNARY - 0x1) (MEMBER_ACCESS . f))");
  }

  @Test
  void lineBreaksEndSomeThingsAndNotOthers() {
    assertThat(statements("a\n++b", V3_2)).hasSize(2);
    assertThat(statements("return\n5", V3_2)).hasSize(2);
    assertThat(statements("a\n(b)\n.c\n- d", V3_2)).hasSize(1);
    assertThat(statements("return /*\n*/ 5", V3_2)).hasSize(1);
    assertThat(statements("f()\n{ x = 1 }", V3_1)).hasSize(2);
    assertThat(statements("f()\n{ x = 1 }", V3_2)).hasSize(1);
  }

  @Test
  void decodesNumbers() {
    assertThat(List.of("10", "010", "08", "0xfF", "0x", "'a'", "'\\xff'", "18446744073709551617"))
        .extracting(text -> ((Expr.IntegerLiteral) expression(text, V3_2)).value())
        .containsExactly(10L, 8L, 8L, 255L, 0L, 97L, -1L, 1L);
    assertThat(List.of("1.", "1e2", "2.5e-1", "1.5.7"))
        .extracting(text -> ((Expr.FloatLiteral) expression(text, V3_2)).value())
        .containsExactly(1f, 100f, 0.25f, 1.5f);
  }

  @Test
  void decodesStringsAsEachDialectDoes() {
    assertThat(bytes("\"a\\n\\0é\"", V3_2)).containsExactly('a', '\n', 0, 0xC3, 0xA9);
    assertThat(bytes("@\"\\\"\"\n\"", V3_2)).containsExactly('\\', '"', '\n');
    assertThat(bytes("\"\\x4142\"", V3_2)).containsExactly('A', '4', '2');
    assertThat(bytes("\"\\x4142\"", V3_0)).containsExactly('B');
    assertThat(bytes("\"\\u20ACa\"", V3_2)).containsExactly(0xE2, 0x82, 0xAC, 'a');
    assertThat(bytes("\"\\u1F600\"", V3_1)).containsExactly(0xF0, 0x9F, 0x98, 0x80);
  }

  @Test
  void aCharacterLiteralIsOneByteOfTheFile() {
    ParseOptions options = ParseOptions.of(V3_2);
    assertThat(SyntaxTree.parse("'é'", options).errors()).hasSize(1);
    assertThat(SyntaxTree.parse("'é'", options.with(Encoding.BYTES)).errors()).isEmpty();
  }

  @Test
  void everyDialectSkipsAnInterpreterLine() {
    assertThat(statements("#!/usr/bin/env scurry\nf()", V2_2)).hasSize(1);
  }

  @Test
  void aDeclarationFileMayLeaveOutBodies() {
    String text = "function f(a);\nfunction g()\nclass A { constructor(x); function h() }";
    SyntaxTree tree = SyntaxTree.parse(text, ParseOptions.of(V3_2).with(Mode.DECLARATIONS));
    assertThat(tree.errors()).isEmpty();
    assertThat(Stmt.allIn(tree)).hasSize(3);
  }

  @Test
  void aLoneExpressionMayStartLikeAStatement() {
    assertThat(expression("{ a = 1, b = 2 }", V3_2)).isInstanceOf(Expr.Table.class);
    assertThat(expression("function() {}", V3_2)).isInstanceOf(Expr.FunctionLiteral.class);
  }

  @Test
  void tellsInputThatMoreLinesCouldComplete() {
    assertThat(List.of("function f() {", "x = [1,", "a +", "if (a)", "/* a", "@\"a", "try {}"))
        .allMatch(text -> SyntaxTree.parse(text, V3_2).isIncomplete());
    assertThat(List.of("f()", "a b {", "\"a", "f())", "++1"))
        .noneMatch(text -> SyntaxTree.parse(text, V3_2).isIncomplete());
  }

  @Test
  void longChainsAreNotNesting() {
    for (String link : List.of(" + a", " && a", ".b()", ", a", " ? a : a")) {
      assertThat(Script.of(SyntaxTree.parse("a" + link.repeat(20_000), V3_2)).errors()).isEmpty();
    }
    String ifs = "if (a) {}" + " else if (a) {}".repeat(20_000);
    assertThat(Script.of(SyntaxTree.parse(ifs, V3_2)).errors()).isEmpty();
  }

  @Test
  void absurdNestingIsOneError() {
    for (String level :
        List.of("(", "[", "{", "!", "a=", "a?", "f(", "a[", "if(a)", "x={a=", "@()", "{(", "1+(")) {
      assertThat(Script.of(SyntaxTree.parse(level.repeat(50_000), V3_2)).errors())
          .as(level)
          .singleElement()
          .matches(error -> error.message().contains("nested too deeply"));
    }
  }

  private static List<Stmt> statements(String text, Dialect dialect) {
    SyntaxTree tree = SyntaxTree.parse(text, dialect);
    assertThat(tree.errors()).isEmpty();
    return Stmt.allIn(tree);
  }

  private static Expr expression(String text, Dialect dialect) {
    SyntaxTree tree = SyntaxTree.parse(text, ParseOptions.of(dialect).with(Mode.EXPRESSION));
    assertThat(tree.errors()).isEmpty();
    return ((Stmt.Expression) Stmt.allIn(tree).get(0)).expression();
  }

  private static String structure(String text, Dialect dialect) {
    return expression(text, dialect).node().toString();
  }

  private static byte[] bytes(String text, Dialect dialect) {
    return ((Expr.StringLiteral) expression(text, dialect)).value();
  }
}
