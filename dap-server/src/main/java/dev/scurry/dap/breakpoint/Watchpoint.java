package dev.scurry.dap.breakpoint;

import dev.scurry.api.Value;
import dev.scurry.api.debug.Variable;
import dev.scurry.dap.value.Preview;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A data breakpoint. The VM does not report writes, which would cost every script time; instead the
 * value is compared at each statement and each return. Only the script's thread calls this.
 */
public final class Watchpoint {
  public final Trigger trigger;

  final String dataId;

  private final String name;
  private final Variable variable;
  private boolean hasLooked;
  private @Nullable Value last;
  private @Nullable Value beforeStop;

  Watchpoint(Trigger trigger, String dataId, String name, Variable variable) {
    this.trigger = trigger;
    this.dataId = dataId;
    this.name = name;
    this.variable = variable;
  }

  /** Takes the value to compare with, unless it has one. */
  public void start() {
    if (!hasLooked) {
      hasLooked = true;
      last = variable.get();
      beforeStop = last;
    }
  }

  /** Describes how the value has changed since the last look; null if it has not. */
  public @Nullable String takeChange(Preview preview) {
    Value old = last;
    last = variable.get();
    if (Objects.equals(old, last)) {
      return null;
    }
    if (last == null) {
      return name + " was removed";
    }
    String from = old == null ? " was set" : " changed from " + preview.of(old);
    return name + from + " to " + preview.of(last);
  }

  public void stopping() {
    beforeStop = variable.get();
  }

  /** What the user changed while the program stood still is no news to them. */
  public void resuming() {
    Value now = variable.get();
    if (!Objects.equals(now, beforeStop)) {
      last = now;
    }
  }
}
