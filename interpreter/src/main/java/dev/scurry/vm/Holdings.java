package dev.scurry.vm;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Prototype;

/** Tells when a reference count would surely keep an instance alive. In doubt, it says no. */
public final class Holdings {
  private Holdings() {}

  /** Whether the script that called the running native function holds this data's instance. */
  public static boolean callerHolds(SqThread thread, Object hostData) {
    Frame caller = thread.frame.caller;
    return thread.frame.is(Frame.NATIVE)
        && !caller.is(Frame.NATIVE)
        && (isInLocal(caller, hostData) || isLeftOver(thread, caller, hostData));
  }

  private static boolean isInLocal(Frame frame, Object hostData) {
    for (DebugInfo.Local local : frame.locals()) {
      if (wraps(frame.get(local), hostData)) {
        return true;
      }
    }
    return false;
  }

  /**
   * C leaves the {@code this} of a native call in its register. Any further call may overwrite it,
   * and the running one uses the register after its arguments as well.
   */
  private static boolean isLeftOver(SqThread thread, Frame frame, Object hostData) {
    Prototype function = frame.closure.prototype;
    for (int pc = frame.instruction() - 1; pc >= 0; pc--) {
      if (CodeFacts.isCall(function, pc)) {
        int slot = frame.base + CodeFacts.thisOfCall(function, pc);
        return slot > thread.frame.top() && wraps(thread.stack.get(slot), hostData);
      }
    }
    return false;
  }

  private static boolean wraps(Object value, Object hostData) {
    return value instanceof Instance instance && instance.hostData == hostData;
  }
}
