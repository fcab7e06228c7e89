package dev.scurry.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void runsPreloadsFirstAndExitsWithTheResult() throws IOException {
    Path stubs = write("stubs.nut", "const BASE = 40; function Log(text) { print(text) }");
    Path main = write("main.nut", "Log(vargv[1]); return BASE + vargv.len()");
    assertThat(run(new Program(main, List.of(stubs), List.of("a", "b")))).isEqualTo(42);
    assertThat(out).hasToString("b");
  }

  @Test
  void squirrel2FindsItsArgumentsInArgs() throws IOException {
    Path main = write("main.nut", "function f(...) { return vargc }\nprint(ARGS[0]); return 1.5");
    assertThat(run(new Program(main, List.of(), List.of("a")))).isZero();
    assertThat(out).hasToString("a");
  }

  @Test
  void reportsAnErrorThatDescribesItself() throws IOException {
    Path main = write("main.nut", "throw (class { function _tostring() { return \"mine\" } })()");
    assertThat(run(program(main))).isEqualTo(1);
    assertThat(err.toString(UTF_8)).startsWith(main + ":1:1: error: mine\n");
  }

  @Test
  void showsASyntaxErrorInALoadedFileWithTheCallsThatLedThere() throws IOException {
    write("bad.nut", "local = 1");
    Path main = write("main.nut", "dofile(\"bad.nut\", true)");
    assertThat(run(program(main))).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .startsWith("bad.nut:1:7: error: ")
        .endsWith(
            " 1 | local = 1\n   |       ^\n  at dofile (native)\n  at main (" + main + ":1)\n");
  }

  @Test
  void aFilesNameKeepsItsAccentsInAnyLocale() throws IOException {
    Path main = Path.of(URI.create(folder.toUri() + "caf%C3%A9.nut"));
    run(program(Files.writeString(main, "print(__FILE__)")));
    assertThat(out.toString(UTF_8)).endsWith("café.nut");
  }

  @Test
  void saysWhyAFileCannotBeRun() throws IOException {
    Path missing = folder.resolve("missing.nut");
    assertThat(run(program(missing))).isEqualTo(1);
    assertThat(run(program(write("binary.nut", "\0ELF")))).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .contains("error: cannot read " + missing + ": no such file\n")
        .contains("binary file");
  }

  @Test
  void theDialectSuitsThePreloadsAndTheLoadedFilesToo() throws IOException {
    Path old = write("old.nut", "local a = 1; return function() : (a) {}");
    Path neutral = write("neutral.nut", "print(1)");
    Path loader = write("loader.nut", "dofile(\"loader.nut\"); dofile(\"old.nut\")");
    Path modern = write("modern.nut", "return @() 1");

    assertThat(program(neutral).detectDialect()).isEqualTo(Dialect.V3_2);
    assertThat(program(neutral).detectDialect(Dialect.V3_0)).isEqualTo(Dialect.V3_0);
    assertThat(program(modern).detectDialect(Dialect.V2_2)).isEqualTo(Dialect.V3_2);
    assertThat(program(loader).detectDialect()).isEqualTo(Dialect.V2_2);
    assertThat(new Program(neutral, List.of(old), List.of()).detectDialect())
        .isEqualTo(Dialect.V2_2);
    assertThat(new Program(modern, List.of(old), List.of()).detectDialect())
        .isEqualTo(Dialect.V3_2);
  }

  private static Program program(Path file) {
    return new Program(file, List.of(), List.of());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private int run(Program program) {
    SquirrelBuilder builder = Squirrel.builder().libraries(Library.IO).workingDirectory(folder);
    try (Squirrel vm =
        builder.dialect(program.detectDialect()).output(out).errorOutput(err).open()) {
      return program.run(vm);
    }
  }
}
