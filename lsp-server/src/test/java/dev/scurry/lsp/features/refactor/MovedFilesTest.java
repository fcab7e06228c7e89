package dev.scurry.lsp.features.refactor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovedFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dofile("lib/a.nut")        | lib/a.nut     | util/b.nut     | util/b.nut
          dofile("lib/a.nut")        | lib           | src/lib        | src/lib/a.nut
          IncludeScript("Lib/A")     | lib/a.nut     | lib/b.nut      | lib/b
          require("lib\\\\a.nut")    | lib           | util           | util\\\\a.nut
          dofile(dir + "/a.nut")     | lib/a.nut     | lib/old/a.nut  | /old/a.nut
          dofile("../lib/a.nut")     | game/main.nut | main.nut       | lib/a.nut
          dofile("../lib/a.nut")     | game          | maps/game      | ../../lib/a.nut
          dofile("lib/a.nut")        | game/main.nut | main.nut       |
          dofile("../lib/a.nut")     | game          | play           |
          """)
  void rewritesAPathAsItWasWritten(String code, String from, String to, String expected) {
    Fixture fixture = Fixture.of("//- /game/main.nut\n$0" + code + "\n//- /lib/a.nut\n");
    Path root = fixture.document().id().path().getParent().getParent();

    List<Change> changes =
        MovedFiles.changes(
            List.of(fixture.project()), Map.of(root.resolve(from), root.resolve(to)));

    assertThat(changes)
        .extracting(change -> change.edit().text())
        .isEqualTo(Stream.ofNullable(expected).toList());
  }

  @Test
  void asksAboutAPathThatMayStartAtTheMovedFile() {
    Fixture fixture = Fixture.of("$0require(\"a.nut\")\n//- /a.nut\n");
    Path file = fixture.document().id().path();

    List<Change> changes =
        MovedFiles.changes(
            List.of(fixture.project()), Map.of(file, file.resolveSibling("ai/main.nut")));

    assertThat(changes).extracting(change -> change.edit().text()).containsExactly("../a.nut");
    assertThat(changes.get(0).doubt()).isNotNull();
  }
}
