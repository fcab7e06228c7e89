package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.cli.PackagedJar.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplIT {
  @TempDir Path folder;

  @Test
  void showsValuesAndKeepsLocals() throws Exception {
    String input =
        """
        local count = 1
        local function next() { return ++count }
        next()
        count = 10;
        next()
        local abs = abs(-count)
        print(abs)
        {a = [count, "x"]}
        class P { function _tostring() { return "a P" } }
        P()
        """;
    assertThat(repl(input)).isEqualTo(new Result(0, "2\n10\n11\n11\n{a = [11, \"x\"]}\na P\n", ""));
  }

  @Test
  void firesAGamesEventsAndRefusesASlipInOnesName() throws Exception {
    String input =
        """
        function OnGameEvent_player_say(event) { printl(event.text) }
        __CollectGameEventCallbacks(this)
        scurry.fire("player_say", { text = "hi" })
        scurry.fire("player_sya")
        """;
    Result result = repl(input, "--platform", "tf2");
    assertThat(result.out()).isEqualTo("hi\n");
    assertThat(result.err()).contains("did you mean 'player_say'?");
  }

  @Test
  void readsStatementsOverSeveralLines() throws Exception {
    String input =
        """
        function sign(n)
        {
          return n <=>

            0
        }
        if (sign(-4) > 0) print("up")
        else print("down")
        try { throw @"two
        lines" }
        catch (e) { print(e.len()) }
        {
          a = 1
        }
        """;
    assertThat(repl(input)).isEqualTo(new Result(0, "down9\n{a = 1}\n", ""));
    assertThat(repl(input.replace("\n", "\r\n")).out()).startsWith("down").endsWith("{a = 1}\n");
  }

  @Test
  void readsALongLiteral() throws Exception {
    String input = "local all = [\n" + "  1,\n".repeat(3000) + "]\nall.len()";
    assertThat(repl(input)).isEqualTo(new Result(0, "3000\n", ""));
  }

  @Test
  void survivesErrors() throws Exception {
    Result result = repl("local a = 1\nlocal b = nope\nb <- 2\n)\nsuspend(null)\na + b\nf(");
    assertThat(result.status()).isZero();
    assertThat(result.out()).isEqualTo("2\n3\n");
    assertThat(result.err().lines().filter(line -> line.contains(": error: "))).hasSize(3);
  }

  @Test
  void takesADialectAndPreloadsAndQuits() throws Exception {
    Files.writeString(folder.resolve("stubs.nut"), "HP <- 5");
    String input = "local a = HP\n(function() : (a) { return a })()\nquit(3)\nprint(0)";
    assertThat(repl(input, "--dialect", "2", "--preload", "stubs.nut"))
        .isEqualTo(new Result(3, "5\n", ""));
  }

  private Result repl(String input, String... options) throws IOException, InterruptedException {
    ProcessBuilder command = PackagedJar.command("repl").directory(folder.toFile());
    command.command().addAll(List.of(options));
    return PackagedJar.run(command, input);
  }
}
