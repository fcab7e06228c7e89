package dev.scurry.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.cli.process.ExitStatus;
import dev.scurry.cli.process.TimedOutput;
import dev.scurry.console.Dialogue;
import dev.scurry.text.NotSourceException;
import dev.scurry.text.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The loop of {@code scurry repl}: reads a whole statement, runs it, and shows its value. */
public final class Repl {
  private static final Pattern ELSE = Pattern.compile("\\s*else\\b");
  private static final int LONG_INPUT = 2000;

  private final Squirrel vm;
  private final Dialogue dialogue;
  private final TimedOutput out;

  /** Set by {@code quit()}. */
  private @Nullable Integer exitStatus;

  public Repl(Squirrel vm, TimedOutput out) {
    this.vm = vm;
    this.out = out;
    dialogue = new Dialogue(vm, out::endLine);
    if (!vm.root().has("quit")) {
      vm.define(
          "quit",
          arguments -> {
            exitStatus = arguments.isEmpty() ? ExitStatus.OK : arguments.get(0).asInt();
            vm.interrupt();
            return null;
          });
    }
  }

  public int run() throws IOException {
    TypedLines typed = TypedLines.open(dialogue::names, vm::interrupt);
    try (Lines lines = typed != null ? typed : new PipedLines(System.in)) {
      if (typed != null) {
        show("Squirrel " + vm.dialect() + ". Ctrl+D or quit() leaves.");
      }
      while (exitStatus == null) {
        if (typed != null) {
          out.endLine();
        }
        out.flush();
        step(lines);
      }
      return exitStatus;
    }
  }

  private void step(Lines lines) throws IOException {
    try {
      SourceText input = read(lines);
      if (input == null) {
        exitStatus = ExitStatus.OK;
      } else {
        vm.clearInterrupt();
        dialogue.evaluate(input).ifPresent(this::show);
      }
    } catch (NotSourceException binary) {
      complain(String.valueOf(binary.getMessage()));
    } catch (ScriptInterruptedException interrupted) {
      if (exitStatus == null) {
        out.write('\n'); // After the terminal's own "^C".
        complain("interrupted");
      }
    } catch (Lines.Cancelled ignored) {
      // The next prompt is answer enough.
    }
  }

  /** Reads lines until they are complete or the input ends; null if there are none. */
  private @Nullable SourceText read(Lines lines) throws IOException, Lines.Cancelled {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SourceText input = null;
    do {
      byte[] line = lines.next(input != null);
      if (line == null) {
        break;
      }
      if (input != null) {
        bytes.write('\n');
      }
      bytes.writeBytes(line);
      input = SourceText.decode(bytes.toByteArray());
    } while (continues(input, lines.peek()));
    return input;
  }

  private boolean continues(SourceText input, String next) {
    // Parsing a long declaration again at each of its lines would take quadratic time.
    if (input.text().length() > LONG_INPUT && (next.startsWith(" ") || next.startsWith("\t"))) {
      return true;
    }
    return dialogue.isIncomplete(input)
        || (ELSE.matcher(next).lookingAt() && dialogue.takesElse(input));
  }

  private void show(String text) {
    out.endLine();
    out.write((text + "\n").getBytes(UTF_8));
  }

  private void complain(String message) {
    out.endLine();
    out.flush();
    System.err.println("error: " + message);
  }
}
