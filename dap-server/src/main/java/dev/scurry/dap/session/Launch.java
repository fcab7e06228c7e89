package dev.scurry.dap.session;

import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Output;
import dev.scurry.dap.client.ScriptStream;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.control.Debuggee.Mode;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program on a thread of the adapter's. Its streams are never those of the process.
 */
final class Launch implements Target {
  /** What a shell reports for a process that was asked to end. */
  private static final int TERMINATED_STATUS = 143;

  private static final int FAILED_STATUS = 1;
  private static final long STACK_BYTES = 64L << 20;
  private static final int PATIENCE_MILLIS = 2_000;

  private final LaunchPlan plan;
  private final Client client;
  private final Breakpoints breakpoints;
  private final Thread thread = new Thread(null, this::run, "scurry script", STACK_BYTES);
  private final ScriptStream out;
  private final ScriptStream err;
  private final Squirrel vm;
  private final AtomicBoolean isEndTold = new AtomicBoolean();
  private volatile @Nullable Debuggee debuggee;

  Launch(LaunchPlan plan, Client client, Breakpoints breakpoints) {
    this.plan = plan;
    this.client = client;
    this.breakpoints = breakpoints;
    out = new ScriptStream(client.output, OutputEventArgumentsCategory.STDOUT, this::origin);
    err = new ScriptStream(client.output, OutputEventArgumentsCategory.STDERR, this::origin);
    vm =
        plan.setup()
            .builder()
            .input(InputStream.nullInputStream())
            .output(out)
            .errorOutput(err)
            .workingDirectory(plan.folder())
            .environment(plan.environment())
            .open();
  }

  @Override
  public void start() {
    if (isEndTold.get()) {
      return;
    }
    Mode mode = plan.isDebugged() ? Mode.LAUNCHED : Mode.LAUNCHED_WITHOUT_DEBUGGING;
    Debuggee started = new Debuggee(vm, client, breakpoints, mode);
    if (plan.stopsOnEntry()) {
      started.stopOnEntry(plan.setup().program().preloads().size());
    }
    debuggee = started;
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public @Nullable Debuggee debuggee() {
    return debuggee;
  }

  @Override
  public void terminate() {
    end();
    tellEnd(TERMINATED_STATUS);
  }

  @Override
  public void leave() {
    isEndTold.set(true);
    end();
  }

  private void run() {
    int status = FAILED_STATUS;
    try (vm) {
      try {
        status = plan.setup().run(vm);
      } catch (ScriptInterruptedException ended) {
        status = TERMINATED_STATUS;
      } finally {
        detach();
      }
    } catch (RuntimeException | VirtualMachineError fault) {
      client.output.note("The program ended with an internal error: " + fault, null);
    } finally {
      out.close();
      err.close();
      tellEnd(status);
    }
  }

  /** Gives the script time to close its files. One that is stuck in a read is left behind. */
  private void end() {
    vm.interrupt();
    detach();
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }

  private void detach() {
    Debuggee current = debuggee;
    debuggee = null;
    if (current != null) {
      current.detach();
    }
  }

  private void tellEnd(int status) {
    if (isEndTold.compareAndSet(false, true)) {
      Session.tellEnd(client, status);
    }
  }

  private Output.@Nullable Origin origin() {
    Debuggee current = debuggee;
    return current == null ? null : current.origin();
  }
}
