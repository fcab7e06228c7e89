package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclareIT {
  @TempDir Path folder;

  @Test
  void writesADraftThatPassesTheStrictestCheck() throws Exception {
    write("scurry.json", "{ \"strictGlobals\": true }");
    write("main.nut", "local car = FindVehicle(1)\nif (car) Console.Print(car.Health + 1)\n");
    assertThat(scurry("check", ".").out()).contains("FindVehicle");

    var result = scurry("declare", ".");

    assertThat(result.out()).contains("game.d.nut: declared 2 names");
    assertThat(scurry("check", ".").out()).isEmpty();
  }

  @Test
  void replacesAFileOnlyWhenAsked() throws Exception {
    write("main.nut", "Beep()");
    Path draft = write("game.d.nut", "function Mine();");

    var refused = scurry("declare", ".");

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("--force");
    assertThat(draft).hasContent("function Mine();");

    assertThat(scurry("declare", "--force", ".").status()).isZero();
    assertThat(draft).content().contains("function Beep();");
  }

  @Test
  void neverWritesOverAScript() throws Exception {
    Path script = write("main.nut", "Beep()");

    var result = scurry("declare", "--force", "-o", "main.nut", ".");

    assertThat(result.status()).isEqualTo(2);
    assertThat(script).hasContent("Beep()");
  }

  @Test
  void leavesOutWhatIsDeclaredAndNamesWhatItDoubts() throws Exception {
    write("host.d.nut", "function Spawn();");
    write("main.nut", "Spawn(); Spwan(); Beep(format(\"%d\", 1))");

    var result = scurry("declare", "-o", "-", ".");

    assertThat(result.out()).contains("Beep").doesNotContain("Spawn", "Spwan", "format");
    assertThat(result.err()).contains("'Spwan' looks like a misspelling of 'Spawn'");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private PackagedJar.Result scurry(String... args) throws Exception {
    ProcessBuilder command = PackagedJar.command().directory(folder.toFile());
    command.command().addAll(List.of(args));
    return PackagedJar.run(command, "");
  }
}
