package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqFunction;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Generator;
import dev.scurry.vm.NativeBody;
import java.util.Arrays;

/**
 * Calls and errors on a {@link ValueStack}. To raise an error, a {@link StackFunction} throws a
 * {@link SquirrelException}.
 */
public final class CallOps {
  private final ValueStack stack;
  private final Operands operands;

  CallOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /**
   * Calls a function or a class. Push it first, then {@code this}, then the arguments. Those are
   * popped, the callee stays, and the result is pushed above it. If the call is {@linkplain
   * ThreadOps#suspend suspended}, that result is the value that it was suspended with.
   *
   * @param count the number of arguments, {@code this} included
   * @throws SquirrelException if the call fails, once the error handler has heard of it
   */
  public void call(int count) {
    NativeBody.TailCall call = popCall(count);
    stack.pushResult(
        () -> stack.thread.callReporting(call.callee(), call.self(), call.arguments()));
  }

  /** As {@link #call}, without telling the error handler of a failure. */
  public void callQuietly(int count) {
    NativeBody.TailCall call = popCall(count);
    stack.pushResult(() -> stack.thread.call(call.callee(), call.self(), call.arguments()));
  }

  /**
   * Prepares a call that takes the place of the running {@link StackFunction}, which must return
   * the outcome. The stack is laid out as for {@link #call}.
   */
  public Outcome tailCall(int count) {
    return new Outcome(popCall(count), false);
  }

  /**
   * Resumes the generator on top of the stack. It stays, and what it yields or returns is pushed.
   *
   * @throws SquirrelException if it fails, once the error handler has heard of it
   */
  public void resume() {
    resume(true);
  }

  /** As {@link #resume()}, without telling the error handler of a failure. */
  public void resumeQuietly() {
    resume(false);
  }

  /**
   * Pushes the function that called the running {@link StackFunction}, as {@code callee()} does.
   *
   * @throws SquirrelException if there is none
   */
  public void getCallee() {
    stack.pushResult(
        () -> {
          Frame caller = stack.thread.frameAt(1);
          if (caller == null) {
            throw new ScriptError("no closure in the calls stack");
          }
          return caller.function();
        });
  }

  /**
   * Pops a function, or null, and makes it the error handler of this thread and of the threads that
   * it makes from now on. The handler is called with the error, while the failed calls are still on
   * the call stack.
   */
  public void setErrorHandler() {
    if (operands.at(-1) != Null.NULL) {
      operands.at(-1, SqFunction.class, "a function or null");
    }
    stack.thread.errorHandler = operands.pop();
  }

  /** Pushes the value of the last error that reached the host on this thread, or null. */
  public void getLastError() {
    operands.push(stack.lastError);
  }

  /** Forgets the last error. */
  public void resetError() {
    stack.lastError = Null.NULL;
  }

  private void resume(boolean reportsErrors) {
    Generator generator = operands.at(-1, Generator.class, "a generator");
    stack.pushResult(() -> stack.thread.resume(generator, reportsErrors));
  }

  private NativeBody.TailCall popCall(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the count includes 'this', so it cannot be " + count);
    }
    operands.require(count + 1L);
    Object[] values = operands.pop(count);
    return new NativeBody.TailCall(
        operands.at(-1), values[0], Arrays.copyOfRange(values, 1, count));
  }
}
