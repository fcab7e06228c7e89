package dev.scurry.dap.control;

import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.debug.DebugListener;
import dev.scurry.api.debug.Debugger;
import dev.scurry.dap.client.Output;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Mailbox.Letter;
import dev.scurry.dap.past.DebuggedRun;
import dev.scurry.dap.past.RunHistory;
import dev.scurry.dap.past.Stage;
import dev.scurry.dap.trap.Context;
import dev.scurry.replay.Take;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Thread;
import org.jspecify.annotations.Nullable;

/** A program under a client's control, as the thread that reads requests sees it. */
public final class Debuggee {
  /** How the program came to be the client's. */
  public enum Mode {
    LAUNCHED,
    LAUNCHED_WITHOUT_DEBUGGING,
    ATTACHED
  }

  final Context context;
  final Mode mode;
  final Mailbox mailbox = new Mailbox();
  final KnownThreads threads;
  final LastingHandles lasting = new LastingHandles();

  /** Both are null if the user can't step back. */
  final @Nullable RunHistory history;

  final @Nullable Stage stage;

  /** What to tell the user who meets a name of their game's; null if there is nothing to tell. */
  @Nullable StubAdvice advice;

  volatile boolean isPauseWanted;

  private volatile Lookout lookout;

  /** Call this within {@link Breakpoints#change}, which holds a running script back meanwhile. */
  public Debuggee(Context context, Mode mode, Squirrel vm) {
    this(context, mode, null, null, listener -> new DebuggedRun(context, vm, listener));
  }

  /** For a launched program that is recorded, and can be run again on the stage. */
  public Debuggee(Context context, RunHistory history, Take first, Stage stage) {
    this(
        context,
        Mode.LAUNCHED,
        history,
        stage,
        listener -> new DebuggedRun(context, history, first, listener));
    Objects.requireNonNull(lookout.run.replay).lead();
  }

  @SuppressWarnings("NullAway") // The lookout waits for the caller before it reads anything.
  private Debuggee(
      Context context,
      Mode mode,
      @Nullable RunHistory history,
      @Nullable Stage stage,
      Function<DebugListener, DebuggedRun> runOf) {
    this.context = context;
    this.mode = mode;
    this.history = history;
    this.stage = stage;
    threads = new KnownThreads(context.client());
    lookout = new Lookout(this, runOf, null);
    context.breakpoints().serve(debugger());
    debugger().requestPoll();
  }

  /** Has the program stop at the start of its script, after its preloads. Only before it starts. */
  public void stopOnEntry(Program program) {
    lookout.entry = new Entry(program);
  }

  /** Explains a missing name of the game's, if the program ends on one. */
  public void adviseOn(Path script, boolean hasStandIns) {
    advice = new StubAdvice(script, hasStandIns);
  }

  /** Tells the client of the scripts that were loaded before it came. */
  public void announceSources() {
    debugger().sources().forEach(context.client().loaded::announce);
  }

  /** Has the script's thread answer a request if it is stopped, or else refuses it. */
  public void whenStopped(Request request, Consumer<Stop> handler) {
    mailbox.post(new Letter(request, handler, () -> request.fail(Refusal.notStopped())));
  }

  /** Has the script's thread answer a request, in passing if it is running. */
  public void soon(Request request, Consumer<Stop> handler) {
    Letter errand = new Letter(request, handler, () -> request.fail(Refusal.notStopped()));
    Runnable leaveErrand =
        () -> {
          mailbox.addErrand(errand);
          debugger().requestPoll();
        };
    mailbox.post(new Letter(request, handler, leaveErrand));
  }

  /** Whether an id is good while the program runs. */
  public boolean isLasting(int id) {
    return lasting.get(id) != null;
  }

  /** Also cancels going back. */
  public void pause(Request request) {
    if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING) {
      throw new Refusal("the program was started without debugging");
    }
    Runnable askToPause =
        () -> {
          request.respond();
          isPauseWanted = true;
          debugger().requestPoll();
        };
    mailbox.post(new Letter(request, stop -> request.respond(), askToPause));
  }

  public void cancelJourney(Request request) {
    if (lookout.isAway) {
      pause(request);
    } else {
      request.respond();
    }
  }

  public boolean isStopped() {
    return mailbox.isStopped();
  }

  public void listThreads(Request request, Consumer<List<Thread>> answer) {
    mailbox.post(
        new Letter(
            request,
            stop -> answer.accept(threads.refresh(stop)),
            () -> answer.accept(threads.known())));
  }

  /** Where the script stands. Only on its thread. */
  public Output.@Nullable Origin origin() {
    return context.client().originOf(debugger().currentThread().top());
  }

  /** Lets the program go on undisturbed, whatever it is waiting for. */
  public void detach() {
    lookout.run.detach();
    mailbox.close();
  }

  /** Goes on in the run that has arrived in the past. */
  void follow(Lookout arrived) {
    lookout = arrived;
    lasting.clear();
    context.breakpoints().follow(debugger());
  }

  private Debugger debugger() {
    return lookout.run.debugger;
  }
}
