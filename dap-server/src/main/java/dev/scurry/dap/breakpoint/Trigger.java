package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.SyntaxFault;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Snippet;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.value.TimedEvaluator;
import java.util.Objects;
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

  /** Why the rules can't be followed; null if they can. */
  private final @Nullable String fault;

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
    fault = findFault();
  }

  public boolean isLogpoint() {
    return logMessage != null;
  }

  /** Whether it matters how often it was hit before. */
  public boolean countsHits() {
    return !rules.hitCondition.isEmpty();
  }

  /** Whether the condition holds, which makes this a hit. */
  public boolean isHit(TimedEvaluator evaluator) {
    try {
      return fault == null
          && !hasTimedOut
          && (condition == null || evaluator.evaluate(condition).isTrue());
    } catch (TimedEvaluator.Failure failure) {
      complain("The condition '" + rules.condition + "'", failure, evaluator);
      return false;
    }
  }

  /** Hits count from 1. */
  public boolean accepts(long hit) {
    return hitCondition != null && hitCondition.accepts(hit);
  }

  public void log(TimedEvaluator evaluator) {
    try {
      client.output.note(
          Objects.requireNonNull(logMessage).render(evaluator), client.originOf(evaluator.frame));
    } catch (TimedEvaluator.Failure failure) {
      complain("The log message '" + rules.logMessage + "'", failure, evaluator);
    }
  }

  /** For a program that starts over. */
  void reset() {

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
    next.setVerified(isVerified && fault == null);
    next.setMessage(fault == null ? message : fault);
    next.setReason(fault == null ? null : BreakpointNotVerifiedReason.FAILED);
    return next;
  }

  private @Nullable String findFault() {
    if (hitCondition == null) {
      return "'" + rules.hitCondition + "' is no hit count; write 3, >=3 or %3.";
    }
    SyntaxFault faulty = condition == null ? null : SyntaxFault.inExpression(condition.text());
    return faulty == null ? null : "The condition does not parse: " + faulty.message() + ".";
  }

  private void complain(String what, TimedEvaluator.Failure failure, TimedEvaluator evaluator) {
    hasTimedOut = failure.isTimeout;
    if (!hasFailed || hasTimedOut) {
      String outcome = hasTimedOut ? ". The breakpoint is off until it is edited." : "";
      client.output.note(
          what + " failed: " + failure.getMessage() + outcome, client.originOf(evaluator.frame));
    }
    hasFailed = true;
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
