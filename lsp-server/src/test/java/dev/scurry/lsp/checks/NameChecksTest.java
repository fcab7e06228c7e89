package dev.scurry.lsp.checks;

import static dev.scurry.lsp.checks.Checked.assertMarks;
import static dev.scurry.lsp.checks.Code.ARGUMENT_COUNT;
import static dev.scurry.lsp.checks.Code.DEPRECATED;
import static dev.scurry.lsp.checks.Code.MISSING_SLOT;
import static dev.scurry.lsp.checks.Code.MISSPELT_NAME;
import static dev.scurry.lsp.checks.Code.NEW_SLOT_ON_INSTANCE;
import static dev.scurry.lsp.checks.Code.SHARED_DEFAULT;
import static dev.scurry.lsp.checks.Code.UNKNOWN_GLOBAL;
import static dev.scurry.lsp.checks.Code.UNKNOWN_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;

class NameChecksTest {
  @Test
  void findsAMisspeltMember() {
    Checked checked = Checked.by(UNKNOWN_MEMBER, "local a = [1]; a.apend(2)");
    assertThat(checked.messages())
        .containsExactly("'a' has no member 'apend'; did you mean 'append'?");
    assertThat(checked.fixed()).containsExactly("local a = [1]; a.append(2)");
    assertMarks(UNKNOWN_MEMBER, "class A { health = 1 } A().«helth»");
    assertMarks(UNKNOWN_MEMBER, "class A { health = 1; function f() { this.«helth» } }");
    assertMarks(UNKNOWN_MEMBER, "local t = { a = 1 }; t.«other»");
    assertMarks(UNKNOWN_MEMBER, "::Config <- { volume = 1 }; Config.«volme»");
    assertMarks(UNKNOWN_MEMBER, "::Config <- { volume = 1 }; Config.«other»");
    assertMarks(UNKNOWN_MEMBER, "\"a\".«length»()");
  }

  @Test
  void saysNothingOfOpenValues() {
    assertMarks(UNKNOWN_MEMBER, "local t = { size = 1 }; fill(t); t.sise");
    assertMarks(UNKNOWN_MEMBER, "local t = { size = 1 }; t[key] <- 1; t.sise");
    assertMarks(UNKNOWN_MEMBER, "local t = { size = 1 }.setdelegate(host); t.sise");
    assertMarks(UNKNOWN_MEMBER, "class A { function _get(k) {} } A().x");
    assertMarks(UNKNOWN_MEMBER, "class A extends Host {} A().x");
    assertMarks(UNKNOWN_MEMBER, "function f(a = []) { a.apend(1) }");
  }

  @Test
  void saysNothingOfGuardedUsesOrWhatASubclassSupplies() {
    assertMarks(UNKNOWN_MEMBER, "local t = {}; if (\"x\" in t) t.x");
    assertMarks(UNKNOWN_MEMBER, "local t = {}; try { t.x } catch (e) {}");
    assertMarks(
        UNKNOWN_MEMBER,
        "class A { function f() { this.g() } } class B extends A { function g() {} }");
    assertMarks(
        UNKNOWN_MEMBER,
        """
        class A { function f() { this.g() } }
        class B extends A {}
        foreach (key, value in { function g() {} }) B[key] <- value
        """);
  }

  @Test
  void allowsForWhatHostsAddOrReplace() {
    assertMarks(UNKNOWN_MEMBER, "blob(1).writestring(s)");
    assertMarks(UNKNOWN_MEMBER, "\"a\".toalnum()\n//- /b.nut\ns.toalnum()");
    assertMarks(UNKNOWN_MEMBER, "log.error(1)\n//- /b.nut\n::log <- Logger()");
    assertMarks(UNKNOWN_MEMBER, "@(x) x instanceof Ref && x.get()\n//- /mocks.nut\nclass Ref {}");
    assertMarks(UNKNOWN_MEMBER, "T <- { debug = false, function f() { debug.log(1) } }");
    assertMarks(UNKNOWN_MEMBER, "t <- inherit(\"a/split\", { function f() { this.split.f() } })");
  }

  @Test
  void holdsBuiltInsToTheDialectOnlyIfItIsSet() {
    assertMarks(UNKNOWN_MEMBER, "local base = [1]; base.map(f)");
    assertThat(Checked.by(UNKNOWN_MEMBER, Fixture.in("2.2", "[].map(f)")).places()).hasSize(1);
  }

  @Test
  void findsAnAssignmentToAMissingSlot() {
    assertThat(Checked.by(MISSING_SLOT, "local t = {}; t.x = 1").fixed())
        .containsExactly("local t = {}; t.x <- 1");
    assertMarks(MISSING_SLOT, "class A { constructor() { this.«hp» = 1 } }");
    assertMarks(MISSING_SLOT, "class A { constructor() { «hp» = 1 } }");
    assertMarks(MISSING_SLOT, "local t = {}; t.x <- 0; t.x = 1");
    assertMarks(MISSING_SLOT, "hp <- 0; class A { constructor() { hp = 1 } }");
  }

