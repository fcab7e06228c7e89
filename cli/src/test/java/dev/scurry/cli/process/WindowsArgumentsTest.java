package dev.scurry.cli.process;

import static dev.scurry.cli.process.WindowsArguments.split;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
  @Test
  void splitsAtSpacesOutsideQuotes() {
    assertThat(split(" run\t\"C:\\my моды\\a.nut\"  a\"b c\"d \"\" "))
        .containsExactly("run", "C:\\my моды\\a.nut", "ab cd", "");
  }

  @Test
  void takesBackslashesForEscapesOnlyBeforeAQuote() {
    assertThat(split("\\\\host\\a\\ \"b c\\\\\" d\\\"e \"f\"\"g\" h\\\\\\\"i"))
        .containsExactly("\\\\host\\a\\", "b c\\", "d\"e", "f\"g", "h\\\"i");
  }

  @Test
  void expandsWildcardsThatAreNotQuotedAndMatch(@TempDir Path folder) throws IOException {
    for (String name : List.of("b.NUT", "a.nut", "anut")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + "/";

    assertThat(split("\"" + in + "\"*.nut")).containsExactly(in + "a.nut", in + "b.NUT");
    assertThat(split("\"" + in + "*.nut\"")).containsExactly(in + "*.nut");
    assertThat(split("\"" + in + "\"??.nut")).containsExactly(in + "??.nut");
  }
}
