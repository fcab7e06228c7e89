package dev.scurry.dap.breakpoint;

import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Snippet;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.value.Evaluator;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;

/** What every kind of breakpoint has: an id, the rules for a hit, and a status at the client. */
public final class Trigger {
  /** What the user typed. Each is empty if it was left out. */
  record Rules(String condition, String hitCondition, String logMessage) {
    static Rules of(
        @Nullable String condition, @Nullable String hitCondition, @Nullable String logMessage) {
      return new Rules(
          condition == null ? "" : condition.strip(),
          hitCondition == null ? "" : hitCondition.strip(),
          logMessage == null ? "" : logMessage);
    }
  }

  public final int id;

  final Rules rules;

  private final Client client;
  private final @Nullable Snippet condition;
  private final @Nullable HitCondition hitCondition;
  private final @Nullable LogMessage logMessage;

  private long hits;
  private boolean hasFailed;
  private boolean hasTimedOut;

  private volatile Breakpoint status = new Breakpoint();
  private volatile boolean isKnownToClient;

  Trigger(Client client, int id, Rules rules) {
    this.client = client;
    this.id = id;
    this.rules = rules;
    condition = rules.condition.isEmpty() ? null : Snippet.expression(rules.condition);
    hitCondition =
        rules.hitCondition.isEmpty() ? HitCondition.ALWAYS : HitCondition.parse(rules.hitCondition);
    logMessage = rules.logMessage.isEmpty() ? null : new LogMessage(rules.logMessage);
  }

  /** Counts a hit, logs it if this is a logpoint, and tells whether the program should stop. */
  public boolean fires(Evaluator evaluator) {
    if (hitCondition == null || hasTimedOut) {
      return false;
    }
    String running = "The condition '" + rules.condition + "'";
    try {
      if ((condition != null && !evaluator.evaluate(condition).isTrue())
          || !hitCondition.accepts(++hits)) {
        return false;
      }
      if (logMessage != null) {
        running = "The log message '" + rules.logMessage + "'";
        client.output.note(logMessage.render(evaluator), client.originOf(evaluator.frame));
      }
      return logMessage == null;
    } catch (Evaluator.Failure failure) {
      hasTimedOut = failure.isTimeout;
      if (!hasFailed || hasTimedOut) {
        String outcome = hasTimedOut ? ". The breakpoint is off until it is edited." : "";
        client.output.note(
            running + " failed: " + failure.getMessage() + outcome,
            client.originOf(evaluator.frame));
      }
      hasFailed = true;
      return false;
    }
  }

  /** For a program that starts over. */
  void reset() {
    hits = 0;
    hasFailed = false;
    hasTimedOut = false;
  }

  /** The status for a response. From now on, a change of it is sent as an event. */
  Breakpoint handOver() {
    isKnownToClient = true;
    return status;
  }

  /** Holds back events, as the status is about to go out in a response. */
  void takeBack() {
    isKnownToClient = false;
  }

  void verify(@Nullable String message) {
    update(statusOf(true, message));
  }

  void verifyAt(Source source, Position position, @Nullable String message) {
    Breakpoint next = statusOf(true, message);
    next.setSource(source);
    next.setLine(client.line(position));
    next.setColumn(client.column(position));
    update(next);
  }

  void reject(BreakpointNotVerifiedReason reason, String message) {
    Breakpoint next = statusOf(false, message);
    next.setReason(reason);
    update(next);
  }

  private Breakpoint statusOf(boolean isVerified, @Nullable String message) {
    Breakpoint next = new Breakpoint();
    next.setId(id);
    next.setVerified(isVerified && hitCondition != null);
    next.setMessage(message);
    if (hitCondition == null) {
      next.setReason(BreakpointNotVerifiedReason.FAILED);
      next.setMessage("'" + rules.hitCondition + "' is no hit count; write 3, >=3 or %3.");
    }
    return next;
  }

  private void update(Breakpoint next) {
    boolean hasChanged = !next.equals(status);
    status = next;
    if (hasChanged && isKnownToClient) {
      BreakpointEventArguments event = new BreakpointEventArguments();
      event.setReason(BreakpointEventArgumentsReason.CHANGED);
      event.setBreakpoint(next);
      client.event("breakpoint", event);
    }
  }
}
