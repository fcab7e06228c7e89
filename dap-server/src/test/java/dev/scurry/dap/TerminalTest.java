package dev.scurry.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test plays the editor, and starts the command that the adapter asks for. */
@Timeout(300)
class TerminalTest extends Editor {
  private static final String SCRIPT =
      """
      print("name?\\n")
      local letter = stdin.readn('b').tochar()
      print("hello " + letter + "\\n")
      print(stdin.readn('b') + " " + (stdin.eos() ? "end" : "more") + "\\n") // break
      """;

  private Process terminal;
  private BufferedReader screen;

  @AfterEach
  void closeTheTerminal() {
    if (terminal != null) {
      terminal.destroy();
    }
  }

  @Test
  void readsInputOnceHoweverOftenItStepsBack() throws Exception {
    openTerminal();
    terminal.getOutputStream().write("x\n".getBytes(UTF_8));
    terminal.getOutputStream().close();
    awaitStop();
    steps("stepBack", 3);
    resume();
    assertThat(evaluate("letter")).isEqualTo("\"x\"");
    assertThat(finish()).isEmpty();
    assertThat(screen.lines()).containsExactly("hello x", "10 end");
  }

  @Test
  void pausesAndTerminatesWhileItWaitsForInput() throws Exception {
    openTerminal();
    assertThat(pause()).startsWith("local letter");
    assertThat(back()).startsWith("local letter");
    wire.ask("continue", "threadId", 1);
    wire.ask("terminate");
    assertThat(wire.event("exited").number("body.exitCode")).isEqualTo(143);
    assertThat(terminal.waitFor()).isZero();
  }

  @Test
  void endsTheProgramWithItsTerminal() throws Exception {
    openTerminal();
    terminal.toHandle().destroy();
    assertThat(wire.event("exited").number("body.exitCode")).isEqualTo(143);
  }

  @Test
  void saysWhyThereIsNoTerminal() {
    launch();
    wire.answer(requestOn(wire), false);
    awaitEnd();
    assertThat(output("console")).contains("no terminal here");
    vanish();
    initialize(Wire.toAdapter());
    assertThat(
            wire.refusal(
                "launch", "program", folder.resolve("main.nut"), "console", "integratedTerminal"))
        .contains("can't start a terminal");
  }

  private void launch() {
    Path main = write("main.nut", SCRIPT);
    initialize(Wire.toAdapter(), "supportsRunInTerminalRequest", true);
    wire.ask("launch", "program", main, "console", "integratedTerminal");
    breakAtMarks(main);
    start();
  }

  private static Json requestOn(Wire wire) {
    return wire.take(it -> "runInTerminal".equals(it.text("command")));
  }

  /** It ends by itself with the session. */
  static Process startTerminal(Wire wire) throws IOException {
    Json request = requestOn(wire);
    assertThat(request.text("arguments.kind")).isEqualTo("integrated");
    ProcessBuilder command =
        new ProcessBuilder(
            request.list("arguments.args").stream().map(it -> it.element().getAsString()).toList());
    request
        .at("arguments.env")
        .element()
        .getAsJsonObject()
        .asMap()
        .forEach((name, value) -> command.environment().put(name, value.getAsString()));
    Process started = command.start();
    wire.answer(request, true);
    return started;
  }

  private void openTerminal() throws IOException {
    launch();
    terminal = startTerminal(wire);
    screen = terminal.inputReader(UTF_8);
    assertThat(screen.readLine()).isEqualTo("name?");
  }
}
