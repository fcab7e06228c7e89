package dev.scurry.api;

import dev.scurry.stdlib.Printer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The Java code that hears what a VM has to say. An exception from a handler becomes an error of
 * the script. The handler for run-time errors is a Squirrel value, and is set with {@link
 * CallOps#setErrorHandler}.
 */
public final class Handlers {
  private final HostedMachine machine;
  private final @Nullable Printer toOutput;
  private final @Nullable Printer toErrorOutput;

  private @Nullable Consumer<String> print;
  private @Nullable Consumer<String> error;

  Handlers(HostedMachine machine) {
    this.machine = machine;
    toOutput = machine.library.print;
    toErrorOutput = machine.library.error;
  }

  /** What {@link #setPrint} was last given. */
  public @Nullable Consumer<String> getPrint() {
    return print;
  }

  /** Sends the text of each {@code print} to a handler; with null, to the VM's output again. */
  public void setPrint(@Nullable Consumer<String> handler) {
    print = handler;
    machine.library.print = handler == null ? toOutput : printer(handler);
  }

  /** What {@link #setError} was last given. */
  public @Nullable Consumer<String> getError() {
    return error;
  }

  /** Sends the text of each {@code error} to a handler; with null, to the error output again. */
  public void setError(@Nullable Consumer<String> handler) {
    error = handler;
    machine.library.error = handler == null ? toErrorOutput : printer(handler);
  }

  /**
   * Tells a handler of each compile error before it is thrown, also of those in files that scripts
   * load with {@code dofile}. With null, as at first, they are only thrown.
   */
  public void setCompileError(@Nullable Consumer<CompileException> handler) {
    machine.library.compileErrors =
        handler == null
            ? null
            : failure -> tell(handler, (CompileException) machine.failures.toHost(failure));
  }

  private Printer printer(Consumer<String> handler) {
    return text -> tell(handler, text.toString());
  }

  private <T> void tell(Consumer<T> handler, T news) {
    try {
      handler.accept(news);
    } catch (RuntimeException failure) {
      machine.vm.currentThread().poll();
      throw machine.failures.toScript(failure);
    }
  }
}
