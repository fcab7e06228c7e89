package dev.scurry.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludeTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  @Test
  void includesTextIntoAnyBodyAndSharesLocals() throws IOException {
    write("lib/members.nut", "hp = 3\nconstructor() { hp += bonus }\n// no line break");
    write("lib/slots.nut", "a = 1,\n@include __PATH__ + '/more.nut'; // nested\r\n\0");
    write("lib/more.nut", "b = 2,");
    write("body.nut", "local twice = 2 * n");
    assertThat(
            run(
                """
        local bonus = 4
        class Hero {
          @include "lib/members.nut"
        }
        local t = {
          @include "lib/slots.nut"
        }
        function f(n) {
          @include "body.nut"
          return twice
        }
        print(Hero().hp + " " + t.len() + " " + f(5))
        """))
        .isEqualTo("7 2 10");
  }

  @Test
  void onceSkipsAFileThatIsInAlreadyEvenInACycle() throws IOException {
    write("a.nut", "print(\"a\")\n@include once \"main.nut\"\n");
    assertThat(run("@include \"a.nut\"\n@include once \"./a.nut\"\n@include \"a.nut\""))
        .isEqualTo("aa");
  }

  @Test
  void leavesCommentsAndStringsAlone() throws IOException {
    assertThat(run("/*\n@include \"no\"\n*/ print(@\"\n@include 'no' @{X}\")"))
        .isEqualTo("\n@include 'no' @{X}");
  }

  @Test
  void placesErrorsInTheFileWhereTheyAreWritten() throws IOException {
    write("lib/f.nut", "\nfunction f() {\n  nothing()\n}\n");
    assertThat(run("\n@include \"lib/f.nut\"\nf()\n"))
        .startsWith("lib/f.nut:3:3: error: the index 'nothing' does not exist\n 3 |   nothing()")
        .endsWith("at f (lib/f.nut:3)\n  at main (main.nut:3)\n");
    write("lib/f.nut", "\nlocal = 1");
    assertThat(run("@include \"lib/f.nut\"")).startsWith("lib/f.nut:2:7: error: expected a name");
    write("lib/f.nut", "\n\nprint(getstackinfos(1).src + __LINE__)");
    assertThat(run("@include \"lib/f.nut\"\nprint(__LINE__)")).isEqualTo("lib/f.nut32");
  }

  @Test
  void namesWhatCannotBeIncluded() throws IOException {
    write("a.nut", "\n@include \"main.nut\"");
    assertThat(run("@include \"a.nut\""))
        .startsWith("a.nut:2:1: error: ")
        .contains("main.nut -> a.nut -> main.nut");
    assertThat(run("@include \"gone.nut\"")).contains("there is no 'gone.nut'");
    assertThat(run("@include FOLDER + \"x.nut\"")).contains("Scurry follows only");
    String remote = "@include \"github:someone/lib/Lib.class.nut@v1.0\"";
    assertThat(run(remote)).contains("is remote", "save a copy as 'Lib.class.nut'");
    write("Lib.class.nut", "print(1)");
    assertThat(run(remote)).isEqualTo("1");
  }

  @Test
  void refusesToGrowWithoutBound() throws IOException {
    for (int i = 0; i < 20; i++) {
      write(i + ".nut", ("@include \"" + (i + 1) + ".nut\"\n").repeat(2));
    }
    write("20.nut", "");
    assertThat(run("@include \"0.nut\"")).contains("too much is included");
  }

  @Test
  void keepsTheBytesOfFilesInDifferentEncodings() throws IOException {
    Files.write(folder.resolve("old.nut"), "print(\"é\".len())".getBytes(ISO_8859_1));
    assertThat(run("print(\"é\".len())\n@include \"old.nut\"")).isEqualTo("21");
  }

  @Test
  void fillsAPlaceholderFromTheEnvironmentOrWithNull() throws IOException {
    assertThat(run("const PORT = @{PORT}\nprint(PORT + \" \" + @{ UNSET })")).isEqualTo("80 null");
  }

  @Test
  void worksInALoadedFileAndInASavedClosure() throws IOException {
    write("a.nut", "@include \"b.nut\"");
    write("b.nut", "return 7");
    assertThat(
            run(
                "writeclosuretofile(\"c\", loadfile(\"a.nut\")); remove(\"b.nut\"); print(dofile(\"c\"))"))
        .isEqualTo("7");
  }

  @Test
  void reachesNoFileWithoutTheIoLibrary() throws IOException {
    write("secret.nut", "return 1");
    Path main = write("main.nut", "@include \"secret.nut\"");
    try (Squirrel vm = Squirrel.open()) {
      assertThatThrownBy(() -> vm.load(main)).hasMessageContaining("without the io library");
      assertThatThrownBy(() -> vm.eval("@include \"secret.nut\"")).hasMessageContaining("not here");
    }
  }

  @Test
  void saysWhenAConstantWasLoadedTooLate() throws IOException {
    write("defs.nut", "enum Cargo { Mail, Coal }");
    assertThat(run("dofile(\"defs.nut\")\nprint(Cargo.Coal)")).contains("note: 'Cargo' is an enum");
    assertThat(run("dofile(\"defs.nut\")\nprint({}.Cargo)"))
        .contains("error")
        .doesNotContain("note");
    assertThat(run("@include \"defs.nut\"\nprint(Cargo.Coal)")).isEqualTo("1");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** All that it prints, with paths from the folder on. */
  private String run(String main) throws IOException {
    Program program = new Program(write("main.nut", main), List.of(), List.of());
    output.reset();
    try (Squirrel vm =
        Squirrel.builder()
            .libraries(Library.values())
            .workingDirectory(folder)
            .environment(Map.of("PORT", "80"))
            .output(output)
            .errorOutput(output)
            .open()) {
      program.run(vm);
    }
    return output.toString(UTF_8).replace(folder + File.separator, "").replace("lib\\", "lib/");
  }
}
