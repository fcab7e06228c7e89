package dev.scurry.api;

import dev.scurry.runtime.SqString;
import dev.scurry.vm.SqThread;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * What a script passed to a {@link HostFunction}: an unmodifiable list that counts from 0 and
 * leaves out {@code this}. It stays valid after the function has returned.
 */
public final class Arguments extends AbstractList<Value> implements RandomAccess {
  private final HostedMachine machine;

  /** Starts with {@code this}. */
  private final Object[] values;

  private final @Nullable SqString function;

  /** Null once the function has returned. */
  private @Nullable SqThread thread;

  private @Nullable Suspension suspension;

  Arguments(HostedMachine machine, SqThread thread, @Nullable SqString function, Object[] values) {
    this.machine = machine;
    this.thread = thread;
    this.function = function;
    this.values = values;
  }

  /** The function's {@code this}. */
  public Value self() {
    return new Value(machine, values[0], new Origin(function, 0));
  }

  /**
   * An argument.
   *
   * @throws IndexOutOfBoundsException if the script passed too few. Left uncaught, this tells the
   *     script so
   */
  @Override
  public Value get(int index) {
    if (index < 0 || index >= size()) {
      throw new IndexOutOfBoundsException(
          "argument " + (index + 1) + " is missing: the call has " + size() + Origin.in(function));
    }
    return new Value(machine, values[index + 1], new Origin(function, index + 1));
  }

  /** How many arguments the script passed. */
  @Override
  public int size() {
    return values.length - 1;
  }

  /**
   * Has the script wait once this function returns. The function's result then goes to whoever set
   * the script going: the host's call, {@link Suspension#resume}, or a script's {@code
   * thread.call()}. Meanwhile the VM can run other calls, which may wait too.
   *
   * <pre>{@code
   * vm.define("nextFrame", args -> waiting.add(args.suspend()));
   * }</pre>
   *
   * @throws SquirrelException if a metamethod or another Java function lies between, as that cannot
   *     wait
   * @throws IllegalStateException if the function has returned, or has called this before
   */
  public Suspension suspend() {
    SqThread caller = thread;
    if (caller == null || suspension != null) {
      throw new IllegalStateException("a function can suspend its caller once, while it runs");
    }
    machine.perform(caller, caller::checkCanSuspend);
    suspension = new Suspension(machine, caller);
    return suspension;
  }

  /** What the VM gets for what the function returned. */
  Object resultFor(Object returned) {
    return suspension == null ? returned : suspension.begin(returned);
  }

  void endCall() {
    thread = null;
    if (suspension != null) {
      suspension.endCall();
    }
  }
}
