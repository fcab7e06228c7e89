package dev.scurry.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines from a terminal, with editing, a history, and the completion of names. */
final class TypedLines implements Lines {
  private final Terminal terminal;
  private final LineReader reader;

  private TypedLines(Terminal terminal, Supplier<Collection<String>> names) {
    this.terminal = terminal;
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new NameParser())
            .completer((unused, line, candidates) -> offer(names.get(), candidates))
            // In a shell `!` recalls a command and `\` escapes; here they are Squirrel's.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
    // Some terminals send their arrows this way, whatever mode they were asked for.
    KeyMap<Binding> keys = Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
    keys.bind(new Reference(LineReader.UP_LINE_OR_SEARCH), "\033[A");
    keys.bind(new Reference(LineReader.DOWN_LINE_OR_SEARCH), "\033[B");
    keys.bind(new Reference(LineReader.FORWARD_CHAR), "\033[C");
    keys.bind(new Reference(LineReader.BACKWARD_CHAR), "\033[D");
  }

  /**
   * Takes over the terminal; null if the process's input and output are not one.
   *
   * @param onInterrupt what Ctrl+C does while no line is being read
   */
  @SuppressWarnings("SystemConsoleNull") // Where it is never null, JLine decides below.
  static @Nullable TypedLines open(Supplier<Collection<String>> names, Runnable onInterrupt)
      throws IOException {
    if (System.console() == null) {
      return null;
    }
    Terminal terminal;
    try {
      terminal = TerminalBuilder.builder().system(true).dumb(false).build();
    } catch (IllegalStateException noTerminal) {
      // Some versions of Java have a console even on a pipe.
      return null;
    }
    terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
    return new TypedLines(terminal, names);
  }

  @Override
  public byte @Nullable [] next(boolean continues) throws Cancelled {
    try {
      return reader.readLine(continues ? "... " : "> ").getBytes(UTF_8);
    } catch (EndOfFileException end) {
      return null;
    } catch (UserInterruptException cancelled) {
      throw new Cancelled();
    }
  }

  /** Pasted lines arrive as one, and a typed line is run at once. */
  @Override
  public String peek() {
    return "";
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  private static void offer(Collection<String> names, List<Candidate> candidates) {
    for (String name : names) {
      candidates.add(new Candidate(name, name, null, null, null, null, /* complete= */ false));
    }
  }

  /** Splits a line at all that cannot be in a name, and knows no quotes or escapes. */
  private static final class NameParser extends DefaultParser {
    NameParser() {
      setQuoteChars(new char[0]);
      setEscapeChars(null);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int position) {
      return !Character.isJavaIdentifierPart(line.charAt(position));
    }
  }
}
