package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.cli.PackagedJar.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunIT {
  private static final String SQUIRREL_2 = "function f(...) { return vargc }";

  @TempDir Path folder;

  @Test
  void passesArgumentsAndExitsWithTheResult() throws Exception {
    write("stubs.nut", "function Log(text) { print(text + \";\") }");
    write("a b.nut", "#!/usr/bin/env scurry\r\nforeach (arg in vargv) Log(arg)\r\nreturn 7");
    Result expected = new Result(7, "--help;;@x;", "");
    assertThat(run("--preload", "stubs.nut", "a b.nut", "--help", "", "@x")).isEqualTo(expected);
    // Only picocli knows "--", and it must read the rest as the fast path does.
    assertThat(run("--preload=stubs.nut", "--", "a b.nut", "--help", "", "@x")).isEqualTo(expected);
  }

  @Test
  void reportsAnUncaughtError() throws Exception {
    write("main.nut", "function health(unit) {\n\treturn unit.hp\n}\nprint(1)\nhealth({})");
    String report =
        """
        main.nut:2:13: error: the index 'hp' does not exist
         2 | \treturn unit.hp
           | \t           ^
          at health (main.nut:2)
          at main (main.nut:5)
        """;
    assertThat(run("main.nut")).isEqualTo(new Result(1, "1", report));
  }

  @Test
  void aSyntaxErrorStopsEverything() throws Exception {
    write("main.nut", "print(1)\nlocal = 2");
    Result result = run("main.nut");
    assertThat(result).isEqualTo(new Result(1, "", result.err()));
    assertThat(result.err()).startsWith("main.nut:2:7: error: ").endsWith("= 2\n   |       ^\n");
  }

  @Test
  void badUsageExitsWithTwo() throws Exception {
    write("main.nut", "");
    assertThat(run("missing.nut").err()).contains("no such file: missing.nut");
    assertThat(run("--dialect", "4", "main.nut"))
        .matches(result -> result.status() == 2 && result.err().contains("'4' is not 2.2"));
    assertThat(run("--preload", ".", "main.nut").status()).isEqualTo(2);
  }

  @Test
  void theDialectComesFromTheOptionTheSettingsOrTheNeighbours() throws Exception {
    write("main.nut", "print(_version_)");
    write("old.nut", SQUIRREL_2);
    assertThat(run("main.nut").out()).startsWith("Squirrel 2.2");
    write("scurry.json", "{\"dialect\": \"3.0\"}");
    assertThat(run("main.nut").out()).startsWith("Squirrel 3.0");
    assertThat(run("--dialect=3.1", "main.nut").out()).startsWith("Squirrel 3.1");
    write("scurry.json", "{\"dialect\": \"9\"}");
    assertThat(run("main.nut"))
        .matches(result -> result.status() == 1 && result.err().contains("scurry.json:1:"));
  }

  @Test
  void outputIsTheScriptsBytesInOrderWithItsErrors() throws Exception {
    Files.write(
        folder.resolve("main.nut"),
        "print(\"é\"); error(\"è\"); print(1); throw \"à\"".getBytes(ISO_8859_1));
    ProcessBuilder command = command("main.nut").redirectErrorStream(true);
    command.environment().put("LC_ALL", "C");
    String output = new String(command.start().getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(output).startsWith("éè1main.nut:1:").contains("error: à\n");
  }

  @Test
  void outputArrivesWhileTheScriptStillRuns() throws Exception {
    write("main.nut", "print(\"x\"); while (true) {}");
    Process process = command("main.nut").start();
    try {
      assertThat(process.getInputStream().read()).isEqualTo('x');
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aClosedPipeEndsTheScriptQuietlyAndKeepsItsFiles() throws Exception {
    write(
        "main.nut",
        "log <- file(\"log\", \"w\"); log.writen('k', 'b'); for (;;) try { print(1) } catch (e) {}");
    Process process = command("main.nut").start();
    try {
      process.getInputStream().close();
      assertThat(process.waitFor()).isEqualTo(141);
      assertThat(process.getErrorStream()).isEmpty();
      assertThat(folder.resolve("log")).hasContent("k");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnError() throws Exception {
    write("main.nut", "print(1)");
    Process process = command("main.nut").redirectOutput(new File("/dev/full")).start();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(process.getErrorStream())
        .asString(UTF_8)
        .contains("cannot write to standard output");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesWithAccentsWorkInTheCLocale() throws Exception {
    // A shell makes the names, as this JVM may be in the C locale itself.
    String script =
        """
        e=$(printf '\\303\\251'); mkdir "caf$e"; cd "caf$e"
        echo 'print(vargv[0]); throw 1' > "l'$e t.nut"
        LC_ALL=C exec "$@" "l'$e t.nut" "$e"
        """;
    ProcessBuilder command = command();
    command.command().addAll(0, List.of("/bin/sh", "-c", script, "sh"));
    try {
      Result result = PackagedJar.run(command, "");
      assertThat(result.out()).isEqualTo("é");
      assertThat(result.err()).startsWith("l'é t.nut:1:18: error: 1");
    } finally {
      new ProcessBuilder("/bin/sh", "-c", "rm -r caf*")
          .directory(folder.toFile())
          .start()
          .waitFor();
    }
  }

  @Test
  void aShortScriptLinksNoLambdaAndLoadsNoOptionParser() throws Exception {
    write("main.nut", "print(\"Hello, \" + 1)");
    write("other.nut", "class A { function f() { return 1 } }");
    ProcessBuilder command = command("main.nut");
    command.command().add(1, "-Xlog:class+load:file=classes.txt");
    assertThat(PackagedJar.run(command, "").out()).isEqualTo("Hello, 1");
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .anyMatch(line -> line.contains("dev.scurry.api.Program"))
        .noneMatch(
            line ->
                line.matches(".*(dev\\.scurry\\S*\\$\\$Lambda|picocli|java\\.util\\.Formatter).*"));
  }

  @Test
  void theRehearsalForTheStartupArchiveRunsItsScriptToTheEnd() throws Exception {
    ProcessBuilder command = PackagedJar.command(Rehearsal.class.getName());
    command.command().set(1, "-cp");
    Result result = PackagedJar.run(command, "");
    assertThat(result.err())
        .contains("[\"the index 'x' does not exist\"]")
        .doesNotContain("Exception");
    assertThat(result.out()).contains("collects", "[unknown-member]");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private ProcessBuilder command(String... args) {
    ProcessBuilder command = PackagedJar.command("run").directory(folder.toFile());
    command.command().addAll(List.of(args));
    return command;
  }

  private Result run(String... args) throws IOException, InterruptedException {
    return PackagedJar.run(command(args), "");
  }
}
