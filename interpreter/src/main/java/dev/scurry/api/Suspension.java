package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/**
 * A script that waits in a {@link HostFunction}, and can be continued once. To abandon it, drop
 * this object.
 *
 * <p>If the answer is there before the function has returned, the script does not wait at all, and
 * {@link #resume} and {@link #fail} give Squirrel's null.
 *
 * @see Arguments#suspend
 */
public final class Suspension {
  private final HostedMachine machine;

  /** Null once it has been continued, so that a stale one keeps no script alive. */
  private @Nullable SqThread thread;

  private boolean isFunctionRunning = true;

  /** Which of the thread's suspensions this is. A script may wake the thread itself. */
  private int number;

  /** The value or the {@link ScriptError} that came while the function ran. */
  private @Nullable Object earlyAnswer;

  Suspension(HostedMachine machine, SqThread thread) {
    this.machine = machine;
    this.thread = thread;
  }

  /**
   * False once the script has been continued, also by another's {@code wakeup()}; and if the
   * function failed.
   */
  public boolean isWaiting() {
    return thread != null
        && (isFunctionRunning
            || (thread.status() == SqThread.Status.SUSPENDED && thread.suspensions == number));
  }

  /**
   * Continues the script, whose call of the function gives that result.
   *
   * @return what the script returns; or, if it waits again, what that function returned
   * @throws IllegalStateException unless it {@link #isWaiting}
   */
  public Value resume(@Nullable Object result) {
    return machine.wrap(machine.attempt(() -> proceed(machine.conversions.toSquirrel(result))));
  }

  /** As {@link #resume}, but the call fails as if the function had thrown that exception. */
  public Value fail(Exception failure) {
    return machine.wrap(machine.attempt(() -> proceed(machine.failures.toError(failure))));
  }

  /** Suspends the thread as the function returns; gives what the function's call is to give. */
  Object begin(Object returned) {
    if (earlyAnswer instanceof ScriptError error) {
      throw error;
    }
    if (thread != null) {
      thread.suspend();
      number = thread.suspensions;
    }
    return earlyAnswer != null ? earlyAnswer : returned;
  }

  void endCall() {
    isFunctionRunning = false;
    earlyAnswer = null;
    if (number == 0) {
      thread = null;
    }
  }

  private Object proceed(Object answer) {
    SqThread waiting = thread;
    if (waiting == null || !isWaiting()) {
      throw new IllegalStateException("the script no longer waits here");
    }
    thread = null;
    if (isFunctionRunning) {
      earlyAnswer = answer;
      return Null.NULL;
    }
    return answer instanceof ScriptError error
        ? waiting.wakeUpThrowing(error)
        : waiting.wakeUp(answer);
  }
}
