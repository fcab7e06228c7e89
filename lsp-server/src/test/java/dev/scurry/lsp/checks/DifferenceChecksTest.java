package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.HIDDEN_BY_CONSTANT;
import static dev.scurry.lsp.checks.Code.LATE_CONSTANT;
import static dev.scurry.lsp.checks.Code.LOST_LOCAL;
import static dev.scurry.lsp.checks.Code.TEMPORARY_ENVIRONMENT;
import static dev.scurry.lsp.checks.Code.TOO_MANY_LOCALS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The checks for what the C compiler and its reference counts do. In a snippet, «» marks what is
 * reported.
 */
class DifferenceChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "local «low» = 7, high = low; f(low, high)",
        "local «a» = t[k], b = (a); f(a, b)",
        "local «a» = x + 1, b = a; f(a, b)\n//- /scurry.json\n{\"dialect\": \"2.2\"}",
        "const K = 4\nlocal «a» = K, b = a; f(a, b)",
        "local a = 7, b = a; f(a, b)\n//- /scurry.json\n{\"dialect\": \"2.2\"}",
        "local a = t.x, b = a, c = g(), d = c, e = 1, h = e + 1; f(a, c, e)",
        "local i = \"s\", j = \"t\", k = j; f(j)",
        "local a = 7; local b = a; f(a)"
      })
  void lostLocal(String marked) {
    assertMarks(LOST_LOCAL, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f.bindenv(«{ n = 1 }»)",
        "f.bindenv(«{}.setdelegate(this)»)",
        "class A {} f.bindenv(«A()»)",
        "g <- function[«{ n = 1 }»]() {}",
        "function make() { local state = { n = 1 }; return f.bindenv(«state») }",
        "class A { constructor() { ::all.append(this) } } f.bindenv(A())",
        "local kept = {}; f.bindenv(kept); f.bindenv(this); f.bindenv(scope())"
      })
  void temporaryEnvironment(String marked) {
    assertMarks(TEMPORARY_ENVIRONMENT, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dofile(\"defs.nut\"); print(«Cargo».Coal)\n//- /defs.nut\nenum Cargo { Mail, Coal }",
        "dofile(\"a.nut\"); print(«N»)\n//- /a.nut\ndofile(\"defs.nut\")\n//- /defs.nut\nconst N = 1",
        "print(«N»)\n//- /start.nut\ndofile(\"main.nut\"); dofile(\"defs.nut\")\n//- /defs.nut\nconst N = 1",
        "function f() { return «N» }\nconst N = 1",
        "print(N)\n//- /start.nut\ndofile(\"defs.nut\"); dofile(\"main.nut\")\n//- /defs.nut\nconst N = 1",
        "dofile(\"defs.nut\"); print(N)\n//- /start.nut\ndofile(\"defs.nut\")\n//- /defs.nut\nconst N = 1",
        "dofile(\"defs.nut\"); print(N)\n//- /defs.nut\nconst N = 1\n::N <- 1",
        "print(N)\n//- /defs.nut\nconst N = 1"
      })
  void lateConstant(String marked) {
    assertMarks(LATE_CONSTANT, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«N» <- 2\n//- /start.nut\nconst N = 1\ndofile(\"main.nut\")",
        "const N = 1\n::N <- 5; print(«N»)",
        "const N = 1\nclass A { N = 2; function f() { return «N» } }",
        "const N = 1\nt <- { N = N, function f() { return N } }; u <- { N = 2 }; print(N)",
        "enum Mode { FAST } class Car { function Mode() { return Mode.FAST } }"
      })
  void hiddenByConstant(String marked) {
    assertMarks(HIDDEN_BY_CONSTANT, marked);
  }

  @Test
  void declaresALostLocalApart() {
    assertThat(Checked.by(LOST_LOCAL, "local a = 7, b = a; f(a)").preferred())
        .contains("local a = 7; local b = a; f(a)");
  }

  @Test
  void countsOnlyTheLocalsThatAreInScopeTogether() {
    assertThat(Checked.by(TOO_MANY_LOCALS, "function f() {\n" + locals(300) + "}").places())
        .containsExactly("local «a253»");
    assertThat(Checked.by(TOO_MANY_LOCALS, ("{\n" + locals(200) + "}\n").repeat(2)).places())
        .isEmpty();
  }

  private static String locals(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "local a" + i + "\n")
        .collect(Collectors.joining());
  }
}
