package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutputTest extends Editor {
  @Test
  void carriesEachStreamWithThePrintingLine() {
    write("part.nut", "\n\nprint(\"c\\n\")");
    run("print(\"a\\n\")\nerror(\"b\\n\")\ndofile(\"part.nut\")\nstdout.writen('d', 'b')");
    assertThat(wire.events("output"))
        .extracting(
            it ->
                String.join(
                    " ",
                    it.text("category"),
                    it.text("source.name"),
                    it.text("line"),
                    it.text("output")))
        .containsExactly(
            "stdout main.nut 1 a\n",
            "stderr main.nut 2 b\n",
            "stdout part.nut 3 c\n",
            "stdout main.nut 4 d");
  }

  @Test
  void keepsACharacterWholeThatIsPrintedInParts() {
    debug(
        "local text = \"é€😀\"\nprint(text.slice(0, 3))\nforeach (byte in text.slice(3)) // break\n  print(byte.tochar())");
    assertThat(output("stdout")).isEqualTo("é");
    assertThat(finish()).isEqualTo("é€😀");
  }

  @Test
  void showsBytesThatAreNotUtf8AsReplacements() {
    assertThat(run("print((255).tochar() + \"a\" + (0xC3).tochar())")).isEqualTo("\uFFFDa\uFFFD");
  }

  @Test
  void splitsALongTextBetweenCharacters() {
    assertThat(run("local s = \"😀\"; for (local i = 0; i < 17; i++) s += s; print(\"a\" + s)"))
        .isEqualTo("a" + "😀".repeat(1 << 17));
    assertThat(wire.events("output")).allMatch(it -> it.text("output").length() <= 32 << 10);
  }

  @Test
  void joinsAFloodIntoFewEventsAndLosesNothing() {
    assertThat(run("for (local i = 0; i < 200000; i++) {\n  print(i)\n  print(\"\\n\")\n}"))
        .isEqualTo(
            IntStream.range(0, 200_000).mapToObj(i -> i + "\n").collect(Collectors.joining()));
    assertThat(wire.events("output")).hasSizeLessThan(20_000);
  }

  @Test
  void pausesAnEndlessFlood() {
    prepare("while (true) print(\"flood\\n\")");
    start();
    awaitOutput("flood");
    assertThat(pause()).startsWith("while (true)");
  }

  @Test
  void givesTheScriptAndItsChildrenStreamsOfTheirOwn() {
    assertThat(
            run(
                "print(stdin.eos() + \" \"); try { stdin.readn('b') } catch (e) {}\nsystem(\"cat; echo out; echo err >&2\")"))
        .endsWith(" out\n");
    assertThat(output("stderr")).isEqualTo("err\n");
  }

  private String run(String script) {
    prepare(script);
    start();
    return awaitEnd();
  }
}
