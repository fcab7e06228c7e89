package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.ARGUMENT_COUNT;
import static dev.scurry.lsp.checks.Code.ARGUMENT_TYPE;
import static dev.scurry.lsp.checks.Code.NOT_CALLABLE;
import static dev.scurry.lsp.checks.Code.NO_RESULT;
import static dev.scurry.lsp.checks.Code.NULL_USE;
import static dev.scurry.lsp.checks.Code.UNCALLED_FUNCTION;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of what is done with a value. In a snippet, «» marks what is reported. */
class ValueChecksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "print(«\"ratio = \"» (flags / 2))",
        "local t = {}; «t»()",
        "class A { size = 1 } A().«size»()",
        "local n = «1»\n(a || b).f()",
        "class A { function _call(env) {} } A()()",
        "class A { done = false; function f() { done() } }"
      })
  void notCallable(String marked) {
    assertMarks(NOT_CALLABLE, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function label(n) { local s = \"#\"; s += n } print(«label»(1).len())",
        "function check() { a() } if («check»()) b()",
        "function check() { a() } local ok = «check»(); b(ok)",
        "function f() { a() } function g() { return f() } h(@() f()); x && f(); local unused = f()",
        "function f() { if (a) return 1 } print(f())",
        "function f() { yield 1 } foreach (x in f()) print(x)",
        "class A { function f() {} function g() { throw \"abstract\" } function h() { print(f() + g()) } }",
        "class A { function f() { a() } function g() { print(f()) } } class B extends A { function f() { return 1 } }"
      })
  void noResult(String marked) {
    assertMarks(NO_RESULT, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Tile { function wet() { return false } } if (Tile().«wet») print(\"wet\")",
        "if ([].«len» > 0) f()",
        "function ready() { return true } while (!«ready») f()",
        "function f(a) { a.flags().x(); a.flags().y(); a.flags().z(); a.«flags».set(1) }",
        "class A { function f() {} } if (A().f) A().f()",
        "class A { function f() {} } A().f.call(this); g(A().f); if (A().f != null) g()"
      })
  void uncalledFunction(String marked) {
    assertMarks(UNCALLED_FUNCTION, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local a; «a».f()",
        "local a = null; print(«a» * 2)",
        "local a = null; foreach (x in «a») print(x)",
        "local a = null; if (b) a = {}; a.len()",
        "local a = null; print(\"a is \" + a); try { a.f() } catch (e) {}",
        "local a = null; function f() { a.len() } a = []"
      })
  void nullUse(String marked) {
    assertMarks(NULL_USE, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { function hit(x) {} } function f(foe) { foe.hit(1); foe.hit(2); foe.«hit»() }",
        "class A { function hit(x) {} } function f(foe, ball) { foe.hit(1); foe.hit(2); ball.hit() }",
        "class A { function hit(x) {} } function f(foe) { foe.hit(1); foe.hit(2); foe.hit(); foe.hit() }"
      })
  void argumentCountByName(String marked) {
    assertMarks(ARGUMENT_COUNT, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Say(«1», 1)",
        "Say(\"a\", «\"b\"»)",
        "Say(\"a\", 1.5); Say(x, y); Say(null, true)"
      })
  void argumentType(String marked) {
    assertMarks(
        ARGUMENT_TYPE,
        marked
            + "\n//- /game.d.nut\n/**\n * @param {string} text\n * @param {integer} times\n */\nfunction Say(text, times);");
  }
}
