package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scurry.cli.PackagedJar.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileIT {
  private static final String SCRIPT =
      """
      function grind(n) {
        local sum = 0
        for (local i = 0; i < n; i++) sum += i % 7
        return sum
      }
      function idle() { return 1 }
      print(idle() + grind(60000000))
      """;

  @TempDir Path folder;

  @Test
  void namesTheHottestFunctionAndLineAndWritesAProfile() throws Exception {
    Files.writeString(folder.resolve("main.nut"), SCRIPT);

    Result result = run("--profile", "main.nut");

    assertThat(result.out()).isEqualTo("179999995");
    assertThat(result.err())
        .containsPattern("function\\R.*%  grind \\(main.nut:1\\)")
        .containsPattern("line\\R.*%  main.nut:3  in grind");
    JsonObject profile =
        JsonParser.parseString(Files.readString(folder.resolve("main.cpuprofile")))
            .getAsJsonObject();
    assertThat(profile.getAsJsonArray("samples"))
        .isNotEmpty()
        .hasSameSizeAs(profile.getAsJsonArray("timeDeltas"));
    assertThat(profile.get("nodes").toString()).contains("\"grind\"", "main.nut");
  }

  @Test
  void takesAnOutputButNeverAScriptForOne() throws Exception {
    Files.writeString(folder.resolve("tool"), "print(vargv[0])");

    assertThat(run("--profile", "out.cpuprofile", "tool", "a").out()).isEqualTo("a");
    assertThat(run("--profile", "tool", "b").out()).isEqualTo("b");

    assertThat(folder.resolve("out.cpuprofile")).isNotEmptyFile();
    assertThat(folder.resolve("tool.cpuprofile")).isNotEmptyFile();
    assertThat(folder.resolve("tool")).hasContent("print(vargv[0])");
  }

  @Test
  void refusesAnOutputThatCannotBeWrittenBeforeItRuns() throws Exception {
    Files.writeString(folder.resolve("main.nut"), "print(1)");
    Result result = run("--profile", "missing/out.cpuprofile", "main.nut");
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("no such folder");
  }

  @Test
  void neverOverwritesAScript() throws Exception {
    for (String name : List.of("main.nut", "main.cpuprofile")) {
      Files.writeString(folder.resolve(name), "print(1)");
      assertThat(run("--profile=" + name, name).err()).contains("it is a script");
      assertThat(folder.resolve(name)).hasContent("print(1)");
    }
  }

  @Test
  void anEarlierProfileIsReplacedAndNotRun() throws Exception {
    Files.writeString(folder.resolve("main.nut"), "print(1)");
    assertThat(run("--profile", "out.json", "main.nut").out()).isEqualTo("1");
    assertThat(run("--profile", "out.json", "main.nut").out()).isEqualTo("1");
  }

  @Test
  void theTopLevelBelongsToTheIncludingFile() throws Exception {
    Files.writeString(folder.resolve("part.nut"), "sum <- 0");
    Files.writeString(
        folder.resolve("main.nut"),
        "@include \"part.nut\"\nfor (local i = 0; i < 20000000; i++) sum += i");
    assertThat(run("--profile", "main.nut").err()).contains("main (main.nut:1)");
  }

  private Result run(String... args) throws Exception {
    ProcessBuilder command = PackagedJar.command("run").directory(folder.toFile());
    command.command().addAll(List.of(args));
    return PackagedJar.run(command, "");
  }
}
