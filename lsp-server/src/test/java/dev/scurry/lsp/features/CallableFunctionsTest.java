package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallableFunctionsTest {
  private static List<String> calls(String text) {
    return CallableFunctions.in(Fixture.of(text).document()).stream()
        .map(CallableFunctions.Callable::call)
        .toList();
  }

  @Test
  void namesEachFormOfFunctionAfterItsOwner() {
    assertThat(
            calls(
                """
                function Think() {}
                ::Spawn <- function() {}
                local function helper() {}
                class Bot { constructor() {} function run() {} speed = 1 }
                function Bot::stop() {}
                local events = { function OnHit(event) {} OnMiss = @(event) 0 }
                """))
        .containsExactly(
            "Think",
            "Spawn",
            "helper",
            "Bot.constructor",
            "Bot.run",
            "Bot.stop",
            "events.OnHit",
            "events.OnMiss");
  }

  @Test
  void leavesOutWhatOnlyACallCreates() {
    assertThat(calls("function outer() { local function inner() {} }")).containsExactly("outer");
  }

  @Test
  void aDeclarationFileHasNothingToRun() {
    assertThat(calls("//- /game.d.nut\nfunction Spawn();")).isEmpty();
  }
}
