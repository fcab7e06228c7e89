package dev.scurry.dap.session;

import dev.scurry.adapter.Notes;
import dev.scurry.adapter.Waiting;
import dev.scurry.api.Program;
import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Output;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.console.Console;
import dev.scurry.dap.console.DebugConsole;
import dev.scurry.dap.console.Terminal;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.control.Debuggee.Mode;
import dev.scurry.dap.past.RunHistory;
import dev.scurry.dap.past.Stage;
import dev.scurry.dap.trap.Context;
import dev.scurry.replay.Take;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A program on a thread of the adapter's, which is run again for each way back. Its streams are
 * never those of the process.
 */
final class Launch implements DebugTarget, Stage {
  /** What a shell reports for a process that was asked to end. */
  private static final int TERMINATED_STATUS = 143;

  private static final int FAILED_STATUS = 1;
  private static final long STACK_BYTES = 64L << 20;
  private static final String THREAD_NAME = "scurry script";
  private static final int PATIENCE_MILLIS = 2_000;

  private final LaunchPlan plan;
  private final Context context;
  private final Client client;
  private final Console console;
  private final RunHistory history = new RunHistory();
  private final AtomicBoolean isEndTold = new AtomicBoolean();
  private final CountDownLatch end = new CountDownLatch(1);
  private volatile @Nullable Debuggee debuggee;

  /** The VM that the user sees; null before the start. */
  private volatile @Nullable Squirrel current;

  private boolean isEnding;

  Launch(LaunchPlan plan, Context context) {
    this.plan = plan;
    this.context = context;
    client = context.client();
    console =
        plan.terminal() == null
            ? new DebugConsole(client.output, this::origin)
            : new Terminal(
                client,
                plan.terminal(),
                plan.title(),
                plan.folder(),
                this::pollScript,
                this::terminate);
  }

  @Override
  public void start() {
    if (isEndTold.get()) {
      return;
    }
    Take take = plan.stepsBack() ? history.newTake(this::openVm, List.of()) : null;
    Squirrel vm = take == null ? openVm() : take.squirrel;
    Mode mode = plan.isDebugged() ? Mode.LAUNCHED : Mode.LAUNCHED_WITHOUT_DEBUGGING;
    Debuggee started =
        take == null ? new Debuggee(context, mode, vm) : new Debuggee(context, history, take, this);
    Program program = plan.setup().program();
    started.adviseOn(program.file(), plan.setup().standIns() != null);
    if (plan.stopsOnEntry() && plan.isDebugged()) {
      started.stopOnEntry(program);
    }
    debuggee = started;
    current = vm;
    Runnable work = () -> run(vm, take);
    startDaemon(
        take == null
            ? new Thread(null, work, THREAD_NAME, STACK_BYTES)
            : take.newThread(work, THREAD_NAME, STACK_BYTES));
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

  @Override
  public Squirrel openVm() {
    Squirrel vm =
        plan.setup()
            .builder()
            .input(console.input())
            .output(console.output())
            .errorOutput(console.errors())
            .workingDirectory(plan.folder())
            .environment(plan.environment())
            .open();
    // With a limit, a script that fills the heap fails before the collector starts to thrash.
    vm.setMemoryLimit(Runtime.getRuntime().maxMemory());
    return Notes.sentTo(console.notes(), vm);
  }

  @Override
  public void perform(Take take, Runnable whenOver) {
    Runnable work =
        () -> {
          try {
            run(take.squirrel, take);
          } finally {
            whenOver.run();
          }
        };
    startDaemon(take.newThread(work, THREAD_NAME, STACK_BYTES));
  }

  @Override
  public synchronized boolean adopt(Take take) {
    current = isEnding ? current : take.squirrel;
    return !isEnding;
  }

  private void run(Squirrel vm, @Nullable Take take) {
    int status = FAILED_STATUS;
    try (vm) {
      try {
        console.open();
        status = plan.setup().run(vm);
      } catch (ScriptInterruptedException ended) {
        status = TERMINATED_STATUS;
        if (take != null) {
          take.leave();
        } // It may be in the past, whose files are not the real ones.
      } finally {
        if (vm == current) {
          detach();
        }
      }
    } catch (RuntimeException | VirtualMachineError fault) {
      if (vm == current) {
        client.output.note(
            fault instanceof Refusal
                ? "" + fault.getMessage()
                : "The program ended with an internal error: " + fault,
            null);
      }
    } finally {
      if (vm == current) {
        finish(status);
      }
    }
  }

  private void finish(int status) {
    try {
      history.close();
    } catch (IOException failure) {
      client.output.note("A file could not be written: " + failure.getMessage(), null);
    }
    console.close();
    tellEnd(status);
    end.countDown();
  }

  /** Gives the script time to close its files. One that is stuck in a read is left behind. */
  private void end() {
    Squirrel vm;
    synchronized (this) {
      isEnding = true;
      vm = current;
    }
    if (vm != null) {
      vm.interrupt();
      detach();
      try {
        boolean unused = end.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException impatient) {
        Thread.currentThread().interrupt();
      }
    }
    console.close();
  }

  private void detach() {
    Debuggee attached = debuggee;
    debuggee = null;
    if (attached != null) {
      attached.detach();
    }
  }

  private void tellEnd(int status) {
    if (isEndTold.compareAndSet(false, true)) {
      DebugSession.tellEnd(client, status);
    }
  }

  private void pollScript() {
    Waiting.poll(Objects.requireNonNull(current));
  }

  private Output.@Nullable Origin origin() {
    Debuggee attached = debuggee;
    return attached == null ? null : attached.origin();
  }

  private static void startDaemon(Thread thread) {
    thread.setDaemon(true);
    thread.start();
  }
}
