package dev.scurry.vm;

import dev.scurry.runtime.Closure;
import java.util.function.BooleanSupplier;

/** A call that a debugger makes on top of a stopped script, unseen by hooks and error handlers. */
public final class Evaluation {
  private final Vm vm;
  private final BooleanSupplier givesUp;
  private final boolean mayCallScripts;
  private int calls;

  /** Once {@code givesUp} answers true, the call ends with {@link Interrupted}. */
  public Evaluation(Vm vm, BooleanSupplier givesUp, boolean mayCallScripts) {
    this.vm = vm;
    this.givesUp = givesUp;
    this.mayCallScripts = mayCallScripts;
  }

  public Object call(Closure code, Object self, Object[] arguments) {
    SqThread thread = vm.currentThread;
    boolean wasInDebugHook = thread.isInDebugHook;
    boolean reportedCaughtErrors = vm.reportsCaughtErrors;
    thread.isInDebugHook = true;
    vm.reportsCaughtErrors = false;
    vm.hooks.setEvaluation(this);
    try {
      return thread.callWithAllowance(code, self, arguments);
    } finally {
      vm.hooks.setEvaluation(null);
      vm.reportsCaughtErrors = reportedCaughtErrors;
      thread.isInDebugHook = wasInDebugHook;
    }
  }

  /** Whether it was interrupted because it led to a script function, such as a metamethod. */
  public boolean wasRefusedCall() {
    return !mayCallScripts && calls > 1;
  }

  void called() {
    calls++;
  }

  void poll() {
    if (wasRefusedCall() || givesUp.getAsBoolean()) {
      throw new Interrupted();
    }
  }
}
