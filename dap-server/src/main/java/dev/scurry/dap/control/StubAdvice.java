package dev.scurry.dap.control;

import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A game's script that is run on its own ends at the first name of the game's. This says why. */
final class StubAdvice {
  private static final Pattern MISSING = Pattern.compile("the index '(\\w+)' does not exist");

  private StubAdvice() {}

  /** Null unless the error is about a name that stands alone or after {@code ::}. */
  static @Nullable String on(Value error, StackFrame frame) {
    Source source = frame.source();
    Position position = frame.position();
    Matcher missing = MISSING.matcher(error.type() == ValueType.STRING ? error.asString() : "");
    if (source == null || position == null || !missing.matches()) {
      return null;
    }
    String name = missing.group(1);
    String line = source.text().lines().skip(position.line() - 1).findFirst().orElse("");
    int column = position.column() - 1;
    return line.startsWith(name, column) || line.startsWith("::" + name, column)
        ? "If the game or device supplies '%s', define a stand-in for it in a script, and list that"
                .formatted(name)
            + " under \"preload\" in the launch configuration."
        : null;
  }
}
