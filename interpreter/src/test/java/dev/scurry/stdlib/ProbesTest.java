package dev.scurry.stdlib;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs testdata/conformance. Each line there is a script, an arrow, and what {@code attempt} in the
 * prelude prints for it on the C interpreter. A ⏎ stands for a line break.
 */
class ProbesTest {
  private static final String ARROW = "  ==>  ";

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> squirrel2() throws IOException {
    return probes("squirrel2.probes", V2_2);
  }

  @TestFactory
  List<DynamicTest> squirrel3() throws IOException {
    return probes("squirrel3.probes", V3_2);
  }

  private List<DynamicTest> probes(String file, Dialect dialect) throws IOException {
    return Files.readAllLines(Sandbox.TESTDATA.resolve("conformance").resolve(file)).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("##"))
        .map(line -> line.split(ARROW, 2))
        .map(parts -> dynamicTest(parts[0], () -> check(dialect, parts[0], parts[1])))
        .toList();
  }

  private void check(Dialect dialect, String source, String recorded) throws Throwable {
    Sandbox.inBothEngines(
        dialect,
        folder,
        sandbox -> {
          sandbox.run("attempt(@\"" + source.replace("\"", "\"\"").replace('⏎', '\n') + "\")");
          assertThat(String.join("\\x0a", sandbox.lines())).as(source).isEqualTo(recorded);
        });
  }
}
