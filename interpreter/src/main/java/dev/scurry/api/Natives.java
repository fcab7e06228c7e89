package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.limits.Occupancy;
import dev.scurry.vm.limits.Occupancy.Turn;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the host's functions into the VM's. */
final class Natives {
  private Natives() {}

  static NativeFunction of(HostedMachine machine, @Nullable SqString name, HostFunction function) {
    NativeBody body =
        new Guarded(machine) {
          @Override
          Object run(SqThread thread, Object[] values) throws Exception {
            Arguments arguments = new Arguments(machine, thread, name, values);
            try {
              Object result = callLending(machine, function, arguments);
              return arguments.resultFor(machine.conversions.toSquirrel(result));
            } finally {
              arguments.endCall();
            }
          }
        };
    return new NativeFunction(name, ParameterCheck.NONE, body);
  }

  static NativeFunction of(HostedMachine machine, StackFunction function, Object[] freeVariables) {
    NativeBody body = new OnStack(machine, function, freeVariables);
    return new NativeFunction(null, ParameterCheck.NONE, body);
  }

  /** The array itself, so that a variable can be changed. */
  static Object[] freeVariables(NativeFunction function) {
    return function.body instanceof OnStack body ? body.freeVariables : new Object[0];
  }

  private static @Nullable Object callLending(
      HostedMachine machine, HostFunction function, Arguments arguments) throws Exception {
    Turn turn = machine.vm.occupancy.lend();
    try {
      return function.call(arguments);
    } finally {
      machine.vm.occupancy.reclaim(turn);
    }
  }

  /** Lets only Squirrel errors and interruptions out of the host's code. */
  private abstract static class Guarded implements NativeBody {
    final HostedMachine machine;

    Guarded(HostedMachine machine) {
      this.machine = machine;
    }

    abstract Object run(SqThread thread, Object[] arguments) throws Exception;

    @Override
    public final Object call(dev.scurry.vm.Arguments arguments) {
      SqThread thread = arguments.thread;
      try {
        return run(thread, arguments.from(0));
      } catch (Occupancy.Overlap overlap) {
        throw overlap; // The host's mistake, which no script should hide.
      } catch (Exception failure) {
        throw machine.failures.toScript(failure);
      } finally {
        // An interruption must not be swallowed, or turn into an error that a script could catch.
        if (thread.status() != SqThread.Status.SUSPENDED) {
          thread.vm.hooks.limits.checkThread();
          thread.poll();
        }
      }
    }
  }

  private static final class OnStack extends Guarded {
    private final StackFunction function;
    private final Object[] freeVariables;

    OnStack(HostedMachine machine, StackFunction function, Object[] freeVariables) {
      super(machine);
      this.function = function;
      this.freeVariables = freeVariables;
    }

    @Override
    Object run(SqThread thread, Object[] arguments) throws Exception {
      ValueStack stack = machine.stackOf(thread);
      Operands operands = stack.operands;
      SqString outerCallee = operands.callee;
      operands.callee = Objects.requireNonNull(thread.frameAt(0)).function().name();
      int outerBase = operands.enterCall(arguments, freeVariables);
      Outcome outcome;
      Object top;
      try {
        outcome = callLending(stack);
        top = outcome == Outcome.VALUE ? operands.at(-1) : Null.NULL;
      } finally {
        operands.callee = outerCallee;
        operands.leaveCall(outerBase);
      }
      return outcome == Outcome.VALUE ? top : outcome.carryOut(thread);
    }

    private Outcome callLending(ValueStack stack) throws Exception {
      Turn turn = machine.vm.occupancy.lend();
      try {
        return function.call(stack);
      } finally {
        machine.vm.occupancy.reclaim(turn);
      }
    }
  }
}
