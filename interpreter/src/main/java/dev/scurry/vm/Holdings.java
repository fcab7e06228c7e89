package dev.scurry.vm;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Instance;

/** Tells when a reference count would surely keep an instance alive. In doubt, it says no. */
public final class Holdings {
  private Holdings() {}

  /** Whether the script that called the running native function holds this data's instance. */
  public static boolean callerHolds(SqThread thread, Object hostData) {
    Frame caller = thread.frame.caller;
    return thread.frame.is(Frame.NATIVE) && !caller.is(Frame.NATIVE) && isInLocal(caller, hostData);
  }

  private static boolean isInLocal(Frame frame, Object hostData) {
    for (DebugInfo.Local local : frame.locals()) {
      if (wraps(frame.get(local), hostData)) {
        return true;
      }
    }
    return false;
  }

  private static boolean wraps(Object value, Object hostData) {
    return value instanceof Instance instance && instance.hostData == hostData;
  }
}
