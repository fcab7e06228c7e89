package dev.scurry.lsp.types;

import static dev.scurry.lsp.types.Typed.A;
import static dev.scurry.lsp.types.Typed.assertSure;
import static dev.scurry.lsp.types.Typed.assertType;

import org.junit.jupiter.api.Test;

/** The type of a local or a slot is the one at that line. */
class FlowTest {
  @Test
  void anAssignmentReplacesTheType() {
    assertSure("local n = \"12\"\nn = n.tointeger()\nn$0.tochar()", "integer");
    assertSure("local n = \"12\"\nn = n$0.tointeger()", "string");
    assertSure("local s = 1; s += \"a\"; s$0", "string");
    assertSure("local x = 1; { local x = 1.5; x = \"\" } x$0", "integer");
  }

  @Test
  void branchesMeet() {
    assertSure("local x; if (c) x = 1; x$0", "integer|null");
    assertSure("local x; if (c) x = 1; else if (d) x = 1.5; else return; x$0", "integer|float");
    assertSure("local x = 1; c && (x = \"\"); x$0", "integer|string");
    assertSure(
        "local x; switch (c) { case 1: x = 1; case 2: x = 1.5; break; default: x = \"\" } x$0",
        "float|string");
    assertSure(
        "local x = 1; try { x = 1.5; f(); x = \"\" } catch (e) { x$0 }", "integer|float|string");
  }

  @Test
  void loopsAreIteratedToAFixedPoint() {
    assertSure("local x = 1; while (c) { x$0; x = x + 0.5 }", "integer|float");
    assertSure("local a = 1, b = 1; while (c) { a = b; b = \"\" } a$0", "integer|string");
    assertSure("for (local x = 1; c; x = x$0 + 1) x = 1.5", "float");
    assertSure("for (local x = 1; c; x = \"\") x$0", "integer|string");
    assertSure("local x; while (true) { x = 1; if (c) break } x$0", "integer");
    assertSure(
        "local x = 1; foreach (v in t) { if (v) { x = 1.5; continue } x$0 }", "integer|float");
    assertSure("local x; do { x = 1 } while (c)\nx$0", "integer");
    assertSure(
        "class N { function next() { return N() } }\nlocal n = N(); while (c) n = n.next(); n$0",
        "N");
  }

  @Test
  void aCycleThatNeverSettlesIsPartial() {
    assertSure(
        "local x = 1; while (c) x = Wrap(x); x$0\n//- /g.d.nut\n/** @template T @param {T} v @returns {T[]} */\nfunction Wrap(v);",
        "partial");
  }

  @Test
  void nullTestsNarrow() {
    String x = A + "local x = c ? A() : null\n";
    assertSure(x + "if (x) x$0", "A");
    assertSure(x + "if (x == null) return\nx$0", "A");
    assertSure(x + "if (null != x) {} else x$0", "null");
    assertSure(x + "if (!x) x = A()\nx$0", "A");
    assertSure(x + "if (x) {}\nx$0", "A|null");
    assertSure(x + "assert(x); x$0", "A");
    assertSure(x + "local y = x || A(); y$0", "A");
    assertSure(
        A + "function next() { return c ? A() : null }\nlocal e; while (e = next()) e$0", "A");
  }

  @Test
  void aFailedTypeTestNarrowsToo() {
    assertSure("local x = c ? 1 : \"\"; if (typeof x == \"string\") return; x$0", "integer");
    assertSure(A + "local x = c ? A() : 1; if (!(x instanceof A)) x$0", "integer");
  }

  @Test
  void fieldsNarrow() {
    String holder = A + "class H { a = null; function set() { a = A() }\n";
    assertSure(holder + "function f() { if (this.a != null) a$0 } }", "A");
    assertSure(holder + "function f() { a = null; a$0 } }", "null");
    assertType(A + "function f(h) { if (h.a instanceof A) h.a$0 }", "A");
    assertType(A + "function f(h) { if (h.a instanceof A) { h = g(); h.a$0 } }", "any");
  }

  @Test
  void aCallMayChangeAFieldOrASharedLocal() {
    assertSure(
        A
            + "class H { a = null; function set() { a = A() } function f() { a = null; set(); a$0 } }",
        "A|null");
    assertSure("local x; local f = function() { x = 1 }; x = null; f(); x$0", "integer|null");
    assertSure("local x = 1; local f = function() { x$0 }; x = 1.5", "integer|float");
  }

  @Test
  void aClosureKeepsWhatWasProvedOfALocalThatNeverChanges() {
    assertType(A + "function f(x) { if (x instanceof A) g(@() x$0) }", "A");
  }

  @Test
  void deadCodeStillHasTypes() {
    assertType("function f() { local x = 1; x = 2; return; x$0 }", "integer");
  }

  @Test
  void aLongFunctionCostsNoDepth() {
    assertSure(
        "local x = 1\n" + "if (c) x = 1.5\n".repeat(30) + "if (x) f()\n".repeat(500) + "x$0",
        "integer|float");
  }
}
