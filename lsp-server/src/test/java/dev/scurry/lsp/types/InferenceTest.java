package dev.scurry.lsp.types;

import static dev.scurry.lsp.types.Typed.A;
import static dev.scurry.lsp.types.Typed.assertType;

import org.junit.jupiter.api.Test;

/** Each snippet ends an expression at {@code $0}, and the answer beside it is its type. */
class InferenceTest {
  @Test
  void knowsLiteralsAndOperators() {
    assertType("local x = 1 + 2.0; x$0", "float");
    assertType("local x = host + \"a\"; x$0", "string");
    assertType("local x = a < b; x$0", "bool");
    assertType("local x = [\"a\"]; x$0", "string[]");
    assertType("class V { function _add(o) { return V() } }\nlocal x = V() + 1; x$0", "V");
  }

  @Test
  void unitesWhatAVariableIsGiven() {
    assertType(A + "local x = c ? A() : 1; x$0", "A|integer");
    assertType(A + "local x; if (c) x = A(); x$0", "A|null");
    assertType(A + "local x = clone A(); x$0", "A");
  }

  @Test
  void followsReturnsAndChainedCalls() {
    assertType(A + "function f() { return A() }\nf().me().hp$0", "integer");
    assertType(A + "class B extends A {}\nB().me()$0", "B");
    assertType(A + "function same(v) { return v }\nsame(1); same(A())$0", "A");
    assertType("local f = @() 1.5; f.call(this)$0", "float");
    assertType("\"a\".toupper().len()$0", "integer");
    assertType("blob(1)$0", "blob");
  }

  @Test
  void followsFieldsThatStartAsNull() {
    assertType(A + "class B { a = null; constructor() { a = A() } }\nB().a$0", "A|null");
    assertType(A + "class B { a = null; function f() { this.a = A() } }\nB().a.hp$0", "integer");
    assertType(
        A + "class B { a = null }\nclass C extends B { function f() { a = A() } }\nC().a$0",
        "A|null");
  }

  @Test
  void knowsThisBaseAndParent() {
    assertType("class A { function f() { this$0 } }", "A");
    assertType("class A { static function f() { this$0 } }", "class A");
    assertType("class A {}\nfunction A::f() { this$0 }", "A");
    assertType("class A {}\nA.f <- function() { this$0 }", "A");
    assertType(A + "class B extends A { function f() { base$0 } }", "class A");
    assertType(A + "class B extends A { function f() { parent.hp$0 } }", "integer");
    assertType(A + "local f = function() { hp$0 }.bindenv(A())", "integer");
    assertType(A + "function f() { hp$0 }\nf.bindenv(A())", "integer");
    assertType(A + "local f = function[A()]() { hp$0 }", "integer");
  }

  @Test
  void knowsClassesInEveryForm() {
    assertType("X <- class { v = 1 }\nX().v$0", "integer");
    assertType("N <- {}\nclass N.X { v = 1 }\nN.X().v$0", "integer");
    assertType("class ::X { static v = 1 }\nX.v$0", "integer");
    assertType("local X = class { v = 1 }\nX().v$0", "integer");
  }

  @Test
  void followsDelegatesInBothDialects() {
    assertType("local t = {}.setdelegate({ v = 1 }); t.v$0", "integer");
    assertType("local t = {}; t.setdelegate({ v = 1 }); t.v$0", "integer");
    assertType("local t = delegate { v = 1 } : {}\nt.v$0", "integer");
    assertType("local t = {}\ndelegate { v = 1 } : t\nt.v$0", "integer");
  }

  @Test
  void followsFreeVariablesEnumsAndConstants() {
    assertType("local v = 1.5\nlocal f = function() : (v) { v$0 }", "float");
    assertType("enum E { A, B = \"b\" }\nE.B$0", "string");
    assertType("const C = 1.5\nC$0", "float");
    assertType("getconsttable()[\"C\"] <- 1.5\nC$0", "float");
    assertType("local root = getroottable(); root.g <- 1.5\nfunction f() { g$0 }", "float");
  }

  @Test
  void knowsElements() {
    assertType(A + "local list = []; list.append(A()); list[0]$0", "A");
    assertType(A + "local list = [A()]; list.pop()$0", "A");
    assertType(A + "local t = {}; t[key] <- A(); foreach (k, v in t) v$0", "A");
    assertType(A + "function g() { yield A() }\nforeach (v in g()) v$0", "A");
    assertType(A + "function g() { yield A() }\nlocal v = resume g(); v$0", "A");
    assertType(A + "[A()].map(@(a) a.hp)$0", "integer[]");
    assertType("foreach (i, v in [1.5]) i$0", "integer");
  }

