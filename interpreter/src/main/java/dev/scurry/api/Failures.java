package dev.scurry.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.compiler.CompileError;
import dev.scurry.report.ErrorReport;
import dev.scurry.report.LateConstant;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.operations.Operators;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries failures across the border between Java and Squirrel, in both directions. */
final class Failures {
  private final HostedMachine machine;

  /** A script that catches an error and throws it again keeps only its value; this has the rest. */
  private @Nullable ScriptError lastFromJava;

  Failures(HostedMachine machine) {
    this.machine = machine;
  }

  SquirrelException toHost(ScriptError error) {
    Value value = machine.wrap(error.value());
    if (error instanceof CompileError compileError) {
      return new CompileException(value, compileError);
    }
    Throwable cause = error.getCause();
    if (cause == null && lastFromJava != null && lastFromJava.value() == error.value()) {
      cause = lastFromJava.getCause();
    }
    return new SquirrelException(value.toString(), value, error, cause);
  }

  void forget() {
    lastFromJava = null;
  }

  /** For an exception that the host's code has just thrown on this thread. */
  ScriptError toScript(Exception failure) {
    if (failure instanceof ScriptError error) {
      return error;
    }
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      machine.vm.hooks.limits.threadWasInterrupted();
    }
    return toError(failure);
  }

  ScriptError toError(Exception failure) {
    lastFromJava =
        failure instanceof SquirrelException exception
            ? fromSquirrelException(exception)
            : new ScriptError(text(failure), failure);
    return lastFromJava;
  }

  /** Prints an uncaught error. An object that has a {@code _tostring} gets to describe itself. */
  void report(SquirrelException exception) {
    ScriptError error = Objects.requireNonNull(exception.origin);
    byte[] report =
        ErrorReport.of(error, error instanceof CompileError ? error.value() : shown(error.value()));
    try {
      machine.library.host.stdout().flush();
      machine.library.host.stderr().write(report);
      machine
          .library
          .host
          .stderr()
          .write(LateConstant.note(error, machine.vm.constants).getBytes(UTF_8));
      machine.library.host.stderr().flush();
    } catch (IOException ignored) {
      // There is nowhere left to tell of it.
    }
  }

  private Object shown(Object value) {
    if (value instanceof HeapObject object && object.metamethod(Metamethod.TO_STRING) != null) {
      try {
        return machine.attempt(() -> Operators.toString(machine.thread(), value));
      } catch (SquirrelException ignored) {
        // The first error is the one to tell of.
      }
    }
    return value;
  }

  private ScriptError fromSquirrelException(SquirrelException exception) {
    Value value = exception.value();
    if (value.owner != null && value.owner != machine) {
      return new ScriptError(text(exception), exception);
    }
    // An error that only passes through the host's function keeps its trace.
    return exception.origin != null
        ? exception.origin
        : new ScriptError(value.raw, exception.getCause());
  }

  private static SqString text(Exception failure) {
    String message = failure.getMessage();
    return SqString.of(message == null || message.isBlank() ? failure.toString() : message);
  }
}
