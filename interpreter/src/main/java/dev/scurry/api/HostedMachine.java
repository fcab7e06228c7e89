package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.Host;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.vm.Exhaustion;
import dev.scurry.vm.Interrupted;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.limits.Occupancy.Turn;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state behind a {@link Squirrel}, and the one gate through which the API enters the VM.
 *
 * <p>The first lambda that a JVM links costs more than a short script does, so what {@link Program}
 * reaches is written with anonymous classes.
 */
final class HostedMachine {
  final Squirrel squirrel;
  final Vm vm;

  final StandardLibrary library;
  Table registry;
  final Conversions conversions = new Conversions(this);
  final Failures failures = new Failures(this);

  private @Nullable ReleaseHooks releaseHooks;

  /** The classes that the host has defined for its own types, if any. */
  @Nullable HostClasses classes;

  /** Whether a requested interrupt has ended an operation since the host entered the VM. */
  private boolean isInterruptSpent;

  private boolean isClosing;
  private boolean isClosed;

  HostedMachine(
      Squirrel squirrel,
      dev.scurry.syntax.Dialect dialect,
      Host host,
      Set<dev.scurry.stdlib.Library> libraries) {
    this.squirrel = squirrel;

    vm = new Vm(dialect);
    library = StandardLibrary.install(vm, host, libraries);
    library.compileErrors = null;
    registry = vm.newTable();
  }

  boolean isOpen() {
    return !isClosed;
  }

  Value wrap(Object raw) {
    return new Value(this, raw);
  }

  /** Where the short API runs its calls: on the current thread, unless that is suspended. */
  SqThread thread() {
    SqThread current = vm.currentThread();
    return current.status() == SqThread.Status.SUSPENDED ? current.spawn() : current;
  }

  ValueStack stackOf(SqThread thread) {
    if (thread.hostData instanceof ValueStack existing) {
      return existing;
    }
    ValueStack stack = new ValueStack(this, thread);
    thread.hostData = stack;
    return stack;
  }

  ReleaseHooks releaseHooks() {
    if (releaseHooks == null) {
      releaseHooks = new ReleaseHooks(this);
    }
    return releaseHooks;
  }

  /** Only the outermost call tells the error handler, which would else hear of an error twice. */
  Value call(Object callee, Object self, @Nullable Object @Nullable [] arguments) {
    // Java passes a lone null as the array itself.
    Object[] values =
        arguments == null ? new Object[] {Null.NULL} : conversions.toSquirrel(arguments);
    return wrap(
        attempt(
            new Supplier<>() {
              @Override
              public Object get() {
                return vm.isRunning()
                    ? thread().call(callee, self, values)
                    : thread().callReporting(callee, self, values);
              }
            }));
  }

  void perform(Runnable operation) {
    perform(vm.currentThread(), operation);
  }

  void perform(SqThread thread, Runnable operation) {
    attempt(
        thread,
        () -> {
          operation.run();
          return true;
        });
  }

  <T> T attempt(Supplier<T> operation) {
    return attempt(vm.currentThread(), operation);
  }

  /**
   * Runs an operation of the VM's within its limits, and turns its failures into the API's
   * exceptions.
   */
  <T> T attempt(SqThread thread, Supplier<T> operation) {
    Turn turn = vm.occupancy.enter();
    try {
      if (isClosed) {
        throw new IllegalStateException("the VM is closed");
      }
      if (turn.isOutermost()) {
        vm.hooks.limits.begin();
      }
      return operation.get();
    } catch (ScriptError error) {
      if (error instanceof Exhaustion) {
        vm.forgetEndedCalls();
      }
      throw failure(thread, error);
    } catch (OutOfMemoryError exhausted) {
      vm.forgetEndedCalls();
      throw failure(thread, new ScriptError("out of memory"));
    } catch (Interrupted interrupted) {
      isInterruptSpent |= interrupted.reason == Interrupted.Reason.REQUEST;
      throw new ScriptInterruptedException(interrupted);
    } finally {
      leave(turn);
    }
  }

  private void leave(Turn turn) {
    if (turn.isOutermost()) {
      if (isInterruptSpent) {
        isInterruptSpent = false;
        vm.signals.withdrawInterrupt();
      }
      vm.hooks.limits.end();
    }
    vm.occupancy.leave(turn);
  }

  /** Changes an object directly, which even a closed VM allows. */
  <T> T edit(Supplier<T> change) {
    Turn turn = vm.occupancy.enter();
    try {
      return change.get();
    } finally {
      vm.occupancy.leave(turn);
    }
  }

  SquirrelException failure(SqThread thread, ScriptError error) {
    stackOf(thread).lastError = error.value();
    return failures.toHost(error);
  }

  void close() {
    Turn turn = vm.occupancy.enter();
    if (!turn.isOutermost()) {
      vm.occupancy.leave(turn);
      if (isClosing) {
        return;
      }
      throw new IllegalStateException("a VM cannot be closed while it runs a script");
    }
    // On an interrupted thread a file's channel would close at once, and lose its last writes.
    boolean wasInterrupted = Thread.interrupted();
    isClosing = true;
    try {
      if (!isClosed) {
        vm.hooks.limits.begin(); // A release hook may call a script.
        shutDown();
      }
    } finally {
      leave(turn);
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void shutDown() {
    ScriptError failure = ReleaseHooks.runAll(vm.collector);
    isClosed = true;
    try {
      library.close();
    } catch (ScriptError error) {
      failure = failure != null ? failure : error;
    }
    SquirrelException exception = failure == null ? null : failures.toHost(failure);
    vm.release();
    registry = vm.newTable();
    stackOf(vm.mainThread).release();
    failures.forget();
    releaseHooks = null;
    classes = null;
    if (exception != null) {
      throw exception;
    }
  }
}
