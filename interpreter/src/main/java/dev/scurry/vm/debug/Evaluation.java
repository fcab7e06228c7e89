package dev.scurry.vm.debug;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Numbering;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Interrupted;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A call that a debugger makes on top of a stopped script, unseen by hooks and error handlers. */
public final class Evaluation {
  /** The built-ins that change nothing, unless a callback of theirs does. */
  private static final Set<String> HARMLESS =
      Set.of(
          ("abs acos array asin atan atan2 ceil cos endswith error escape exp fabs filter find floor format"
                  + " getbase getclass getconsttable getdelegate getinfos getroottable getstatus keys len log log10 lstrip map pow print printf"
                  + " rawget rawin reduce ref rstrip sin slice split sqrt startswith strip tan tochar tofloat tointeger tolower top tostring toupper type values")
              .split(" "));

  /**
   * Far before any run's first tick, so that what an evaluation stamps is never taken for a line of
   * the run.
   */
  private static final long OUTSIDE_TIME = Long.MIN_VALUE / 2;

  private final Vm vm;
  private final BooleanSupplier givesUp;
  private final boolean mayCallScripts;
  private int calls;
  private boolean assigns;
  private boolean mayHaveChanged;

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
    long ticks = vm.signals.ticks;
    Clock.Phase phase = vm.hooks.clock.phase;
    vm.signals.ticks = OUTSIDE_TIME;
    Numbering.beginEvaluation();
    thread.isInDebugHook = true;
    vm.reportsCaughtErrors = false;
    vm.hooks.setEvaluation(this);
    try {
      return thread.callWithAllowance(code, self, arguments);
    } finally {
      vm.hooks.setEvaluation(null);
      vm.signals.ticks = ticks;
      vm.hooks.clock.phase = phase;
      vm.reportsCaughtErrors = reportedCaughtErrors;
      thread.isInDebugHook = wasInDebugHook;
    }
  }

  /** Whether it was interrupted because it led to a script function, such as a metamethod. */
  public boolean wasRefusedCall() {
    return !mayCallScripts && hasCalledScripts();
  }

  /** Whether the code itself assigns, whatever the functions do that it calls. */
  public boolean assigns() {
    return assigns;
  }

  /** False only if the program is surely as it was before. */
  public boolean mayHaveChanged() {
    return mayHaveChanged;
  }

  /** Whether more has run than its own text. */
  private boolean hasCalledScripts() {
    return calls > 1;
  }

  /** Notes a change that no instruction shows; or returns false, if it may only look. */
  public boolean admitChange() {
    mayHaveChanged |= mayCallScripts;
    return mayCallScripts;
  }

  public void called(Frame frame) {
    if (!mayHaveChanged) {
      mayHaveChanged = frame.is(Frame.GENERATOR) || CodeFacts.writes(frame.closure.prototype);
      assigns = mayHaveChanged && calls == 0;
    }
    calls++;
  }

  public void ran(NativeFunction function) {
    mayHaveChanged |= !HARMLESS.contains(String.valueOf(function.name));
  }

  public void poll() {
    if (wasRefusedCall() || givesUp.getAsBoolean()) {
      throw new Interrupted();
    }
  }
}
