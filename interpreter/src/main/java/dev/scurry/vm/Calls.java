package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.Type;
import dev.scurry.vm.NativeBody.TailCall;
import dev.scurry.vm.operations.Metamethods;

/**
 * Starts and ends calls. A caller puts the callee in a stack slot and the arguments, {@code this}
 * first, in the next ones. Those become the callee's first registers, and the result replaces the
 * callee.
 */
public final class Calls {
  private Calls() {}

  /** Returns true if a script function now has a frame, and false if the result is there. */
  static boolean start(SqThread thread, int slot, int count, int flags) {
    return start(thread, thread.stack.get(slot), slot, count, flags);
  }

  /** Likewise, for a callee that need not be in its slot. */
  public static boolean start(SqThread thread, Object callee, int slot, int count, int flags) {
    if (callee instanceof SqFunction function) {
      return start(thread, function, slot + 1, count, slot, flags);
    }
    if (callee instanceof SqClass type) {
      return construct(thread, type, slot, count, flags);
    }
    Object result =
        Metamethods.call(thread, callee, Metamethod.CALL, values(thread, slot + 1, count));
    if (result == null) {
      throw new ScriptError("attempt to call '" + Type.of(callee) + "'");
    }
    thread.stack.set(slot, result);
    return false;
  }

  /**
   * As {@link #start}, but a script function that doesn't yield replaces the current one; returns
   * true if so.
   */
  public static boolean startInPlace(SqThread thread, Object callee, int slot, int count) {
    if (!(callee instanceof Closure closure) || closure.prototype.signature.isGenerator()) {
      start(thread, callee, slot, count, 0);
      return false;
    }
    Frame frame = thread.frame;
    int adjusted = adjustArguments(thread, closure, slot + 1, count);
    thread.stack.copyTo(slot + 1, thread.stack, frame.base, adjusted);
    frame.closure = closure;
    frame.pc = 0;
    frame.tailCalls += thread.vm.signals.has(Signals.SCRIPT_HOOK) ? 1 : 0;
    thread.vm.hooks.called(thread);
    return true;
  }

  /** Ends the top frame's call. */
  static void finish(SqThread thread, Object value) {
    thread.vm.hooks.returning(thread, value);
    Frame frame = thread.frame;
    thread.pop();
    if (frame.is(Frame.ITERATED)) {
      // What a generator returns is no element: the loop that resumed it ends instead.
      Frame caller = frame.caller;
      caller.pc = Op.c(caller.closure.prototype.code[caller.pc - 1]);
    } else {
      thread.stack.set(frame.result, value);
    }
  }

  /** Suspends the top frame's generator. */
  static void yieldValue(SqThread thread, Object value, int liveRegisters) {
    thread.vm.hooks.returning(thread, value);
    Frame frame = thread.frame;
    frame.generator.suspend(frame, thread.stack, liveRegisters);
    thread.frame = frame.caller;
    thread.stack.set(frame.result, value);
  }

  private static boolean construct(SqThread thread, SqClass type, int slot, int count, int flags) {
    Instance instance = type.instantiate();
    thread.stack.set(slot, instance);
    thread.stack.set(slot + 1, instance);
    SqFunction constructor = type.constructor();
    // What a constructor returns is dropped into its own first register.
    return constructor != null && start(thread, constructor, slot + 1, count, slot + 1, flags);
  }

  private static boolean start(
      SqThread thread, SqFunction function, int base, int count, int result, int flags) {
    if (!(function instanceof Closure closure)) {
      return runNative(thread, (NativeFunction) function, base, count, result, flags);
    }
    int adjusted = adjustArguments(thread, closure, base, count);
    if (closure.prototype.signature.isGenerator()) {
      thread.stack.set(result, new Generator(closure, thread.stack, base, adjusted));
      return false;
    }
    Frame frame = thread.push(base, result, flags);
    frame.closure = closure;
    frame.pc = 0;
    thread.vm.hooks.called(thread);
    return true;
  }

  /** Turns the arguments into what the function's code expects; returns how many there are now. */
  private static int adjustArguments(SqThread thread, Closure closure, int base, int count) {
    Prototype prototype = closure.prototype;
    thread.stack.reserve(base + prototype.registerCount);
    bindThis(thread, closure, base);
    if (count == prototype.directArity) {
      return count;
    }
    Signature signature = prototype.signature;
    int declared = signature.parameters().size() + 1;
    if (count < declared - closure.defaults.length
        || (count > declared && !signature.isVariadic())) {
      throw Errors.wrongArity(thread.vm, signature, count);
    }
    for (int i = count; i < declared; i++) {
      thread.stack.set(base + i, closure.defaults[closure.defaults.length - (declared - i)]);
    }
    if (!signature.isVariadic()) {
      return declared;
    }
    Object[] rest = values(thread, base + declared, count - declared);
    thread.stack.set(base + declared, SqArray.wrap(rest));
    return declared + 1;
  }

  public static boolean runNative(
      SqThread thread, NativeFunction function, int base, int count, int result, int flags) {
    function.check.verify(thread, base, count);
    bindThis(thread, function, base);
    Frame frame = thread.push(base, result, flags | Frame.NATIVE);
    frame.nativeFunction = function;
    frame.arguments.base = base;
    frame.arguments.count = count;
    Object value;
    try {
      value = function.body.call(frame.arguments);
      thread.vm.hooks.nativeReturning(thread, value);
    } catch (ScriptError error) {
      thread.cancelSuspension();
      thread.vm.hooks.nativeFailed(frame);
      error.trace().add(frame.traceEntry());
      throw error;
    } finally {
      thread.frame = frame.caller;
    }
    if (value instanceof TailCall next) {
      return continueWith(thread, next, base, result, flags);
    }
    thread.stack.set(result, value);
    return false;
  }

  private static boolean continueWith(
      SqThread thread, TailCall next, int base, int result, int flags) {
    Object[] arguments = next.arguments();
    if (!(next.callee() instanceof Closure closure)) {
      thread.stack.set(result, thread.call(next.callee(), next.self(), arguments));
      return false;
    }
    thread.stack.reserve(base + 1 + arguments.length);
    thread.stack.set(base, next.self());
    for (int i = 0; i < arguments.length; i++) {
      thread.stack.set(base + 1 + i, arguments[i]);
    }
    return start(thread, closure, base, arguments.length + 1, result, flags);
  }

  private static void bindThis(SqThread thread, SqFunction function, int base) {
    if (function.environment != null) {
      thread.stack.set(base, function.environment.target());
    }
  }

  public static Object[] values(SqThread thread, int start, int count) {
    Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = thread.stack.get(start + i);
    }
    return values;
  }
}
