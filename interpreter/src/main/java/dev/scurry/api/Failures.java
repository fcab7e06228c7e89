package dev.scurry.api;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import org.jspecify.annotations.Nullable;

/** Carries failures across the border between Java and Squirrel, in both directions. */
final class Failures {
  private final Machine machine;

  /** A script that catches an error and throws it again keeps only its value; this has the rest. */
  private @Nullable ScriptError lastFromJava;

  Failures(Machine machine) {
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
