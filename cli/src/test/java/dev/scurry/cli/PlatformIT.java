package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.cli.PackagedJar.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlatformIT {
  @TempDir Path folder;

  @Test
  void printsTheSameWhateverJavaHashesObjectsTo() throws Exception {
    Path script = Files.createDirectory(folder.resolve("my lamp")).resolve("a b.device.nut");
    Files.writeString(
        script,
        """
        local byObject = {}
        for (local i = 0; i < 20; i++) byObject[{}] <- i
        foreach (object, i in byObject) server.log(i + " " + object + this + math.rand() + time())
        """);
    ProcessBuilder command = PackagedJar.command("run", "--platform", "auto", script.toString());
    Result first = PackagedJar.run(command, "");
    command.command().add(1, "-XX:+UnlockExperimentalVMOptions");
    command.command().add(2, "-XX:hashCode=3");

    assertThat(first.out().lines()).hasSize(20);
    assertThat(PackagedJar.run(command, "")).isEqualTo(first);
  }

  @Test
  void firesAnEventOfOpenTtd() throws Exception {
    String input =
        """
        scurry.fire("VehicleLost", { GetVehicleID = 3 });
        AIEventVehicleLost.Convert(AIEventController.GetNextEvent()).GetVehicleID()
        scurry.fire("Nonsense");
        """;
    Result result = repl("openttd", input);
    assertThat(result.out()).isEqualTo("3\n");
    assertThat(result.err()).contains("there is no AIEventNonsense");
  }

  @Test
  void firesAMessageOfTheImp() throws Exception {
    String input =
        """
        agent.on("dim", @(level) server.log("level " + level));
        scurry.fire("dim", 4);
        scurry.advance(1);
        """;
    assertThat(repl("electric-imp", input).out()).contains("level 4");
  }

  @Test
  void firesASignalOfAttractMode() throws Exception {
    String input =
        """
        scurry.fire("next_game");
        scurry.advance(1);
        print("at " + fe.list.index)
        """;
    assertThat(repl("attract-mode", input).out()).contains("at 1");
  }

  private Result repl(String platform, String input) throws Exception {
    ProcessBuilder command = PackagedJar.command("repl", "--platform", platform);
    return PackagedJar.run(command.directory(folder.toFile()), input);
  }
}