  @Test
  void infersParametersFromDefaultsAndCalls() {
    assertType("function f(x = 1.5) { x$0 }", "float");
    assertType(A + "function f(x) { x$0 }\n//- /b.nut\nf(A())", "A");
    assertType(A + "class B { constructor(x) { x$0 } }\nB(A())", "A");
  }

  @Test
  void narrowsByInstanceofAndTypeof() {
    assertType(A + "function f(x) { if (x instanceof A) x$0 }", "A");
    assertType(A + "function f(x) { if (x instanceof A) {} else x$0 }", "any");
    assertType(A + "function f(x) { if (!(x instanceof A)) return; x$0 }", "A");
    assertType(A + "function f(x) { return x instanceof A && x$0 }", "A");
    assertType("function f(x) { return typeof x != \"string\" ? 0 : x$0 }", "string");
    assertType("function f(x) { switch (typeof x) { case \"float\": x$0 } }", "float");
    assertType("function f(x) { if (typeof x == \"string\") { x = g(); x$0 } }", "any");
  }

  @Test
  void readsDocComments() {
    assertType(A + "/** @param {A|null} x */\nfunction f(x) { x$0 }", "A|null");
    assertType(A + "/** @return {[A]} */\nfunction f() {}\nf()$0", "A[]");
    assertType(A + "/// @type {(A|string)[]}\nlocal x = host(); x$0", "(A|string)[]");
    assertType(A + "/** @this {A} */\nfunction f() { hp$0 }", "integer");
    assertType(A + "/** @extends A */\nclass B extends Host {}\nB().hp$0", "integer");
    assertType("/** @param {CBasePlayer} p */\nfunction f(p) { p$0 }", "CBasePlayer");
  }

  @Test
  void readsDeclarationFiles() {
    String host = "\n//- /host.d.nut\nclass E { /** @returns {float} */ function X(); }\n";
    assertType("Find().X()$0" + host + "/** @returns {E} */\nfunction Find();", "float");
    assertType("self$0" + host + "/** @type {E} */\nself <- null", "E");
  }

  @Test
  void knowsWhatLoadersReturn() {
    String lib = "\n//- /lib.nut\nlocal M = {}\nM.v <- 1.5\nreturn M";
    assertType("dofile(\"lib.nut\").v$0" + lib, "float");
    assertType("loadfile(\"lib.nut\")().v$0" + lib, "float");
    assertType("local s = {}; IncludeScript(\"lib\", s); s.v$0\n//- /lib.nut\nv <- 1.5", "float");
  }

  @Test
  void theNearestGlobalWins() {
    assertType("g$0\n//- /a.nut\ng <- 1\n//- /b.nut\ng <- 1.5", "integer|float");
    assertType("g$0\n//- /a.nut\ng <- 1\n//- /b.nut\ng <- 1.5; dofile(\"main.nut\")", "float");
    assertType("g <- 1\ng$0\n//- /b.nut\ng <- 1.5", "integer");
    assertType("dofile(\"x/c.nut\")\ng$0\n//- /b.nut\ng <- 1\n//- /x/c.nut\ng <- 1.5", "float");
    assertType("//- /x/a.nut\ng$0\n//- /b.nut\ng <- 1\n//- /x/c.nut\ng <- 1.5", "float");
  }

  @Test
  void aLongFileGivesTheSameAnswers() {
    String filler = "function filler(a) { local b = a; return b }\n".repeat(2_000);
    assertType(A + "local a = A()\n" + filler + "function f() { local b = a; b.hp$0 }", "integer");
    assertType(
        "local a\nfunction g() { a = 1 }\n" + filler + "function f() { a$0 }", "integer|null");
    assertType("T <- {\n" + filler + "}\nT.late <- 1.5\n" + filler + "T.late$0", "float");
  }

  @Test
  void endsOnCyclesAndLongChains() {
    assertType("a <- b; b <- a; a$0", "any");
    assertType("class A extends B {}\nclass B extends A {}\nA().x$0", "any");
    assertType("function f(n) { return n ? f(n) : 1 }\nf(0)$0", "integer");
    assertType(A + "A()" + ".me()".repeat(20_000) + "$0", "A");
    StringBuilder aliases = new StringBuilder("local v0 = 1\n");
    for (int i = 1; i <= 5_000; i++) {
      aliases.append("local v" + i + " = v" + (i - 1) + "\n");
    }
    assertType(aliases + "v5000$0", "any");
  }
}