  @Test
  void findsASlipOfANameInScope() {
    assertThat(Checked.by(MISSPELT_NAME, "local counter = 1; print(countr)").fixed())
        .containsExactly("local counter = 1; print(counter)");
    assertMarks(MISSPELT_NAME, "«pritn»(1)");
    assertMarks(MISSPELT_NAME, "function update() {} ::«udpate»()");
    assertMarks(MISSPELT_NAME, "function f(_actor) { «actor».kill() }");
  }

  @Test
  void leavesOtherUnknownNamesToTheHost() {
    assertMarks(MISSPELT_NAME, "local vector, pos1; printl(Vector(pos2))");
    assertMarks(MISSPELT_NAME, "function GetSpeed() {} SetSpeed(1)");
    assertMarks(UNKNOWN_GLOBAL, "EntFire()");
  }

  @Test
  void strictGlobalsReportsWhatNothingDeclares() {
    String text =
        """
        Known(); Listed(); Unknown()
        //- /host.d.nut
        function Known();
        //- /scurry.json
        { "strictGlobals": true, "globals": ["Listed"] }
        """;
    assertThat(Checked.by(UNKNOWN_GLOBAL, text).messages())
        .containsExactly("'Unknown' is not declared");
  }

  @Test
  void findsANewSlotOnAnInstance() {
    assertThat(Checked.by(NEW_SLOT_ON_INSTANCE, "class A { x = 0 } A().x <- 1").fixed())
        .containsExactly("class A { x = 0 } A().x = 1");
    assertMarks(NEW_SLOT_ON_INSTANCE, "class A { constructor() { x «<-» 1 } }");
    assertMarks(NEW_SLOT_ON_INSTANCE, "class A { function _newslot(k, v) {} } A().x <- 1");
    assertMarks(NEW_SLOT_ON_INSTANCE, "class A { function init() { x <- 1 } } A.init(); A.y <- 1");
    assertMarks(NEW_SLOT_ON_INSTANCE, "class A { constructor() { ::x <- 1 } }");
  }

  @Test
  void countsArguments() {
    assertThat(
            Checked.by(ARGUMENT_COUNT, "function f(a, b = 1) {} f(); f(1); f(1, 2, 3)").messages())
        .containsExactly(
            "'f' takes 1 to 2 arguments, but is given 0",
            "'f' takes 1 to 2 arguments, but is given 3");
    assertMarks(ARGUMENT_COUNT, "class A { constructor(x) {} } «A»()");
    assertMarks(ARGUMENT_COUNT, "class A { function f(x) {} function g() { «f»() } }");
    assertMarks(ARGUMENT_COUNT, "local f = @(a, ...) a; f(1, 2, 3); «f»()");
    assertMarks(ARGUMENT_COUNT, "[].«append»(1, 2)");
  }

  @Test
  void countsNothingWhenAnotherFunctionMayBeMeant() {
    assertMarks(ARGUMENT_COUNT, "function f(a) {} f()\n//- /b.nut\nfunction f() {}");
    assertMarks(ARGUMENT_COUNT, "T <- { f = function(a) {} }; T.f = host; T.f()");
    assertMarks(ARGUMENT_COUNT, "function f(a) {} class A extends Host { function g() { f() } }");
    assertMarks(
        ARGUMENT_COUNT,
        "class A { function f(a) {} function g() { f() } } class B extends A { function f() {} }");
  }

  @Test
  void findsADefaultThatInstancesShareAndChange() {
    String changes = " function f() { items.append(1) } } A()";
    assertThat(
            Checked.by(SHARED_DEFAULT, "class A { items = []; constructor() { g() }" + changes)
                .fixed())
        .containsExactly(
            "class A { items = null; constructor() { this.items = []; g() }" + changes,
            "class A { static items = []; constructor() { g() }" + changes);
    assertMarks(SHARED_DEFAULT, "class A { «t» = {}; function f(k) { this.t[k] <- 1 } } A()");
    assertMarks(SHARED_DEFAULT, "class A { static items = [];" + changes);
    assertMarks(SHARED_DEFAULT, "class A { items = []; constructor() { items = [] }" + changes);
    assertMarks(SHARED_DEFAULT, "class A { items = [1]; function f() { return items[0] } } A()");
  }

  @Test
  void marksDeprecatedNames() {
    String lib = "\n//- /lib.nut\nN <- {\n/** @deprecated use fresh */\nfunction old() {} }";
    assertMarks(DEPRECATED, "N.«old»(); other.old()" + lib);
    assertThat(Checked.by(DEPRECATED, "N.old()" + lib).messages())
        .containsExactly("'old' is deprecated: use fresh");
  }
}
