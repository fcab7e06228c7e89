package dev.scurry.api.debug;

import dev.scurry.vm.SqThread;
import dev.scurry.vm.debug.Activation;
import org.jspecify.annotations.Nullable;

/** The main thread of a VM, or one that {@code newthread} made. It is not a Java thread. */
public final class ScriptThread {
  private final Debugger debugger;
  private final SqThread thread;

  ScriptThread(Debugger debugger, SqThread thread) {
    this.debugger = debugger;
    this.thread = thread;
  }

  /** 1 for the main thread. No two threads of a VM have the same. */
  public int id() {
    return thread.number;
  }

  public boolean isSuspended() {
    return thread.status() == SqThread.Status.SUSPENDED;
  }

  /** The innermost call; null if the thread is idle. */
  public @Nullable StackFrame top() {
    Activation top = Activation.topOf(thread);
    return top == null ? null : new StackFrame(debugger, this, top, null, false);
  }

  /** While this thread runs, the one that called or woke it and now waits for it. */
  public @Nullable ScriptThread resumer() {
    SqThread resumer = Activation.resumerOf(thread);
    return resumer == null ? null : new ScriptThread(debugger, resumer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptThread that && thread == that.thread;
  }

  @Override
  public int hashCode() {
    return id();
  }

  @Override
  public String toString() {
    return "thread " + id();
  }
}
