package dev.scurry.dap.control;

import dev.scurry.dap.breakpoint.Trigger;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/**
 * Gathers why the program stops at one place. The first reason is told, unless it is a mere step.
 */
final class Cause {
  private final List<Integer> breakpointIds = new ArrayList<>();
  private @Nullable String reason;
  private @Nullable String detail;

  Cause add(String another) {
    if (reason == null || reason.equals(StoppedEventArgumentsReason.STEP)) {
      reason = another;
    }
    return this;
  }

  void add(String another, Trigger trigger) {
    add(another);
    breakpointIds.add(trigger.id);
  }

  void describe(String text) {
    detail = detail == null ? text : detail + "; " + text;
  }

  boolean exists() {
    return reason != null;
  }

  StoppedEventArguments toEvent(int threadId) {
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
