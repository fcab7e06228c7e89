package dev.scurry.stdlib;

import static dev.scurry.syntax.Dialect.V3_2;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Vm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
  @TempDir Path folder;

  @Test
  void onlyTheChosenLibrariesAreInstalled() {
    Host host = new SystemHost(System.in, System.out, System.err, folder, Map.of());
    Table root =
        StandardLibrary.install(new Vm(V3_2), host, Set.of(Library.MATH)).vm.mainThread.root;
    assertThat(List.of("print", "sqrt", "format", "blob", "file", "dofile", "system", "getenv"))
        .filteredOn(name -> root.get(SqString.of(name)) != null)
        .containsExactly("print", "sqrt");
  }

  @Test
  void printAndErrorGoToTheirSinks() {
    List<String> printed = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      sandbox.run("print(1); error(2); stderr.writen('3', 'b')");
      sandbox.library.print = text -> printed.add(text.toString());
      sandbox.library.error = null;
      sandbox.run("print(4); printf(\"%d\", 5); error(6)");
      assertThat(sandbox.stdout.toString(UTF_8)).isEqualTo("1");
      assertThat(sandbox.stderr.toString(UTF_8)).isEqualTo("23");
    }
    assertThat(printed).containsExactly("4", "5");
  }

  @Test
  void standardInputCanBeReadToItsEnd() {
    String script =
        """
        local text = stdin.len() + " " + stdin.readblob(2).len() + " " + stdin.tell() + " "
        while (!stdin.eos()) text += stdin.readn('b').tochar()
        return text
        """;
    try (Sandbox sandbox = new Sandbox(V3_2, folder, "input")) {
      assertThat(sandbox.run(script)).hasToString("5 2 2 put");
    }
  }

  @Test
  void eachVmHasItsOwnRandomNumbers() {
    try (Sandbox first = new Sandbox(V3_2, folder);
        Sandbox second = new Sandbox(V3_2, folder)) {
      assertThat(first.run("return rand()")).isEqualTo(second.run("return rand()"));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandGetsTheHostsStreamsFolderAndEnvironment() {
    try (Sandbox sandbox = new Sandbox(V3_2, folder, "not for the command")) {
      sandbox.run("f <- file(\"name\", \"w\"); f.writen('x', 'b')");
      assertThat(sandbox.run("return system(\"cat; cat name; echo $GREETING$HOME >&2; exit 3\")"))
          .isEqualTo(3L << 8);
      assertThat(sandbox.stdout.toString(UTF_8)).isEqualTo("x");
      assertThat(sandbox.stderr.toString(UTF_8)).isEqualTo("hello\n");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandKeepsItsAccentsInAnyLocale() {
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      assertThat(sandbox.run("return system(\"echo 'é 100%' $GREETING; exit 1\")")).isEqualTo(256L);
      assertThat(sandbox.stdout.toString(UTF_8)).isEqualTo("é 100% hello\n");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void allOfALongOutputArrives() {
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      sandbox.run("system(\"head -c 1000000 /dev/zero\")");
      assertThat(sandbox.stdout.size()).isEqualTo(1_000_000);
    }
  }
}
