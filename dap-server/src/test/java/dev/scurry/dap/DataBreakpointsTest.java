package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataBreakpointsTest extends Editor {
  private static final String SCRIPT =
      """
      class Hero { hp = 10; mana = 3 }
      score <- 0
      local hero = Hero(), other = Hero(), bag = { gold = 5 }, path = [1, 2]
      other.hp = 1 // break
      hero.mana = 0
      hero.hp -= 4
      bag.gold = 6
      path[1] = 9
      path.reverse()
      delete bag.gold
      score = 1
      """;

  @Test
  void stopsAfterAFieldChanges() {
    debug(SCRIPT);
    Json info = infoOn(local("hero"), "hp");
    assertThat(info.text("description")).isEqualTo("hero.hp");
    Json set = watch(info);
    assertThat(resume()).isEqualTo("bag.gold = 6");
    assertThat(stop.text("reason")).isEqualTo("data breakpoint");
    assertThat(stop.text("text")).isEqualTo("hero.hp changed from 10 to 6");
    assertThat(stop.at("hitBreakpointIds")).hasToString("[" + set.number("id") + "]");
    finish();
  }

  @Test
  void seesASlotChangeAndGo() {
    debug(SCRIPT);
    watch(infoOn(local("bag"), "gold"));
    assertThat(resume()).isEqualTo("path[1] = 9");
    assertThat(resume()).isEqualTo("score = 1");
    assertThat(stop.text("text")).isEqualTo("bag.gold was removed");
  }

  @Test
  void seesANativeFunctionChangeAnElement() {
    debug(SCRIPT);
    watch(infoOn(local("path"), "[1]"));
    resume();
    assertThat(resume()).isEqualTo("path.reverse()");
    assertThat(stop.text("text")).isEqualTo("path[1] changed from 9 to 1");
  }

  @ParameterizedTest
  @CsvSource({"hero.hp, 6", "path[2 - 1], 9", "score, 1", "::score, 1"})
  void watchesWhatAnExpressionNames(String expression, String changed) {
    debug(SCRIPT);
    watch(wire.ask("dataBreakpointInfo", "name", expression, "frameId", frame(0)));
    resume();
    assertThat(evaluate(expression)).isEqualTo(changed);
  }

  @Test
  void honoursAConditionAndSeesWritesInFilesLoadedLater() {
    write("late.nut", "for (local i = 0; i < 5; i++)\n  ::score++\n");
    debug("score <- 0\ndofile(\"late.nut\") // break\n");
    watch(infoOn(scope(0, "Globals"), "score"), "condition", "score % 2 == 0");
    wire.ask("continue", "threadId", 1);
    assertThat(atEachStop("score")).containsExactly("2", "4");
  }

  @Test
  void ignoresTheUsersOwnChangeAndEndsWhenRemoved() {
    debug(SCRIPT);
    watch(infoOn(local("path"), "[1]"));
    next();
    evaluate("path[1] = 7");
    resume();
    assertThat(stop.text("text")).isEqualTo("path[1] changed from 7 to 9");
    wire.ask("setDataBreakpoints", "breakpoints", List.of());
    finish();
  }

  @Test
  void watchesALocalOfOneCallOnly() {
    debug(
        "function f(n) {\n  local x = n\n  if (n > 0) f(n - 1) // break\n  x += 10\n  return x\n}\nf(1)\nf(0)");
    clearBreakpoints();
    watchOnly("x");
    assertThat(resume()).isEqualTo("return x");
    assertThat(stop.text("description")).endsWith("x changed from 1 to 11");
    finish();
  }

  @Test
  void followsTheLocalOfAGeneratorAndAFreeVariable() {
    debug(
        """
      local total = 0
      function numbers() {
        local x = 1
        yield x // break
        x = 2
        total += x
        yield x
      }
      foreach (n in numbers()) print(n)
      """);
    watchOnly("x");
    assertThat(resume()).isEqualTo("total += x");
    watchOnly("total");
    assertThat(resume()).isEqualTo("yield x");
    assertThat(finish()).isEqualTo("12");
  }

  @Test
  void saysWhatCannotBeWatched() {
    debug(SCRIPT);
    assertThat(wire.ask("dataBreakpointInfo", "name", "1 + 1", "frameId", frame(0)).toString())
        .contains("\"dataId\":null", "Only variables");
    assertThat(watch(infoOn(local("hero"), "hp"), "accessType", "read").is("verified")).isFalse();
    Object[] stale = {Json.of("dataId", "from yesterday")};
    assertThat(wire.ask("setDataBreakpoints", "breakpoints", stale).each("breakpoints", "verified"))
        .containsExactly("false");
  }

  private Json infoOn(Json parent, String name) {
    int reference = parent.number("variablesReference");
    return wire.ask("dataBreakpointInfo", "variablesReference", reference, "name", name);
  }

  private Json watch(Json info, Object... options) {
    Object[] wanted = {Json.of(with(options, "dataId", info.text("dataId")))};
    return wire.ask("setDataBreakpoints", "breakpoints", wanted).list("breakpoints").get(0);
  }
}
