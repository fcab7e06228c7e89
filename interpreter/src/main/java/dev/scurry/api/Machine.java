package dev.scurry.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.compiler.CompileError;
import dev.scurry.report.ErrorReport;
import dev.scurry.report.LateConstant;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.Host;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.vm.Interrupted;
import dev.scurry.vm.Operators;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state behind a {@link Squirrel}, and the one gate through which the API enters the VM.
 *
 * <p>The first lambda that a JVM links costs more than a short script does, so what {@link Program}
 * reaches is written with anonymous classes.
 */
final class Machine {
  final Squirrel squirrel;
  final Vm vm;

  final StandardLibrary library;
  final Table registry;
  final Conversions conversions = new Conversions(this);
  final Failures failures = new Failures(this);

  private @Nullable ReleaseHooks releaseHooks;

  /** How many of the API's operations are under way, within one another. */
  private int depth;

  private boolean isClosed;

  Machine(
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
  Value call(Object callee, Object self, @Nullable Object[] arguments) {
    Object[] values = conversions.toSquirrel(arguments);
    boolean reportsErrors = depth == 0;
    return wrap(
        attempt(
            new Supplier<>() {
              @Override
              public Object get() {
                return reportsErrors
                    ? thread().callReporting(callee, self, values)
                    : thread().call(callee, self, values);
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

  /** Runs an operation of the VM's, and turns its failures into the API's exceptions. */
  <T> T attempt(SqThread thread, Supplier<T> operation) {
    if (isClosed) {
      throw new IllegalStateException("the VM is closed");
    }
    depth++;
    try {
      return operation.get();
    } catch (ScriptError error) {
      throw failure(thread, error);
    } catch (OutOfMemoryError exhausted) {
      throw failure(thread, new ScriptError("out of memory"));
    } catch (Interrupted interrupted) {
      if (depth == 1) {
        vm.signals.withdrawInterrupt();
      }
      throw new ScriptInterruptedException();
    } finally {
      depth--;
    }
  }

  SquirrelException failure(SqThread thread, ScriptError error) {
    stackOf(thread).lastError = error.value();
    return failures.toHost(error);
  }

  /** Prints an uncaught error. An object that has a {@code _tostring} gets to describe itself. */
  void report(SquirrelException exception) {
    ScriptError error = Objects.requireNonNull(exception.origin);
    byte[] report =
        ErrorReport.of(error, error instanceof CompileError ? error.value() : shown(error.value()));
    try {
      library.host.stdout().flush();
      library.host.stderr().write(report);
      library.host.stderr().write(LateConstant.note(error, vm.constants).getBytes(UTF_8));
      library.host.stderr().flush();
    } catch (IOException ignored) {
      // There is nowhere left to tell of it.
    }
  }

  private Object shown(Object value) {
    if (value instanceof HeapObject object && object.metamethod(Metamethod.TO_STRING) != null) {
      try {
        return this.<SqString>attempt(() -> Operators.toString(thread(), value));
      } catch (SquirrelException ignored) {
        // The first error is the one to tell of.
      }
    }
    return value;
  }

  void close() {
    if (depth > 0) {
      throw new IllegalStateException("a VM cannot be closed while it runs a script");
    }
    if (isClosed) {
      return;
    }
    ScriptError failure = null;
    boolean hasHooksLeft = true;
    while (hasHooksLeft) {
      try {
        vm.collector.close();
        hasHooksLeft = false;
      } catch (ScriptError error) {
        // Each release hook runs once, so the next round goes on with the others.
        failure = failure != null ? failure : error;
      }
    }
    isClosed = true;
    try {
      library.close();
    } catch (ScriptError error) {
      failure = failure != null ? failure : error;
    }
    if (failure != null) {
      throw failures.toHost(failure);
    }
  }
}
