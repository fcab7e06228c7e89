package dev.scurry.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher in a skeleton of the checkout, with a Maven that copies the real jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));

  @TempDir Path folder;
  private Path checkout;
  private Path launcher;

  @BeforeEach
  void layOutCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String module : List.of("interpreter", "platforms", "lsp-server", "dap-server", "cli")) {
      Files.createDirectories(checkout.resolve(module + "/src/main"));
      Files.createFile(checkout.resolve(module + "/pom.xml"));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createDirectory(checkout.resolve("cli/jvm"));
    for (String file :
        List.of(
            "scurry",
            "cli/jvm/common.options",
            "cli/jvm/script.options",
            "cli/jvm/analysis.options")) {
      Files.copy(PackagedJar.ROOT.resolve(file), checkout.resolve(file), COPY_ATTRIBUTES);
    }
    launcher = checkout.resolve("scurry");
    script("bin/mvn", "echo built | tee -a builds; cp \"$REAL_JAR\" cli/target/scurry.jar");
    script("jdk/bin/java", "echo \"$@\" >>\"$0.log\"; case $1 in @*) echo ran;; esac");
  }

  @Test
  void buildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
    var first = launch(launcher);
    var second = launch(launcher);

    assertThat(first.out()).isEqualTo("ran\n");
    assertThat(first.err()).contains("built");
    assertThat(second.err()).isEmpty();
  }

  @Test
  void rebuildsWhenASourceIsNewerThanTheJar() throws Exception {
    launch(launcher);
    Files.setLastModifiedTime(checkout.resolve("cli/target/scurry.jar"), LONG_AGO);

    assertThat(launch(launcher).err()).contains("built");
  }

  @Test
  void worksThroughAChainOfLinks() throws Exception {
    Files.createSymbolicLink(folder.resolve("bin/near"), Path.of("../my checkout/scurry"));
    Path far = Files.createSymbolicLink(folder.resolve("far"), folder.resolve("bin/near"));

    assertThat(launch(far).out()).isEqualTo("ran\n");
  }

  @Test
  void twoLaunchesAtOnceShareOneBuild() throws Exception {
    script("bin/mvn", "echo built >>builds; sleep 1; cp \"$REAL_JAR\" cli/target/scurry.jar");
    var other = new FutureTask<>(() -> launch(launcher));
    new Thread(other).start();

    assertThat(launch(launcher).out()).isEqualTo("ran\n");
    assertThat(other.get().out()).isEqualTo("ran\n");
    assertThat(checkout.resolve("builds")).hasContent("built");
  }

  @Test
  void reportsAFailedBuildAndTriesAgainNextTime() throws Exception {
    script("bin/mvn", "exit 1");

    for (int attempt = 0; attempt < 2; attempt++) {
      var result = launch(launcher);
      assertThat(result.err()).contains("the build failed");
      assertThat(result.status()).isEqualTo(1);
    }
  }

  @Test
  void triesForAnArchiveOnceForEachJdk() throws Exception {
    launch(launcher);
    launch(launcher);
    Files.setLastModifiedTime(folder.resolve("jdk/bin/java"), LONG_AGO);
    launch(launcher);

    assertThat(Files.readAllLines(folder.resolve("jdk/bin/java.log")))
        .filteredOn(line -> line.contains("StartupArchive"))
        .hasSize(2);
  }

  @Test
  void startsARealJvmFromTheArchive() throws Exception {
    Path withoutSpace = Files.move(checkout, folder.resolve("checkout"));
    ProcessBuilder command = command(withoutSpace.resolve("scurry"));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("_JAVA_OPTIONS", "-Xlog:class+load:file=" + folder.resolve("log"));

    assertThat(PackagedJar.run(command, "").out()).matches("scurry [\\d.]+\n");
    assertThat(Files.readAllLines(folder.resolve("log")))
        .filteredOn(line -> line.contains("dev.scurry.cli.ScurryCommand source"))
        .singleElement()
        .asString()
        .endsWith("shared objects file");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "_JAVA_OPTIONS, -XX:+UseParallelGC",
    "JAVA_TOOL_OPTIONS, -Xloggc:gc.log -XX:+PrintGCDetails",
    "_JAVA_OPTIONS, -verbose:class"
  })
  void servesWhateverOptionsWereSetForOtherPrograms(String name, String options) throws Exception {
    ProcessBuilder command = command(launcher).command(launcher.toString(), "lsp");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put(name, options);
    String request =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"a\":1}}";

    var result =
        PackagedJar.run(command, "Content-Length: " + request.length() + "\r\n\r\n" + request);

    assertThat(result.out()).startsWith("Content-Length").contains("capabilities").endsWith("}");
  }

  private PackagedJar.Result launch(Path program) throws Exception {
    return PackagedJar.run(command(program), "");
  }

  private ProcessBuilder command(Path program) {
    var command = new ProcessBuilder(program.toString(), "--version").directory(folder.toFile());
    command.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    command.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    command.environment().put("REAL_JAR", PackagedJar.PATH.toString());
    return command;
  }

  private void script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
