package dev.scurry.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.text.Encoding;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void keepsTabsSoThatTheirWidthDoesNotMatter() {
    assertThat(excerpt("\ta\t$b")).isEqualTo(" 7 | \ta\tb\n   | \t \t^\n");
  }

  @Test
  void countsTheCellsOfWideAndCombiningCharacters() {
    assertThat(excerpt("日😀e\u0301$x")).endsWith("\n   |      ^\n");
  }

  @Test
  void showsOnlyTheSurroundingsInALongLine() {
    List<String> lines = excerpt("a".repeat(50_000) + "$X" + "😀".repeat(25_000)).lines().toList();
    assertThat(lines.get(0)).hasSizeLessThan(140).startsWith(" 7 | ...a").endsWith("😀...");
    assertThat(lines.get(1).indexOf('^')).isEqualTo(lines.get(0).indexOf('X'));
  }

  @Test
  void pointsPastTheEndOfALine() {
    assertThat(excerpt("f($")).isEqualTo(" 7 | f(\n   |   ^\n");
  }

  @Test
  void disarmsControlCharacters() {
    assertThat(excerpt("\u001b[2J$x")).startsWith(" 7 | ?[2Jx\n");
  }

  @Test
  void givesLegacyBytesBackAsTheyWere() {
    assertThat(new String(Excerpt.of(7, "é x", 2, Encoding.BYTES), ISO_8859_1))
        .isEqualTo(" 7 | é x\n   |   ^\n");
  }

  @Test
  void recognisesUtf8ThatIsHeldAsBytes() {
    String bytes = new String("é x".getBytes(UTF_8), ISO_8859_1);
    assertThat(new String(Excerpt.of(7, bytes, 3, Encoding.BYTES), UTF_8))
        .isEqualTo(" 7 | é x\n   |   ^\n");
  }

  /** The caret goes where the dollar sign is. */
  private static String excerpt(String marked) {
    byte[] text = Excerpt.of(7, marked.replace("$", ""), marked.indexOf('$'), Encoding.UTF_8);
    return new String(text, UTF_8);
  }
}
