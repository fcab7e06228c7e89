package dev.scurry.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
  @Test
  void knowsEveryLineEnding() {
    LineIndex lines = LineIndex.of("a\nbc\r\nd\re");
    assertThat(IntStream.range(0, lines.lineCount()).mapToObj(lines::lineText))
        .containsExactly("a", "bc", "d", "e");
    assertThat(lines.line(3)).isEqualTo(1);
    assertThat(lines.column(3)).isEqualTo(1);
  }

  @Test
  void clampsPositions() {
    LineIndex lines = LineIndex.of("ab\r\nc");
    assertThat(lines.offset(0, 99)).isEqualTo(2);
    assertThat(lines.offset(99, 0)).isEqualTo(5);
    assertThat(lines.offset(-1, -1)).isZero();
  }

  @Test
  void anEditedIndexEqualsAFreshOne() {
    Random random = new Random(1);
    String[] pieces = {"", "a", "\n", "\r", "\r\n", "\na\r"};
    String text = "";
    LineIndex lines = LineIndex.of(text);
    for (int round = 0; round < 2000; round++) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(4));
      text = text.substring(0, start) + pieces[random.nextInt(pieces.length)] + text.substring(end);
      lines = lines.edited(text, start, end);
      assertThat(starts(lines)).isEqualTo(starts(LineIndex.of(text)));
    }
  }

  private static int[] starts(LineIndex lines) {
    return IntStream.range(0, lines.lineCount()).map(lines::lineStart).toArray();
  }
}
