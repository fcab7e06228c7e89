package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.features.completion.Completion.Item;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a game's declarations add to completion. */
class PlatformCompletionTest {
  private static final String GAME =
      """

      //- /game.d.nut
      /** @typedef */
      Classes <- ["player", "prop_door"]
      /** @typedef */
      Tokens <- ["[Title]", "[Year]"]
      class Entity { /** @returns {string<Classes>} */ function Class(); }
      class Player extends Entity { function Name(); }
      /** @param {string<Classes>} name @param {"near"|"far"} range @returns {Entity} */
      function Find(name, range);
      /** @param {string<Tokens>} text */
      function Show(text);
      /** @param {string<function>} name */
      function Think(name);
      /** @param {string<script>} path */
      function Run(path);
      /** @param {{ kind: string<Classes>, health?: integer }} keys */
      function Spawn(keys);
      /** @callback @param {{ userid: integer }} event */
      function OnDeath(event);
      class Controller { /** @callback */ function Start(seed); }
      """;

  @Test
  void offersTheStringsThatAParameterIsDeclaredWith() {
    assertThat(completions("Find(\"$0\")")).containsExactly("player", "prop_door");
    assertThat(completions("Find(\"a\", \"f$0\")")).containsExactly("far");
    assertThat(completions("Spawn({ kind = \"pl$0\" })")).containsExactly("player");
    assertThat(completions("if (Find(1, 2).Class() == \"pl$0\") {}")).containsExactly("player");
    assertThat(completions("Show(\"Made in [Y$0\")")).containsExactly("[Year]");
  }

  @Test
  void offersFunctionsAndScriptsWhereAStringNamesOne() {
    assertThat(completions("function tick() {} speed <- 1; Think(\"$0\")")).containsExactly("tick");
    assertThat(completions("Run(\"$0\")\n//- /other.nut\n")).containsExactly("other");
  }

  @Test
  void completesATokenBetweenItsBrackets() {
    assertThat(completions("Show(\"[Y$0]\")")).containsExactly("[Year");
    assertThat(completions("function clock() {} Show(\"At [!c$0]\")")).containsExactly("clock");
  }

  @Test
  void offersTheGamesScriptsToAModThatHasNoCopyOfThem() {
    assertThat(inAMod("this.main <- ::inherit(\"scripts/skills/$0\", {})"))
        .contains("skill", "perks/");
    assertThat(inAMod("::mods_hookExactClass(\"skills/$0\", @(o) 1)")).contains("skill", "perks/");
  }

  @Test
  void offersTheOverridesOfAScriptOfTheGames() {
    assertThat(inAMod("this.main <- ::inherit(\"scripts/skills/skill\", { function onTurnS$0 })"))
        .contains("onTurnStart");
  }

  private static List<String> inAMod(String text) {
    return completions(text + "\n//- /scurry.json\n{\"platform\": \"battle-brothers\"}");
  }

  @Test
  void keepsTheTypeOfAGamesGlobalBesideANamesakeThatIsHardToTrace() {
    StringBuilder costly = new StringBuilder("function adopt(a) { (a");
    for (int i = 0; i < 3_000; i++) {
      costly.append(" || a.m").append(i);
    }
    assertThat(
            completions(
                "self.AcceptInput(\"Kil$0\")\n//- /b.nut\n"
                    + costly
                    + ").self <- 1 }\n//- /scurry.json\n{\"platform\": \"tf2\"}"))
        .contains("Kill");
  }

  @Test
  void describesTheFieldOfARecord() {
    Fixture at = Fixture.of("t <- { userid = \"\" }; function OnDeath(e) { e.user$0id }" + GAME);
    assertThat(Hover.at(at.project(), at.document(), at.offset()).orElseThrow().description())
        .isEqualTo(new Description("userid: integer", ""));
  }

  @Test
  void offersACallbackWithItsParameters() {
    assertThat(items("function On$0"))
        .extracting(Item::insertText)
        .containsExactly("OnDeath(event)");
    assertThat(items("T <- { function On$0(e) {} }"))
        .extracting(Item::insertText)
        .containsExactly("OnDeath");
    assertThat(items("class C extends Controller { function $0 }"))
        .extracting(Item::insertText)
        .containsExactly("Start(seed)");
    assertThat(completions("On$0")).doesNotContain("OnDeath");
  }

  @Test
  void offersTheFieldsOfARecord() {
    assertThat(items("function OnDeath(e) { e.$0 }").get(0).description().get().code())
        .isEqualTo("userid: integer");
    assertThat(completions("Spawn({ kind = 1, $0 })")).containsExactly("health", "function");
  }

  @Test
  void offersTheMembersOfTheGamesSubclassesLast() {
    assertThat(completions("Find(1, 2).$0")).startsWith("Class").endsWith("Name");
  }

  @Test
  void offersNoTypeAsAValue() {
    assertThat(completions("Cla$0")).doesNotContain("Classes");
  }

  private static List<Item> items(String text) {
    Fixture fixture = Fixture.of(text + GAME);
    return Completion.at(fixture.project(), fixture.document(), fixture.offset()).items();
  }

  private static List<String> completions(String text) {
    return items(text).stream().map(Item::label).toList();
  }
}
