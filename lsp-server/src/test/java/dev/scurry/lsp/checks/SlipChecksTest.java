package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Code.ASSIGNMENT_IN_CONDITION;
import static dev.scurry.lsp.checks.Code.DUPLICATE_CASE;
import static dev.scurry.lsp.checks.Code.DUPLICATE_KEY;
import static dev.scurry.lsp.checks.Code.DUPLICATE_LOCAL;
import static dev.scurry.lsp.checks.Code.FORMAT_ARGUMENTS;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks for slips that any language allows. In a snippet, «» marks what is reported. */
class SlipChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "t <- { a = 1, «a» = 2 }",
        "t <- { a = 1, [«\"a\"»] = 2 }",
        "t <- { [16] = 1, [«0x10»] = 2 }",
        "t <- { [E.a] = 1, [«E.a»] = 2 }",
        "class A { function f() {} function «f»(x) {} }",
        "enum E { a, «a» }",
        "t <- { a = { a = 1 }, [a] = 2, [1] = 3, [1.0] = 4, [\"1\"] = 5, [f()] = 6, [f()] = 7 }"
      })
  void duplicateKey(String marked) {
    Checked.assertMarks(DUPLICATE_KEY, marked);
  }

  @Test
  void removesTheEntryThatLoses() {
    assertThat(Checked.by(DUPLICATE_KEY, "t <- {\r\n  a = 1,\r\n  a = 2\r\n}").fixed())
        .containsExactly("t <- {\r\n  a = 2\r\n}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch (x) { case 'a': case «97»: break }",
        "switch (x) { case -1: case 1: case «-1»: break }",
        "switch (x) { case E.a: case E.b: case «E.a»: break }",
        "switch (x) { case f(): case f(): case \"a\": case a: default: }"
      })
  void duplicateCase(String marked) {
    Checked.assertMarks(DUPLICATE_CASE, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local a = 1; local «a» = 2",
        "function f(a, «a») {}",
        "local a; { local a } for (local i;;) {} for (local i;;) {}",
        "switch (x) { case 1: local a; case 2: local a }",
        "foreach (_, _ in t) {}"
      })
  void duplicateLocal(String marked) {
    Checked.assertMarks(DUPLICATE_LOCAL, marked);
  }

  @Test
  void turnsASecondDeclarationIntoAnAssignmentUnlessAClosureWouldSee() {
    assertThat(Checked.by(DUPLICATE_LOCAL, "local a = 1; local a = 2").fixed())
        .containsExactly("local a = 1; a = 2");
    assertThat(Checked.by(DUPLICATE_LOCAL, "local a = 1; f(@() a); local a = 2").fixed()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a «=» 1) {}",
        "if (a) {} else if (a.b «=» c.d) {}",
        "while (a «=» f() != null) {}",
        "do {} while (a «=» true)",
        "for (a = 0; a «=» 5; a = 1) {}",
        "x = (a «=» 1) ? 2 : 3",
        "if ((a = b)) {}",
        "if (a = find()) {}",
        "while (e = Entities.Next(e)) {}",
        "while (node = node.next) {}",
        "while (v = resume g) {}"
      })
  void assignmentInCondition(String marked) {
    Checked.assertMarks(ASSIGNMENT_IN_CONDITION, marked);
  }

  @Test
  void offersToCompareOrToMarkTheAssignment() {
    assertThat(Checked.by(ASSIGNMENT_IN_CONDITION, "if (a = 1) {}").fixed())
        .containsExactly("if (a == 1) {}", "if ((a = 1)) {}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format(«\"%d %s\"», 1)",
        "::format(\"%d\", 1, «2»)",
        "printf(«\"100%\"»)",
        "format(«\"%ld\"», 1)",
        "format(\"%s\", «1»)",
        "format(\"%.2f\", «\"x\" + y»)",
        "format(\"%-5s %05.1f %d%% %c\", x, 1, 2.5, 'a')",
        "class A { function format(s) {} function f() { format(\"%d\") } } host.format(\"%d\")"
      })
  void formatArguments(String marked) {
    Checked.assertMarks(FORMAT_ARGUMENTS, marked);
  }

  @Test
  void convertsANumberThatIsFormattedAsAString() {
    assertThat(Checked.by(FORMAT_ARGUMENTS, "format(\"%s\", 1 + 2)").fixed())
        .containsExactly("format(\"%s\", (1 + 2).tostring())");
  }
}
