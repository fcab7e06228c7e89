package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.DUPLICATE_DECLARATION;
import static dev.scurry.lsp.checks.Code.MISLEADING_OPERATOR;
import static dev.scurry.lsp.checks.Code.NO_EFFECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.settings.Severity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of what statements and operators do. In a snippet, «» marks what is reported. */
class StatementChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "«job.owner == null»",
        "«file.close»",
        "«f() + 1»",
        "«a && b.c»",
        "«a ? b : c»",
        "for (local i = 0; i < 3; «i + 1») {}",
        "function f() { return\n«5» }",
        "s = \"a\"\n«\"b\"»",
        "try { «a == 1» } catch (e) {}",
        "a && f(); a ? f() : null; resume g; delete t.a; i++; f() { x = 1 }",
        "try { t.key } catch (e) {}",
        "for (i; i < 3; i++) {} if (a) f(); else null"
      })
  void noEffect(String marked) {
    assertMarks(NO_EFFECT, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if («!\"b\"» in job) f()",
        "if («!a» instanceof B) f()",
        "if («!count» == 0) f()",
        "if («!f()» != null) f()",
        "if (flags «&» 2 == 2) f()",
        "if (2 == flags «|» 2) f()",
        "if (job.rawin(\"a\")«,» 1) f()",
        "if (a == 1«,» b == 2) f()",
        "local a, b; if (a == 0 && b «=» 5) f()\n//- /scurry.json\n{\"dialect\": \"3.0\"}",
        "if (0 < a «<» 9) f()",
        "if (kind == \"a\" || «\"b\"») f()",
        "s = \"it is \" + on «?» \"on\" : \"off\"",
        "if (\"x\" «in» t == false) f()\n//- /scurry.json\n{\"dialect\": \"3.0\"}",
        "if (\"x\" in t == false) f()",
        "if (!(\"b\" in job) && (flags & 2) == 2 && !a == !b) f()",
        "while (x = next(), x) f(); s = kind == \"a\" || \"other\"; s = \"a\" + (on ? 1 : 2)"
      })
  void misleadingOperator(String marked) {
    assertMarks(MISLEADING_OPERATOR, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function area() { return 1 } function «area»() { return 2 }",
        "function A::f() { a() } A.«f» <- function() { b() }",
        "class A {} class «A» { x = 1 }",
        "const N = 1\nconst «N» = 2",
        "enum E { a } enum «E» { b }",
        "function A::f() {} function B::f() {} function f() {}",
        "if (a) { function f() { b() } } else { function f() { c() } }",
        "function f() { a() } old <- f; function f() { old() }",
        "T <- {}; function T::f() { a() } T <- {}; function T::f() { b() }",
        "class A {} class A extends A {}"
      })
  void duplicateDeclaration(String marked) {
    assertMarks(DUPLICATE_DECLARATION, marked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "if (!a in t) f() # if (!(a in t)) f()",
        "if (a & 2 == 2) f() # if ((a & 2) == 2) f()",
        "f(\"is \" + a ? 1 : 2) # f(\"is \" + (a ? 1 : 2))"
      })
  void groupsAsItLooks(String written, String meant) {
    assertThat(Checked.by(MISLEADING_OPERATOR, written).fixed()).containsExactly(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local a = 1; local a = 2; f(a)",
        "t <- { a = 16, a = 0x10 }",
        "t <- { a = [1, 2], a = [1,  2,] }",
        "class A { function f(a) {} function f(a, b) {} }",
        "const N = 1\nconst N = 1"
      })
  void aHarmlessDuplicateIsAHint(String text) {
    Fixture fixture = Fixture.of(text);
    assertThat(Checker.check(fixture.project(), fixture.document()))
        .isNotEmpty()
        .extracting(Diagnostic::severity)
        .containsOnly(Severity.HINT);
  }
}
