package dev.scurry.lsp.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.settings.Severity;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs all checks together on the small projects in {@code warnings.txt}. {@code == } starts one,
 * and the lines that end in {@code //!} are exactly those with a warning.
 */
class WarningCasesTest {
  static Stream<Named<String>> cases() throws IOException {
    try (InputStream input = WarningCasesTest.class.getResourceAsStream("warnings.txt")) {
      return Arrays.stream(new String(input.readAllBytes(), UTF_8).split("(?m)^== "))
          .skip(1)
          .map(text -> text.split("\\R", 2))
          .map(parts -> Named.of(parts[0], parts[1]));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void warnsOnTheMarkedLinesAlone(String project) {
    Fixture fixture = Fixture.of(project);
    Document document = fixture.document();
    assertThat(Checker.check(fixture.project(), document))
        .filteredOn(found -> found.severity() != Severity.HINT)
        .allMatch(found -> found.severity() == Severity.WARNING)
        .map(found -> document.lines().lineText(document.lines().line(found.span().start())))
        .hasSameElementsAs(document.text().lines().filter(line -> line.endsWith("//!")).toList());
  }
}
