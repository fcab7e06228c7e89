package dev.scurry.dap.trap;

import dev.scurry.dap.breakpoint.Trigger;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/**
 * Gathers why the program stops at one place. The first reason is told, unless it is a mere step.
 */
public final class Cause {
  private final List<Integer> breakpointIds = new ArrayList<>();
  private @Nullable String reason;
  private @Nullable String detail;

  public Cause add(String another) {
    if (reason == null || reason.equals(StoppedEventArgumentsReason.STEP)) {
      reason = another;
    }
    return this;
  }

  void add(String another, Trigger trigger) {
    add(another);
    breakpointIds.add(trigger.id);
  }

  public Cause describe(String text) {
    detail = detail == null ? text : detail + "; " + text;
    return this;
  }

  /** Whether a breakpoint was hit that running again would hit at the very same event. */
  public boolean isForPlace() {
    return !breakpointIds.isEmpty() && !StoppedEventArgumentsReason.DATA_BREAKPOINT.equals(reason);
  }

  public boolean exists() {
    return reason != null;
  }

  public StoppedEventArguments toEvent(int threadId) {
    StoppedEventArguments event = new StoppedEventArguments();
    event.setReason(reason);
    event.setThreadId(threadId);
    event.setAllThreadsStopped(true);
    event.setText(detail);
    if (StoppedEventArgumentsReason.DATA_BREAKPOINT.equals(reason)) {
      event.setDescription("Paused because " + detail);
    }
    if (!breakpointIds.isEmpty()) {
      event.setHitBreakpointIds(breakpointIds.toArray(new Integer[0]));
    }
    return event;
  }
}
