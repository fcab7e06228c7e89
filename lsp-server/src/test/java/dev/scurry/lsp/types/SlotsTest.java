package dev.scurry.lsp.types;

import static dev.scurry.lsp.types.Typed.assertAbsence;
import static dev.scurry.lsp.types.Typed.assertSure;
import static dev.scurry.lsp.types.Typed.assertType;

import org.junit.jupiter.api.Test;

/** Which slots a value has, and how sure it is that it lacks one. */
class SlotsTest {
  @Test
  void aConstantIsBoundBeforeAMember() {
    assertSure(
        "enum Mode { FAST }\nclass Car { function Mode() { return Mode.FAST$0 } }", "integer");
  }

  @Test
  void followsSlotsThatALoopCopies() {
    assertType(
        "::Vars <- { level = 1 }\nforeach (k, v in Vars) getroottable()[k] <- v\nclass T { function f() { level$0 } }",
        "integer");
    assertType("local t = {}; foreach (k, v in { a = 1.5 }) t.rawset(k, v); t.a$0", "float");
    assertType(
        "G <- { X = { ONE = 1 }, Y = { TWO = 2.0 } }\nlocal c = getconsttable()\nforeach (t in G) foreach (k, v in t) c[k] <- v\nTWO$0",
        "float");
    assertType(
        "class M { function f() { return 1 } } class B {}\nforeach (k, v in M) B[k] <- M[k]\nB().f()$0",
        "integer");
    assertType("local seen = {}; foreach (k, v in { a = 1.5 }) seen[k] <- true; seen.a$0", "any");
  }

  @Test
  void aFunctionThatCopiesIsFollowedForEachCall() {
    String merge =
        "function merge(a, b) { foreach (k, v in b) a[k] <- v; return a }\nlocal s = {}, t = {}\nmerge(s, { x = 1 }); merge(t, { x = \"\" })\n";
    assertType(merge + "t.x$0", "string");
    assertType(merge + "merge({}, { y = 1.5 }).y$0", "float");
  }

  @Test
  void aParameterLacksWhatAllItsArgumentsLack() {
    assertAbsence(
        "class Route { function length() {} }\nfunction cost(route) { route.lenght$0() }\ncost(Route())",
        Absence.CERTAIN);
  }

  @Test
  void aTableStaysClosedInAFunctionThatOnlyReadsIt() {
    String app = "::App <- { Log = {} }\nshow(::App)\n::App.Debug$0\n";
    assertAbsence(app + "function show(t) { print(t.len()) }", Absence.CERTAIN);
    assertAbsence(app + "function show(t) { t[key] <- 1 }", Absence.DOUBTFUL);
    assertAbsence(app + "function show(t) { t.Debug <- 1 }", Absence.DOUBTFUL);
    assertAbsence(app + "function show(t) { host(t) }", Absence.DOUBTFUL);
    assertAbsence(app + "function show(t) { return [t] }", Absence.LIKELY);
    assertAbsence(app, Absence.DOUBTFUL);
  }

  @Test
  void aTestExcusesOnlyWhatItTests() {
    String a =
        "class A { function f() { return this.colour$0 } }\nfunction g(t) { return \"colour\" in t }\n";
    assertAbsence(a, Absence.CERTAIN);
    assertAbsence(a + "g(A())", Absence.DOUBTFUL);
  }

  @Test
  void aStubOrAnEmptyClassIsNotTheWholeOfTheGames() {
    String stubs = "\n//- /stubs.nut\nclass Rail { function Build(t) {} }";
    assertAbsence("class options {}\noptions.get_speed$0()", Absence.LIKELY);
    assertAbsence("Rail.Remove$0(1)" + stubs, Absence.LIKELY);
    assertAbsence("dofile(\"stubs.nut\"); Rail.Remove$0(1)" + stubs, Absence.CERTAIN);
  }

  @Test
  void aNamespaceThatOthersMayHaveMadeIsNotCertain() {
    assertAbsence("if (!(\"N\" in getroottable())) ::N <- { a = 1 }\nN.other$0", Absence.LIKELY);
  }
}
