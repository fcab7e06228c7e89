package dev.scurry.vm;

/** The Java code of a {@link NativeFunction}. It fails by throwing a {@code ScriptError}. */
public interface NativeBody {
  /** Returns a value, or a {@link TailCall}. */
  Object call(Arguments arguments);

  /** Asks that the native function's caller get the result of this call instead. */
  record TailCall(Object callee, Object self, Object... arguments) {}
}
