package dev.scurry.lsp.types;

import static dev.scurry.lsp.types.Typed.assertType;

import dev.scurry.lsp.Fixture;
import org.junit.jupiter.api.Test;

/** The rules that a platform switches on by giving its loaders roles. */
class LoaderRolesTest {
  private static final String SCRIPTS =
      """

      //- /scripts/item.nut
      this.item <- {
        m = { Value = 1.5 }
        function getName() { return "" }
        function sell(price) {}
        function drop() { this.sell(1) }
      }
      //- /scripts/sword.nut
      this.sword <- this.inherit("scripts/item", { m = { Edge = 1 } })
      """
          + Fixture.OBJECT_LOADERS;

  @Test
  void aChildHasItsParentsMembersAndMergesItsFields() {
    assertType("new(\"scripts/sword\").getName()$0" + SCRIPTS, "string");
    assertType("::new(\"scripts/sword\").m.Value$0" + SCRIPTS, "float");
    assertType("new(\"scripts/sword\").item$0" + SCRIPTS, "item");
  }

  @Test
  void aHookIsGivenTheObjectAndMayAddToIt() {
    assertType("mod.hook(\"scripts/sword\", function(q) { q.m.Edge$0 })" + SCRIPTS, "integer");
    assertType(
        "hook(\"scripts/item\", function(q) { q.extra <- 1 })\nnew(\"scripts/sword\").extra$0"
            + SCRIPTS,
        "integer");
    assertType(
        "hook(\"game/axe\", function(q) { q.m.A <- 1 })\nnew(\"game/axe\").m.A$0" + SCRIPTS,
        "integer");
  }

  @Test
  void aWrapperTakesThePlaceOfAMethod() {
    String hook = "hook(\"scripts/sword\", function(q) {\n%s\n})" + SCRIPTS;
    assertType(hook.formatted("q.getName = @(old) function() { old()$0 }"), "string");
    assertType(hook.formatted("q.sell = @(old) function(p) { p$0 }"), "integer");
    assertType(
        hook.formatted("q.sell = @(old) { function sell(p) { this.m.Edge$0 } }.sell"), "integer");
  }

  @Test
  void withoutTheScriptThePlatformsSetOfPathsGivesTheClass() {
    String game = "\n//- /scurry.json\n{\"platform\": \"battle-brothers\"}";
    String actor = "function f() { this.getContainer().getActor()$0 }";
    assertType(
        "this.p <- this.inherit(\"scripts/skills/skill\", { " + actor + " })" + game, "Actor");
    assertType(
        "mod.hook(\"scripts/skills/skill\", function(q) { q.f <- "
            + actor.replace(" f(", "(")
            + " })"
            + game,
        "Actor");
    assertType(
        "mods_hookExactClass(\"skills/skill\", function(o) { o.getName()$0 })" + game, "string");
    assertType("::new(\"scripts/skills/skill\").getName()$0" + game, "string");
  }

  @Test
  void noOtherProjectHasTheseRules() {
    String text =
        """
        function new(name) { return name.len() }
        local n = new("widget")
        function unhookAll(name, done) { done(true) }
        unhookAll("widget", function(ok) { %s })
        //- /widget.nut
        widget <- { size = 1 }
        """;
    assertType(text.formatted("n$0"), "integer");
    assertType(text.formatted("ok$0"), "bool");
  }
}
