package dev.scurry.adapter;

import dev.scurry.api.Value;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Variable;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the value at a {@link VariablePlace} has changed, quickly enough to be asked at
 * each statement.
 */
public final class Gauge {
  /** Null stands for a variable that was, or is, not there. */
  public record Change(@Nullable Value before, @Nullable Value after) {}

  private final Debugger debugger;
  private final VariablePlace place;
  private @Nullable Supplier<@Nullable Object> reader;
  private @Nullable Object last;
  private @Nullable Object beforeStop;

  public Gauge(Debugger debugger, VariablePlace place) {
    this.debugger = debugger;
    this.place = place;
    last = read();
    beforeStop = last;
  }

  public boolean hasChanged() {
    Object now = read();
    if (now == null && place.isLocal()) {
      last = null; // The end of its scope is no write.
    }
    return !Objects.equals(now, last);
  }

  /** The change since this was last called; null if there is none. */
  public @Nullable Change takeChange() {
    if (!hasChanged()) {
      return null;
    }
    Object before = last;
    last = read();
    return new Change(wrap(before), wrap(last));
  }

  /** What changes from now until {@link #resume} is the user's own doing, and no news. */
  public void pause() {
    beforeStop = read();
  }

  public void resume() {
    Object now = read();
    if (!Objects.equals(now, beforeStop)) {
      last = now;
    }
  }

  private @Nullable Object read() {
    if (reader == null) {
      Variable variable = place.in(debugger);
      reader = variable == null ? null : DebugBridge.reader(variable);
    }
    return reader == null ? null : reader.get();
  }

  private @Nullable Value wrap(@Nullable Object raw) {
    return raw == null ? null : DebugBridge.wrap(debugger, raw);
  }
}
