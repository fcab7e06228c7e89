package dev.scurry.lsp.types;

import static dev.scurry.lsp.types.Typed.A;
import static dev.scurry.lsp.types.Typed.assertSure;
import static dev.scurry.lsp.types.Typed.assertType;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.syntax.Node;
import org.junit.jupiter.api.Test;

/**
 * Parameters, fields and elements have the types that they are given, and know if those are all.
 */
class CallersTest {
  private static final String F = A + "function f(x) { x$0 }\n";

  @Test
  void aParameterIsCompleteWhenEveryCallerIsSeen() {
    assertSure(F + "f(A()); f(1); f(1.5); f(\"\"); f(true)", "A|integer|float|bool|string");
    assertSure(A + "class B { constructor(x) { x$0 } }\n//- /b.nut\nB(A())", "A");
    assertSure(A + "local f = function(x) { x$0 }; f(A()); f.call(this, 1)", "A|integer");
    assertSure("function f(n) { if (n$0) f(n - 1) } f(3)", "integer");
  }

  @Test
  void aCallerThatMayBeHiddenMakesItPartial() {
    assertSure(F, "partial");
    assertSure(F + "f(A()); host(f)", "partial");
    assertSure(F + "f(A()); host(\"f\")", "partial");
    assertSure(F + "f(A()); unknown.f(1)", "partial");
    assertSure(F + "f(A()); local all = [f]", "partial");
    assertSure(A + "T <- { function f(x) { x$0 } }\nT.f(A()); T[name](1)", "partial");
    assertSure(
        A + "class B extends Host { function f(x) { x$0 } function g() { f(A()) } }", "partial");
    assertSure("function f(x = null) { x$0 } f()", "partial");
  }

  @Test
  void anOverrideGetsWhatItsBaseIsCalledWith() {
    assertType(
        A
            + "class B { function on(x) {} function run() { on(A()) } }\nclass C extends B { function on(y) { y$0 } }",
        "A");
  }

  @Test
  void aCallOnThisMayRunAnOverride() {
    assertSure(
        "class B { function v() { return 1 } function f() { v()$0 } }\nclass C extends B { function v() { return \"\" } }",
        "integer|string");
  }

  @Test
  void aCallbackGetsWhatAScriptCallsItWith() {
    assertType(A + "function each(visit) { visit(A()) }\neach(function(x) { x$0 })", "A");
    assertType(
        A
            + "class E { cb = null; function on(f) { cb = f } function fire() { cb(A()) } }\nE().on(@(x) x$0)",
        "A");
    assertType(A + "function show(x) { x$0 }\n[A()].apply(show)", "A");
  }

  @Test
  void aFieldIsCompleteWhenEveryWriteIsSeen() {
    String b = A + "class B { a = null; constructor(x) { a = x } }\nB(A()).a$0\n";
    assertSure(b, "A|null");
    assertSure(b + "unknown.a = 1", "partial");
    assertSure("class B { a = 1; function set(k, v) { this[k] = v } }\nB().a$0", "partial");
    assertSure("class B { a = null }\nB().a$0", "partial");
  }

  @Test
  void elementsAreCompleteWhileTheArrayStaysInSight() {
    assertSure(A + "local all = []; all.append(A()); foreach (x in all) x$0", "A");
    assertSure(A + "local all = [A()]; fill(all); all[0]$0", "partial");
    assertSure(
        A + "function add(list) { list.push(1) } local all = [A()]; add(all); all[0]$0", "partial");
  }

  @Test
  void whatIsReadBeforeItIsMadeIsSomeoneElses() {
    assertSure("ui <- {}\nui.old <- ui.say\nui.say <- function(text) { ui.old$0 }", "partial");
  }

  @Test
  void aVariableWithNoOtherTypeHasTheOneThatItsUsesSingleOut() {
    String guns = "class Gun { ammo = 1; heat = 0 } class Bow { ammo = 1 }\n";
    assertType(guns + "function f(x) { x.ammo--; x.heat++; x$0 }", "Gun");
    assertSure(guns + "function f(x) { x.ammo--; x.heat++; x$0 }", "partial");
    assertType(guns + "function f(x) { x.heat++; x$0 }", "any");
    assertType(
        "function f(x) { Kill(x); x$0 }\n//- /g.d.nut\nclass E {}\n/** @param {E} e */\nfunction Kill(e);",
        "E");
  }

  @Test
  void aFieldWithNoOtherTypeHasItToo() {
    assertType(
        "class Gun { ammo = 1; heat = 0 }\nclass Tank { gun = null; function f() { gun.ammo--; this.gun$0.heat++ } }",
        "Gun|null");
  }

  @Test
  void aRareMethodReturnsTheSameOnAnUnknownReceiver() {
    assertType(A + "class B { function make() { return A() } }\nunknown.make()$0", "A");
    assertSure(A + "class B { function make() { return A() } }\nunknown.make()$0", "partial");
  }

  @Test
  void aMethodThatAnotherTableBorrowsMayRunOnThatOne() {
    String lender = "A <- { v = 1, function f() { return this$0 } }\n";
    assertSure(lender, "table");
    assertSure(lender + "B <- { v = 2 }.setdelegate(A)", "partial");
    assertSure(lender + "B <- { f = A.f }", "partial");
    assertSure(lender + "local a = A, f = a.f\nB <- { g = f }", "partial");
    assertSure(lender + "B <- {}\nB.rawset(\"g\", A.f)", "partial");
    assertSure(lender + "B <- { f = Other.f }", "table");
  }

  @Test
  void aDelegateKnowsItsChildren() {
    String parent = "A <- { v = 1, function f() { return v$0 } }\n";
    assertType(parent + "B <- { v = 1.5 }.setdelegate(A)", "integer|float");
    assertType(parent + "B <- { v = 1.5 }\nB.setdelegate(::A)", "integer|float");
    assertType(parent + "B <- delegate A : { v = 1.5 }", "integer|float");
  }

  @Test
  void theElementsOfADeclaredResultArePartialOnceTheyAreWritten() {
    String words = "local a = split(\"1 2\", \" \")\n";
    assertSure(words + "a[0]$0", "string");
    assertSure(words + "a.apply(@(w) w.tofloat())\na[0]$0", "partial");
    assertSure(words + "a[0] = 1\nforeach (w in a) w$0", "partial");
  }

  @Test
  void aUseIsCertainOnlyIfItsReceiverIsComplete() {
    String show = "function show(p) { print(p.$0hp) }\n" + "show({ hp = 1 })\n".repeat(5);
    assertThat(referents(show)).matches(all -> all.isComplete() && all.known().size() == 5);
    assertThat(referents("foreach (row in [" + "{ hp = 1 },".repeat(9) + "]) row.$0hp"))
        .matches(all -> all.isComplete() && all.known().size() == 9);
    assertThat(referents(show + "show(host); class B { hp = 1 }"))
        .matches(all -> !all.isComplete() && all.namesakes().size() == 1);
  }

  @Test
  void aSlotThatALoopCopiesMeansItsSourceToo() {
    String box =
        "class Box { width = 1\n constructor(given) { foreach (k, v in given) this[k] = v } }\n";
    assertThat(referents(box + "Box({ width = 5 }).$0width").known()).hasSize(2);
  }

  private static Referents referents(String text) {
    Fixture fixture = Fixture.of(text);
    Node name = fixture.document().tree().tokenAt(fixture.offset());
    return Semantics.of(fixture.project()).referentsOf(fixture.document(), name);
  }
}
