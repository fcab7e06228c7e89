package dev.scurry.lsp.types;

import static dev.scurry.lsp.types.Typed.assertAbsence;
import static dev.scurry.lsp.types.Typed.assertSure;
import static dev.scurry.lsp.types.Typed.assertType;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import org.junit.jupiter.api.Test;

/** What declaration files can say. */
class DeclarationsTest {
  private static final String GAME =
      """

      //- /game.d.nut
      class Entity { /** @returns {integer} */ function Health(); }
      class Player extends Entity { /** @returns {string} */ function Name(); }
      /** @typedef */
      Classes <- { ["player"] = Player, ["prop"] = Entity }
      /** @param {string<Classes>} name @returns {Classes[name]|null} */
      function Find(name);
      /** @param {integer} id @returns {Player} */
      function Get(id);
      /** @param {string} name @returns {Entity} */
      function Get(name);
      /** @param {"all"} which @param {integer} most @returns {Entity[]} */
      function Get(which, most);
      /** @template T @param {T[]} all @returns {T} */
      function Pick(all);
      /** @template T, U @param {T} value @param {function(T): U} step @returns {U} */
      function Pipe(value, step);
      /** @template T */
      class Box {
        /** @param {T} value */ constructor(value);
        /** @returns {T} */ function get();
        /** @type {T} */ value = null
      }
      /** @returns {table<string, Box<Player>>} */
      function Boxes();
      /** @param {function(hit: { who: Player, damage?: float })} listener */
      function Listen(listener);
      /** @callback @param {{ userid: integer }} event */
      function OnDeath(event);
      class Controller { /** @callback @param {Player} who */ function Start(who); }
      /** @scoped @type {Entity} */
      self <- null
      /** @partial */
      class Vague { known = 1 }
      """;

  @Test
  void aSetGivesEachStringItsType() {
    assertSure("Find(\"player\")$0" + GAME, "Player|null");
    assertSure("const P = \"player\"\nFind(P)$0" + GAME, "Player|null");
    assertSure("Find(\"other\")$0" + GAME, "Entity|null");
    assertType("Classes$0" + GAME, "any");
  }

  @Test
  void theArgumentsChooseAnOverload() {
    assertSure("Get(1)$0" + GAME, "Player");
    assertSure("Get(\"a\")$0" + GAME, "Entity");
    assertSure("Get(\"all\", 2)$0" + GAME, "Entity[]");
    assertSure("Get(unknown)$0" + GAME, "Player|Entity");
  }

  @Test
  void templateVariablesAreBoundByTheCall() {
    assertType("Pick([1.5])$0" + GAME, "float");
    assertType("Pipe(Get(1), @(p) p.Name())$0" + GAME, "string");
    assertType("Box(1.5).get()$0" + GAME, "float");
    assertType("Boxes().any.value$0" + GAME, "Player");
    assertType("foreach (k, v in Boxes()) v$0" + GAME, "Box<Player>");
  }

  @Test
  void aTypedCallbackTypesItsParameters() {
    assertSure("Listen(function(hit) { hit.who$0 })" + GAME, "Player");
    assertSure("function on(hit) { hit.damage$0 } Listen(on)" + GAME, "float");
  }

  @Test
  void aFunctionThatTheGameCallsHasTheDeclaredParameters() {
    assertSure("function OnDeath(e) { e.userid$0 }" + GAME, "integer");
    assertSure("Events <- { OnDeath = function(e) { e.userid$0 } }" + GAME, "integer");
    assertSure("class Mine extends Controller { function Start(p) { p$0 } }" + GAME, "Player");
  }

  @Test
  void aScopedValueIsThereInEveryFunction() {
    assertType("T <- { function f() { self.Health()$0 } }" + GAME, "integer");
  }

  @Test
  void aDeclarationAddsToAScriptsClass() {
    String mine = "class Player { score = 1.5 }\n";
    assertType(mine + "Player().Name()$0" + GAME, "string");
    assertType(mine + "Player().Health()$0" + GAME, "integer");
    assertType(mine + "Get(1).score$0" + GAME, "float");
  }

  @Test
  void onlyAWholeClassSurelyLacksAMember() {
    assertAbsence("Get(1).Other$0" + GAME, Absence.CERTAIN);
    assertAbsence("self.Name$0" + GAME, Absence.DOUBTFUL);
    assertAbsence("Vague().other$0" + GAME, Absence.LIKELY);
  }

  @Test
  void aCallMayMakeAGlobalOfAClassThatExistsOnlyAsAType() {
    String library =
        """

        //- /game.d.nut
        /** @typedef */
        class Collection { /** @returns {integer} */ function Count(); }
        /** @typedef */
        class Queue extends Collection {}
        /** @typedef */
        Library <- { queue = Queue }
        /** @param {string<global>} alias @returns {class<Library[name]>} */
        function import(name, alias);
        """;
    assertSure("import(\"queue\", \"Heap\")\nHeap().Count()$0" + library, "integer");
  }

  @Test
  void theTablesThatOneFunctionOfTheHostsReturnsAreOne() {
    String scope =
        "function a(e) { local s = e.Scope(); s.hits <- 1.5 }\nfunction b(e) { e.Scope().hits$0 }";
    assertType(scope, "float");
    assertType(
        scope + "\n//- /g.d.nut\nclass E { /** @returns {table} */ function Scope(); }", "float");
    assertSure(scope, "partial");
  }

  @Test
  void aBlobOfOneDialectIsABlob() {
    Fixture fixture = Fixture.in("3.0", "blob(1).writeblob(blob(1))$0");
    Document document = fixture.document();
    Node call = document.tree().tokenAt(fixture.offset() - 1).parent();
    Semantics semantics = Semantics.cautious(fixture.project());
    Type blob = semantics.typeOf(document, CallSites.argument(call, 0));
    Signature writeblob = semantics.signatures(document, call).get(0);
    assertThat(semantics.rejects(writeblob, 0, blob)).isFalse();
    assertThat(semantics.rejects(writeblob, 0, Type.STRING)).isTrue();
  }

  @Test
  void tagsThatRestateTheCodeAreHarmless() {
    String community =
        """

        //- /game.d.nut
        /** @type {class} */
        class Finder {
          /** @type {function} @returns {float} */
          function find(name);
        }
        /** @type {instance} */
        Finders <- Finder()
        """;
    assertSure("Finders.find(1)$0" + community, "float");
    assertAbsence("Finders.fnd$0(1)" + community, Absence.CERTAIN);
  }

  @Test
  void aDerivedPlatformAddsToItsBaseAndReplacesItsFunctions() {
    String platforms =
        """

        //- /scurry.json
        { "platform": "sequel" }
        //- /sequel/platform.json
        { "extends": "../first" }
        //- /sequel/api/api.d.nut
        class Entity { /** @returns {float} */ function Health(); /** @returns {bool} */ function New(); }
        /** @returns {string} */
        function Version();
        //- /first/platform.json
        {}
        //- /first/api/api.d.nut
        class Entity { /** @returns {integer} */ function Health(); /** @returns {string} */ function Old(); }
        /** @returns {Entity} */
        function World();
        /** @returns {integer} */
        function Version();
        """;
    assertSure("World().Health()$0" + platforms, "float");
    assertSure("World().New()$0" + platforms, "bool");
    assertSure("Entity().Old()$0" + platforms, "string");
    assertSure("Version()$0" + platforms, "string");
  }
}
