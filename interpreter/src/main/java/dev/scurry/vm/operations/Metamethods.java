package dev.scurry.vm.operations;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.Exhaustion;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/** Calls metamethods. A null result means that the operation goes on as if there were none. */
public final class Metamethods {
  private Metamethods() {}

  public static @Nullable Object call(
      SqThread thread, Object self, Metamethod which, Object... arguments) {
    Object function = self instanceof HeapObject object ? object.metamethod(which) : null;
    return function == null ? null : call(thread, function, self, which, arguments);
  }

  static @Nullable Object call(
      SqThread thread, Object function, Object self, Metamethod which, Object[] arguments) {
    try {
      return thread.call(function, self, arguments);
    } catch (ScriptError error) {
      if (meansAbsent(thread.vm, which, error)) {
        return null;
      }
      throw error;
    }
  }

  public static boolean meansAbsent(Vm vm, Metamethod which, ScriptError error) {
    if (vm.has(Behaviour.FAILED_METAMETHOD_IS_ABSENT)) {
      return !(error instanceof Exhaustion);
    }
    return (which == Metamethod.GET || which == Metamethod.SET) && error.value() == Null.NULL;
  }
}
