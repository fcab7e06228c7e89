package dev.scurry.adapter;

import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.StackFrame;

/** Moves a call to another statement of its function. The locals that it skips are null. */
public final class Jump {
  private Jump() {}

  /**
   * Not where the frame can't be restarted, has not begun, or would land inside a {@code foreach}.
   */
  public static boolean isPossible(StackFrame frame, Point target) {
    return target.function() == frame.function()
        && !target.isCall()
        && DebugBridge.activation(frame).canJumpTo(DebugBridge.instruction(target));
  }

  /** It happens when the listener returns. */
  public static void make(Debugger debugger, StackFrame frame, Point target) {
    DebugBridge.jump(debugger, frame, target);
  }
}
