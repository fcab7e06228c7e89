package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/**
 * The thread of a {@link ValueStack}, and its friends. Squirrel threads are coroutines: they share
 * their VM, and take turns on the caller's Java thread.
 */
public final class ThreadOps {
  private final ValueStack stack;
  private final Operands operands;

  ThreadOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /**
   * Pushes a new thread, which starts with this one's root table, error handler and debug hook. A
   * script's {@code thread.call()} starts the function on top of the new thread's stack.
   *
   * @return the new thread's stack
   */
  public ValueStack newThread() {
    SqThread thread = stack.thread.spawn();
    operands.push(thread);
    return stack.machine.stackOf(thread);
  }

  /** The stack of the thread at an index. */
  public ValueStack getThread(int index) {
    return stack.machine.stackOf(operands.at(index, SqThread.class, "a thread"));
  }

  /** Pushes the thread that another stack of this VM belongs to. */
  public void pushThread(ValueStack other) {
    stack.pushObject(other.machine.wrap(other.thread));
  }

  /** What this thread is doing. */
  public ThreadState getState() {
    return switch (stack.thread.status()) {
      case IDLE -> ThreadState.IDLE;
      case RUNNING -> ThreadState.RUNNING;
      case SUSPENDED -> ThreadState.SUSPENDED;
    };
  }

  /**
   * Prepares to suspend this thread; the running {@link StackFunction} must return the outcome. The
   * call or wake-up that set the thread going then returns null. The script gets an error instead
   * if a metamethod or another Java function lies between.
   */
  public Outcome suspend() {
    return new Outcome(Null.NULL, true);
  }

  /** As {@link #suspend}, but pops the value that the call or wake-up returns. */
  public Outcome suspendWithValue() {
    return new Outcome(operands.pop(), true);
  }

  /**
   * Continues this thread, whose suspending function returns null. Pushes the result of its call,
   * or the value that it is next suspended with.
   *
   * @throws IllegalStateException if the thread is not suspended
   */
  public void wakeUp() {
    checkSuspended();
    stack.pushResult(() -> stack.thread.wakeUp(Null.NULL));
  }

  /** As {@link #wakeUp}, but pops the value that the suspending function returns. */
  public void wakeUpWithValue() {
    checkSuspended();
    Object value = operands.pop();
    stack.pushResult(() -> stack.thread.wakeUp(value));
  }

  /** As {@link #wakeUp}, but pops a value that the suspending function throws. */
  public void wakeUpThrowing() {
    checkSuspended();
    Object value = operands.pop();
    stack.pushResult(() -> stack.thread.wakeUpThrowing(new ScriptError(value, null)));
  }

  /** The object that the host has attached to this thread, or null. */
  public @Nullable Object getForeignPointer() {
    return stack.foreignPointer;
  }

  /** Attaches an object of the host's to this thread. The VM ignores it. */
  public void setForeignPointer(@Nullable Object pointer) {
    stack.foreignPointer = pointer;
  }

  private void checkSuspended() {
    if (getState() != ThreadState.SUSPENDED) {
      throw new IllegalStateException("the thread is not suspended");
    }
  }
}
