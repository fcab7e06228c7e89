package dev.scurry.platform.run.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.report.ValueText;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Trace;
import dev.scurry.stdlib.StandardLibrary;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What a run says of itself. It goes to standard error or a debugger, apart from what the script
 * prints.
 */
public final class Narrator {
  private static final int LONGEST_ARGUMENT = 80;

  private final Game game;
  private final boolean listsCalls;
  private final Set<String> said = new HashSet<>();

  Narrator(Game game, boolean listsCalls) {
    this.listsCalls = listsCalls;
    this.game = game;
  }

  void tellStart() {
    if (!game.platform.isNone()) {
      note("running on stand-ins for " + game.platform.title() + ", not on the real thing");
    } else if (!game.project.declarations.isEmpty()) {
      note("running on stand-ins for what the project's .d.nut files declare");
    }
  }

  public void tellEnd(RunEnded ended) {
    if (ended.isOutOfTime) {
      String seconds = BigDecimal.valueOf(game.clock.limit()).stripTrailingZeros().toPlainString();
      boolean isEarly = !game.scripts.isLoaded(game.file);
      String when = isEarly ? ", before " + game.scripts.nameOf(game.file) + " was loaded" : "";
      note(
          "stopped after " + seconds + " s of virtual time" + when + "; \"seconds\" sets how long");
    }
  }

  /** Says something once. */
  public void note(String text) {
    if (said.add(text)) {
      write("scurry: " + text);
    }
  }

  /** Lists a call of the game, if the user asked for that. */
  void called(String function, Object[] arguments) {
    if (!listsCalls) {
      return;
    }
    StringJoiner call = new StringJoiner(", ", function + "(", ")");
    for (Object argument : arguments) {
      call.add(shown(argument));
    }
    Trace.Entry site = game.userCall();
    Chunk chunk = site == null ? null : site.chunk();
    String place =
        site == null || chunk == null
            ? ""
            : chunk.locate(site.offset()).text().name + ":" + chunk.lineAt(site.offset()) + ": ";
    write(place + call);
  }

  private static String shown(Object value) {
    String label = StandIn.labelOf(value);
    String text = label != null ? label : ValueText.oneLine(value);
    return text.length() > LONGEST_ARGUMENT ? text.substring(0, LONGEST_ARGUMENT) + "..." : text;
  }

  private void write(String line) {
    StandardLibrary library = StandardLibrary.of(game.vm);
    OutputStream notes = library.notes != null ? library.notes : library.host.stderr();
    try {
      library.host.stdout().flush();
      notes.write((line + "\n").getBytes(UTF_8));
      notes.flush();
    } catch (IOException ignored) {
      // There is nowhere left to tell of it.
    }
  }
}
