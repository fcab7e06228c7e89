package dev.scurry.vm;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import org.jspecify.annotations.Nullable;

/** A stack of calls that can be suspended and woken, and the way into script code from Java. */
public final class SqThread extends HeapObject {
  /** The states that {@code getstatus()} names. */
  public enum Status {
    IDLE,
    RUNNING,
    SUSPENDED
  }

  public static final int MAX_DEPTH = 250_000;

  /** The limit on calls from Java within one another: callbacks, metamethods, thread switches. */
  public static final int MAX_NESTING = 200;

  /** Both limits are this much higher for a handler, which must run at an overflow too. */
  private static final int HANDLER_ALLOWANCE = 50;

  private static final int NOT_SUSPENDED = -1;

  private static final int SIZE_PER_STEP = 1024;

  public final Vm vm;
  public Table root;

  /** The main thread is number 1, and the others count up from there. */
  public final int number;

  /** Called with an error that is about to end a call; Squirrel's null for none. */
  public Object errorHandler = Null.NULL;

  /** The function that a script's {@code thread.call()} starts. */
  public Object body = Null.NULL;

  /** What the embedding API keeps for this thread. */
  public @Nullable Object hostData;

  /** How often it has been suspended, which tells one suspension from the next. */
  public int suspensions;

  public final Registers stack = new Registers(32);
  public final Instructions instructions;
  public Frame frame;

  /** The thread that waits for this one, while this one runs. */
  public @Nullable SqThread resumer;

  public boolean isInDebugHook;

  private Object debugHook = Null.NULL;
  private int allowance;

  /** How many calls from Java are under way on this thread. */
  private int entries;

  /** While the thread is suspended, the slot for the result of the call that suspended it. */
  private int suspendedSlot = NOT_SUSPENDED;

  SqThread(Vm vm, Table root) {
    this.vm = vm;
    this.root = root;
    number = vm.hooks.inventory.add(this);
    frame = new Frame(this, null);
    instructions = new Instructions(this);
  }

  /** A new idle thread with this one's root table, error handler and debug hook. */
  public SqThread spawn() {
    SqThread thread = new SqThread(vm, root);
    thread.errorHandler = errorHandler;
    thread.setDebugHook(debugHook);
    return thread;
  }

  public Status status() {
    if (isSuspended()) {
      return Status.SUSPENDED;
    }
    return entries > 0 ? Status.RUNNING : Status.IDLE;
  }

  /** The call {@code level} steps out from the innermost one, if the stack is that deep. */
  public @Nullable Frame frameAt(long level) {
    if (level < 0 || level >= frame.depth) {
      return null;
    }
    Frame found = frame;
    for (long i = 0; i < level; i++) {
      found = found.caller;
    }
    return found;
  }

  /** The function given to {@code setdebughook}, or Squirrel's null. */
  public Object debugHook() {
    return debugHook;
  }

  public void setDebugHook(Object hook) {
    if (hook != debugHook) {
      vm.hooks.scriptHookChanged(debugHook != Null.NULL, hook != Null.NULL);
      debugHook = hook;
    }
  }

  /** Lets a native function that may run for long be interrupted or paused. */
  public void poll() {
    if (!vm.signals.tickQuietly()) {
      vm.hooks.poll(this);
    }
  }

  /**
   * Comes before work on that many bytes or elements, so that a script cannot hold its host with a
   * few large operations. Small ones are free.
   */
  public void spend(long size) {
    if (size >= SIZE_PER_STEP) {
      vm.hooks.spend(this, Math.min(size, Integer.MAX_VALUE) / SIZE_PER_STEP);
    }
  }

  /** Calls a function, a class or a callable object. The error handler is not told of a failure. */
  public Object call(Object callee, Object self, Object... arguments) {
    return invoke(place(callee, self, arguments), arguments.length + 1, Frame.ENTRY);
  }

  /** As {@link #call}, without an array for the arguments: callbacks come by the million. */
  public Object call2(Object callee, Object self, Object first, Object second) {
    int slot = frame.top();
    stack.reserve(slot + 4);
    stack.set(slot, callee);
    stack.set(slot + 1, self);
    stack.set(slot + 2, first);
    stack.set(slot + 3, second);
    return invoke(slot, 3, Frame.ENTRY);
  }

  /** As {@link #call}, but the error handler hears of an error that ends the call. */
  public Object callReporting(Object callee, Object self, Object... arguments) {
    int slot = place(callee, self, arguments);
    return invoke(slot, arguments.length + 1, Frame.ENTRY | Frame.REPORTS_ERRORS);
  }

  /** Runs a generator to its next {@code yield} or to its end, and returns that value. */
  public Object resume(Generator generator, boolean reportsErrors) {
    int slot = frame.top();
    Frame caller = frame;
    SqThread previous = enter();
    try {
      generator.enter(this, slot, Frame.ENTRY | (reportsErrors ? Frame.REPORTS_ERRORS : 0));
      vm.hooks.called(this);
      return run(caller.depth, slot, null);
    } finally {
      leave(caller, previous);
    }
  }

  /**
   * Makes the thread stop once the running native function returns. That function's result becomes
   * the result of the call or the wake-up that set the thread going.
   */
  public void suspend() {
    checkCanSuspend();
    suspendedSlot = frame.result;
    suspensions++;
  }

  public void checkCanSuspend() {
    if (entries != 1 || frame.is(Frame.ENTRY) || !frame.is(Frame.NATIVE)) {
      throw new ScriptError("cannot suspend through native calls/metamethods");
    }
  }

