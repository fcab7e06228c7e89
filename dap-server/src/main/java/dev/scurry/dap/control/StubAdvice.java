package dev.scurry.dap.control;

import dev.scurry.adapter.Texts;
import dev.scurry.api.Value;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.trap.Throw;
import dev.scurry.platform.run.PlatformAdvice;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A game's script that is run on its own ends at the first name of the game's. This says why. */
final class StubAdvice {
  private final Path script;
  private final boolean hasStandIns;
  private final Set<String> explained = new HashSet<>();

  StubAdvice(Path script, boolean hasStandIns) {
    this.script = script;
    this.hasStandIns = hasStandIns;
  }

  /** Says nothing unless the error is about a name that stands alone or after {@code ::}. */
  void give(Throw thrown, Client client) {
    String name = missingName(thrown.error, thrown.frame);
    if (name != null && explained.add(name)) {
      client.output.note(on(name), client.originOf(thrown.frame));
    }
  }

  private String on(String name) {
    PlatformAdvice.Advice known = hasStandIns ? null : PlatformAdvice.on(name, script);
    return known != null
        ? "%s declares '%s'. To run on stand-ins, put \"platform\": \"%s\" in the launch configuration."
            .formatted(known.declarer(), name, known.setting())
        : "If the game or device supplies '%s', define a stand-in for it in a script, and list that"
                .formatted(name)
            + " under \"preload\" in the launch configuration.";
  }

  private static @Nullable String missingName(Value error, StackFrame frame) {
    Source source = Texts.sourceOf(frame);
    Position position = frame.position();
    String name = PlatformAdvice.missingName(error);
    if (source == null || position == null || name == null) {
      return null;
    }
    String line = source.text().lines().skip(position.line() - 1).findFirst().orElse("");
    int column = position.column() - 1;
    return line.startsWith(name, column) || line.startsWith("::" + name, column) ? name : null;
  }
}
