package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples are the first thing that a user runs and opens. */
class ExamplesIT {
  private static final Path EXAMPLES = PackagedJar.ROOT.resolve("testdata/examples");

  @ParameterizedTest
  @CsvSource({
    ".,       run hello.nut,                    Rowan  has  7 acorns",
    ".,       run coroutines.nut,               The guard arrives",
    ".,       run squirrel2.nut,                It took 100 in fares.",
    "dungeon, run main.nut,                     Troll: Hazel wins with 15 health",
    "dungeon, run --preload stubs.nut trap.nut, [game] Rowan falls."
  })
  void runsToItsLastLine(String folder, String command, String lastLine) throws Exception {
    var result = run(folder, command);

    assertThat(result.err()).isEmpty();
    assertThat(result.out()).endsWith(lastLine + "\n");
  }

  @Test
  void haveNoWarnings() throws Exception {
    var result = run(".", "check .");

    assertThat(result.out()).doesNotContain("warning:");
    assertThat(result.status()).isZero();
  }

  private static PackagedJar.Result run(String folder, String command) throws Exception {
    ProcessBuilder jar = PackagedJar.command(command.split(" "));
    return PackagedJar.run(jar.directory(EXAMPLES.resolve(folder).toFile()), "");
  }
}