  /** Makes the call that is under way on this thread behave as one by {@link #callReporting}. */
  public void startReporting() {
    Frame outermost = frameAt(frame.depth - 1L);
    if (outermost != null) {
      outermost.flags |= Frame.REPORTS_ERRORS;
    }
  }

  /** Continues a suspended thread: the call that suspended it returns {@code value}. */
  public Object wakeUp(Object value) {
    stack.set(suspendedSlot, value);
    return proceed(null);
  }

  /** Continues a suspended thread: the call that suspended it throws. */
  public Object wakeUpThrowing(ScriptError error) {
    return proceed(error);
  }

  public boolean isSuspended() {
    return suspendedSlot != NOT_SUSPENDED;
  }

  /** Takes back a suspension that a native function asked for before it failed. */
  void cancelSuspension() {
    suspendedSlot = NOT_SUSPENDED;
  }

  /** Calls an error handler or a debug hook. As in C, its own errors go nowhere. */
  public void callHandler(Object handler, Object... arguments) {
    try {
      callWithAllowance(handler, root, arguments);
    } catch (ScriptError ignored) {
      // The script goes on as if there had been no handler.
    }
  }

  /** As {@link #call}, but it works on a stack that has just overflowed too. */
  public Object callWithAllowance(Object callee, Object self, Object[] arguments) {
    int previous = allowance;
    allowance = HANDLER_ALLOWANCE;
    try {
      return call(callee, self, arguments);
    } finally {
      allowance = previous;
      if (frame.depth >= MAX_DEPTH - HANDLER_ALLOWANCE) {
        frame.callee = null;
      }
    }
  }

  /** Adds a frame, whose function the caller sets. */
  Frame push(int base, int result, int flags) {
    Frame next = frame.callee;
    if (next == null) {
      // Checking only when a frame is first made keeps the limit off the path of every call.
      if (frame.depth >= MAX_DEPTH + allowance) {
        throw Errors.stackOverflow();
      }
      next = new Frame(this, frame);
      frame.callee = next;
    }
    next.base = base;
    next.result = result;
    next.flags = flags;
    next.entered = vm.signals.ticks;
    frame = next;
    return next;
  }

  /** Removes the top frame for good, which ends a generator. */
  public void pop() {
    if (frame.is(Frame.GENERATOR)) {
      frame.generator.finish();
    }
    frame = frame.caller;
  }

  /** Writes a callee and its arguments above the top frame, and returns the callee's slot. */
  int place(Object callee, Object self, Object[] arguments) {
    int slot = frame.top();
    stack.reserve(slot + 2 + arguments.length);
    stack.set(slot, callee);
    stack.set(slot + 1, self);
    for (int i = 0; i < arguments.length; i++) {
      stack.set(slot + 2 + i, arguments[i]);
    }
    return slot;
  }

  /** Lets go of the values that finished calls left behind, so that they can be collected. */
  void forgetDeadValues() {
    stack.forgetDeadValues(frame.top());
    for (Frame call = frame; call.depth > 0; call = call.caller) {
      // Translated code doesn't write a callee to its slot, so an older value may still be there.
      if (call.result == call.base - 1 && !call.is(Frame.GENERATOR)) {
        stack.set(call.result, Null.NULL);
      }
    }
    frame.callee = null;
  }

  /** Drops its suspended calls, its handlers and its values, for good. */
  void abandon() {
    cancelSuspension();
    while (frame.depth > 0) {
      pop();
    }
    forgetDeadValues();
    setDebugHook(Null.NULL);
    errorHandler = Null.NULL;
    body = Null.NULL;
  }

  private Object invoke(int slot, int count, int flags) {
    Frame caller = frame;
    SqThread previous = enter();
    try {
      return Calls.start(this, slot, count, flags)
          ? run(caller.depth, slot, null)
          : stack.get(slot);
    } finally {
      leave(caller, previous);
    }
  }

  private Object proceed(@Nullable ScriptError error) {
    checkNesting();
    cancelSuspension();
    SqThread previous = enter();
    try {
      vm.hooks.woken(this);
      // Only a thread's outermost call can be suspended, and its result goes to the first slot.
      return run(0, 0, error);
    } finally {
      while (!isSuspended() && frame.depth > 0) {
        pop();
      }
      leave(frame, previous);
    }
  }

  private Object run(int floor, int resultSlot, @Nullable ScriptError pending) {
    Unwinder.run(this, floor, pending);
    return stack.get(isSuspended() ? suspendedSlot : resultSlot);
  }

  private SqThread enter() {
    checkNesting();
    if (isSuspended()) {
      throw new ScriptError("cannot call into a suspended thread");
    }
    SqThread previous = vm.currentThread;
    if (previous != this) {
      resumer = entries == 0 ? previous : resumer;
      vm.currentThread = this;
    }
    vm.nesting++;
    entries++;
    return previous;
  }

  private void leave(Frame caller, SqThread previous) {
    // An interruption passes every catch clause, and leaves its frames for us to remove.
    while (frame.depth > caller.depth && !isSuspended()) {
      pop();
    }
    vm.nesting--;
    entries--;
    if (previous != this) {
      resumer = entries == 0 ? null : resumer;
      vm.currentThread = previous;
      vm.hooks.clock.tick();
    }
  }

  private void checkNesting() {
    if (vm.nesting >= MAX_NESTING + allowance) {
      throw new Exhaustion("Native stack overflow");
    }
  }

  @Override
  public Type type() {
    return Type.THREAD;
  }
}
