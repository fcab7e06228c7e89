package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class IncludedFilesTest extends Editor {
  private static final String MAIN =
      """
      function total(n) {
        local sum = n // break
        @include "lib/steps.nut"
        return sum
      }
      print(total(1))
      """;

  @Test
  void stepsIntoAnIncludedFileAndOutAgain() {
    write("lib/steps.nut", "\nsum += 10\nsum *= 2\n");
    debug(MAIN);
    assertThat(steps("next", 3)).containsExactly("sum += 10", "sum *= 2", "return sum");
    assertThat(evaluate("sum")).isEqualTo("22");
  }

  @Test
  void stopsAtABreakpointInEachInclusion() {
    Path twice = write("twice.nut", "// Doubles n.\nn *= 2 // break\n");
    prepare("local n = 1\n@include \"twice.nut\"\n@include \"twice.nut\"\nprint(n)\n");
    breakAtMarks(twice);
    start();
    assertThat(awaitStop()).isEqualTo("n *= 2");
    assertThat(evaluate("n")).isEqualTo("1");
    assertThat(resume()).isEqualTo("n *= 2");
    assertThat(evaluate("n")).isEqualTo("2");
    assertThat(resume()).isEqualTo("(ended)");
  }

  @Test
  void stopsInAMethodThatAClassIncludes() {
    Path members = write("members.nut", "function hurt() {\n  return 1 // break\n}\n");
    prepare("class Hero {\n  @include \"members.nut\"\n}\nprint(Hero().hurt())\n");
    breakAtMarks(members);
    start();
    assertThat(awaitStop()).isEqualTo("return 1");
    assertThat(stack()).containsExactly("Hero.hurt", "main");
  }
}
