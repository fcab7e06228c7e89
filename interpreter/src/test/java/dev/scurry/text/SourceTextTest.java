package dev.scurry.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  @Test
  void readsEachUnicodeEncodingAfterItsMark() throws Exception {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] file = "\uFEFFprint(\"é😀\")".getBytes(charset);
      SourceText source = SourceText.decode(file);
      assertThat(source.text()).isEqualTo("print(\"é😀\")");
      assertThat(source.encode()).isEqualTo(file);
      assertThat(source.encoding().literalBytes("é")).containsExactly(0xC3, 0xA9);
    }
  }

  @Test
  void keepsLegacyBytesAsTheyAre() throws Exception {
    SourceText source = SourceText.decode("// café".getBytes(ISO_8859_1));
    assertThat(source.text()).isEqualTo("// café");
    assertThat(source.encoding().literalBytes("é")).containsExactly(0xE9);
  }

  @Test
  void losesNothingOfAnyFileThatItAccepts() throws Exception {
    Random random = new Random(1);
    byte[][] marks = {{}, {-17, -69, -65}, {-1, -2}, {-2, -1}};
    for (int round = 0; round < 2000; round++) {
      byte[] mark = marks[round % marks.length];
      byte[] file = new byte[mark.length + 2 * random.nextInt(5)];
      for (int i = 0; i < file.length; i++) {
        file[i] = i < mark.length ? mark[i] : (byte) (1 + random.nextInt(0xF0));
      }
      assertThat(SourceText.decode(file).encode()).isEqualTo(file);
    }
  }

  @Test
  void namesWhatIsNotSource() {
    assertThatThrownBy(() -> SourceText.decode(new byte[] {-6, -6, 'R', 'I', 'Q', 'S'}))
        .hasMessageContaining("bytecode");
    assertThatThrownBy(() -> SourceText.decode(new byte[] {0x7F, 'E', 'L', 'F', 0, 0, '>'}))
        .hasMessageContaining("binary");
    assertThatThrownBy(() -> SourceText.decode(new byte[] {-1, -2, 'a'}))
        .hasMessageContaining("cut off");
  }

  @Test
  void acceptsAnEmptyFileAndATrailingNul() throws Exception {
    assertThat(SourceText.decode(new byte[0]).text()).isEmpty();
    assertThat(SourceText.decode(new byte[] {'a', 0}).text()).hasSize(2);
  }
}
