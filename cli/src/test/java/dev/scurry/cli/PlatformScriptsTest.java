package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.cli.setup.RunSetup;
import dev.scurry.platform.run.Setup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs each script in {@code testdata/platforms} that says what it expects. */
class PlatformScriptsTest {
  private static final Path ROOT = Path.of(System.getProperty("scurry.root"), "testdata/platforms");

  static Stream<Path> scripts() throws IOException {
    String only = System.getenv().getOrDefault("SCURRY_SCRIPTS", "");
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .filter(file -> file.toString().endsWith(".nut") && file.toString().contains(only))
          .filter(file -> read(file).contains("// expect"))
          .map(ROOT::relativize)
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void printsWhatItExpects(Path script, @TempDir Path project) throws IOException {
    String text = read(ROOT.resolve(script));
    Path file = copyProject(script, project);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Setup setup = setUp(file, script.getName(0).toString(), text);
    int status;
    try (Squirrel vm =
        setup.builder().output(out).errorOutput(err).workingDirectory(project).open()) {
      status = setup.run(vm);
    }

    String errors = err.toString(UTF_8);
    assertThat(out.toString(UTF_8).lines())
        .as(script + "\n" + errors)
        .containsExactlyElementsOf(after("expect", text));
    after("expect note", text).forEach(note -> assertThat(errors).as("" + script).contains(note));
    List<String> failures = after("expect error", text);
    failures.forEach(failure -> assertThat(errors).as("" + script).contains(failure));
    assertThat(status).as(script + "\n" + errors).isEqualTo(failures.isEmpty() ? 0 : 1);
  }

  /** A script alone, or the folder within its platform's that holds it. */
  private static Path copyProject(Path script, Path project) throws IOException {
    Path top = ROOT.resolve(script.subpath(0, 2));
    Path from = Files.isDirectory(top) ? top : top.getParent();
    Files.createDirectory(project.resolve(".git"));
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = project.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return project.resolve(from.relativize(ROOT.resolve(script)));
  }

  private static Setup setUp(Path file, String platform, String text) throws IOException {
    List<String> flags = new ArrayList<>();
    for (String line : after("flags", text)) {
      Pattern.compile("'([^']*)'|\\S+")
          .matcher(line)
          .results()
          .forEach(flag -> flags.add(flag.group(1) != null ? flag.group(1) : flag.group()));
    }
    flags.add(file.toString());
    RunCommand command =
        CommandLine.populateCommand(new RunCommand(), flags.toArray(String[]::new));
    if (command.options.platform == null) {
      command.options.platform =
          Files.exists(ROOT.resolve(platform + "/platform.json"))
              ? ROOT.resolve(platform).toString()
              : platform;
    }
    List<Path> preloads = command.options.preloads.stream().map(file::resolveSibling).toList();
    Program program = new Program(file, preloads, List.of());
    return new RunSetup().of(program, command.options.wishes(command.standIns.toRunOptions()));
  }

  private static List<String> after(String marker, String text) {
    return Pattern.compile("// " + marker + ": ?(.*)")
        .matcher(text)
        .results()
        .map(line -> line.group(1))
        .toList();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException unreadable) {
      throw new AssertionError(unreadable);
    }
  }
}
