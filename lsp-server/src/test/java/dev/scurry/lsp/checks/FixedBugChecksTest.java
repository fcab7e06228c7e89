package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of mistake that projects have mended in their history. */
class FixedBugChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1].filter(@«(x)» x > 0)",
        "function f(list) { list.sort(function«(a)» { return a }) }",
        "function f(list) { return list.reduce(@«(a, b, c)» a) }",
        "[1].filter(@(i, x) x > 0)",
        "[1].filter(function(...) { return true })",
        "function f(list) { return list.filter(@(x) x) }\nclass Set { function filter(test) {} }",
        "class Set { function filter(test) {} }\nSet().filter(@(x) x)"
      })
  void aCallbackMustTakeWhatAnArrayGivesIt(String marked) {
    Checked.assertMarks(Code.ARGUMENT_COUNT, marked);
  }

  @Test
  void aComparisonInsideFindIsMovedOut() {
    String test = "function f(ids, id) { if (%s) return }";
    assertThat(Checked.by(Code.MISLEADING_OPERATOR, test.formatted("ids.find(id != null)")).fixed())
        .containsExactly(test.formatted("ids.find(id) != null"));
    Checked.assertMarks(Code.MISLEADING_OPERATOR, test.formatted("ids.find(id) != null"));
  }

  @Test
  void aStaleNameThatWasPastedIsStillFound() {
    String text =
        """
        function show() { return [this.a, this.b, this.c, this.d, %s] }
        //- /pasted.nut
        function tell() { return lines }
        //- /one.nut
        function one(lines) {}
        //- /two.nut
        function two(lines) {}
        """;
    Checked.assertMarks(Code.UNDECLARED_NAME, text.formatted("«lines»"));
    Checked.assertMarks(Code.UNDECLARED_NAME, text.formatted("lines").replace("this.", ""));
  }

  @Test
  void aProjectMayDefineWhatThePlatformDeclares() {
    Checked.assertMarks(
        Code.UNDECLARED_NAME,
        """
        ::«MSUOld».log()
        //- /setup.nut
        ::MSU <- {}
        //- /scurry.json
        { "platform": "battle-brothers" }
        """);
  }
}
