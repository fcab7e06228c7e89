package dev.scurry.vm.debug;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Unwinder;
import dev.scurry.vm.operations.Metamethods;

/** Foresees, at the throw, whether an error will reach the host. */
public final class Catchers {
  private Catchers() {}

  /** A native function is taken to let the error through, as those of the library do. */
  public static boolean willCatch(SqThread thread, ScriptError error) {
    for (SqThread link = thread; link != null; link = link.resumer) {
      for (Frame frame = link.frame; frame.depth > 0; frame = frame.caller) {
        if (catches(frame, error)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an error that gets as far as this call ends there. */
  public static boolean catches(Activation call, ScriptError error) {
    return call.frame != null && catches(call.frame, error);
  }

  private static boolean catches(Frame frame, ScriptError error) {
    return !frame.is(Frame.NATIVE)
        && (Unwinder.handlerIn(frame) != null
            || isExcusedMetamethod(frame.arguments.thread, frame, error));
  }

  /** Some errors of a metamethod only say that it declines, as {@code throw null} in _get does. */
  private static boolean isExcusedMetamethod(SqThread thread, Frame frame, ScriptError error) {
    if (!frame.is(Frame.ENTRY)) {
      return false;
    }
    Frame caller = frame.caller;
    if (!caller.is(Frame.NATIVE)) {
      // What an instruction calls through Java is a metamethod, even if it made a tail call since.
      // Of the kinds, only _get and _set have a rule of their own; _add stands for the rest.
      boolean isAccess = CodeFacts.accessesSlot(caller.closure.prototype, caller.instruction());
      return Metamethods.meansAbsent(thread.vm, isAccess ? Metamethod.GET : Metamethod.ADD, error);
    }
    if (thread.stack.get(frame.base) instanceof HeapObject self) {
      for (Metamethod which : Metamethod.values()) {
        if (self.metamethod(which) == frame.closure) {
          return Metamethods.meansAbsent(thread.vm, which, error);
        }
      }
    }
    return false;
  }
}
