package dev.scurry.dap.control;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugListener;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.breakpoint.Trigger;
import dev.scurry.dap.breakpoint.Watchpoint;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Output;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.value.Evaluator;
import dev.scurry.dap.value.Preview;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.Thread;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program under a client's control. At each event of the VM, it decides to stop or
 * not.
 */
public final class Debuggee {
  /** How the program came to be the client's. */
  public enum Mode {
    LAUNCHED,
    LAUNCHED_WITHOUT_DEBUGGING,
    ATTACHED
  }

  final Debugger debugger;
  final Arming arming = new Arming();

  /** The locals that were declared in the console. */
  final Map<String, Value> consoleVariables = new HashMap<>();

  private final Client client;
  private final Breakpoints breakpoints;
  private final Mailbox mailbox = new Mailbox();
  private final Threads threads;

  private final Mode mode;

  private volatile boolean isPauseWanted;

  // The rest belongs to the script's thread.
  private int armedVersion = -1;
  private List<ExceptionFilter> filters = List.of();
  private List<Watchpoint> watchpoints = List.of();
  private @Nullable Step step;

  /** How many more scripts the host loads before the one to stop in; negative for none. */
  private int loadsBeforeEntry = -1;

  /** Call this within {@link Breakpoints#change}, which holds a running script back meanwhile. */
  public Debuggee(Squirrel vm, Client client, Breakpoints breakpoints, Mode mode) {
    this.client = client;
    this.breakpoints = breakpoints;
    this.mode = mode;
    threads = new Threads(client);
    debugger = Debugger.attach(vm, new Listener());
    breakpoints.serve(debugger);
    debugger.requestPoll();
  }

  /** Has the program stop in the script that comes after its preloads. Only before it starts. */
  public void stopOnEntry(int preloads) {
    loadsBeforeEntry = preloads;
  }

  /** Tells the client of the scripts that were loaded before it came. */
  public void announceSources() {
    debugger.sources().forEach(client.sources::announce);
  }

  /** Has the script's thread answer a request if it is stopped, or else refuses it. */
  public void whenStopped(Request request, Consumer<Stop> handler) {
    mailbox.post(new Mailbox.Letter(request, handler, () -> request.fail(Refusal.notStopped())));
  }

  /** Has the script's thread answer a request, between two of its steps if it is running. */
  public void soon(Request request, Consumer<Stop> handler) {
    Mailbox.Letter errand =
        new Mailbox.Letter(request, handler, () -> request.fail(Refusal.notStopped()));
    mailbox.post(
        new Mailbox.Letter(
            request,
            handler,
            () -> {
              mailbox.addErrand(errand);
              debugger.requestPoll();
            }));
  }

  public void pause(Request request) {
    if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING) {
      throw new Refusal("the program was started without debugging");
    }
    mailbox.post(
        new Mailbox.Letter(
            request,
            stop -> request.respond(),
            () -> {
              request.respond();
              isPauseWanted = true;
              debugger.requestPoll();
            }));
  }

  public void listThreads(Request request, Consumer<List<Thread>> answer) {
    mailbox.post(
        new Mailbox.Letter(
            request,
            stop -> {
              threads.refresh(stop);
              answer.accept(threads.known());
            },
            () -> answer.accept(threads.known())));
  }

  /** Where the script stands. Only on its thread. */
  public Output.@Nullable Origin origin() {
    return client.originOf(debugger.currentThread().top());
  }

  /** Lets the program go on undisturbed, whatever it is waiting for. */
  public void detach() {
    debugger.close();
    mailbox.close();
  }

  boolean isClosed() {
    return mailbox.isClosed();
  }

  void begin(Step next) {
    step = next;
  }

  /** That frame, or the nearest outside it, that runs a script function. */
  static @Nullable StackFrame scriptFrameFrom(@Nullable StackFrame innermost) {
    StackFrame frame = innermost;
    while (frame != null && frame.function() == null) {
      frame = frame.caller();
    }
    return frame;
  }

  /** Arms what the client has asked for since the last look. */
  private void catchUp() {
    if (armedVersion == breakpoints.version()) {
      return;
    }
    synchronized (breakpoints) {
      armedVersion = breakpoints.version();
      if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING || isClosed()) {
        return;
      }
      List<Source> sources = debugger.sources();
      List<Breakpoints.Site> sites = new ArrayList<>();
      sources.forEach(source -> sites.addAll(breakpoints.sitesIn(source)));
      arming.replace(sites);
      filters = breakpoints.filters();
      watchpoints = breakpoints.watchpoints();
      watchpoints.forEach(Watchpoint::start);
      arming.setEverywhere(!watchpoints.isEmpty(), sources);
    }
    traceAsNeeded();
  }

  private void traceAsNeeded() {
    if (step != null && watchpoints.isEmpty()) {
      step.trace(debugger);
    } else {
      debugger.traceCalls(!watchpoints.isEmpty());
    }
  }

  private void endStep() {
    step = null;
    arming.endStep();
  }

  private void stop(Stop stop, Cause cause) {
    endStep();
    watchpoints.forEach(Watchpoint::stopping);
    StoppedEventArguments event = cause.toEvent(stop.top.thread().id());
    stop.withExceptionVariable(
        () ->
            mailbox.serve(
                stop,
                () -> {
                  isPauseWanted = false;
                  threads.refresh(stop);
                  client.event("stopped", event);
                }));
    watchpoints.forEach(Watchpoint::resuming);
    catchUp();
    traceAsNeeded();
  }

  private boolean fires(Trigger trigger, StackFrame frame, Map<String, Value> extras) {
    return trigger.fires(new Evaluator(debugger, frame, new HashMap<>(extras), this::isClosed));
  }

  private void checkWatchpoints(StackFrame frame, Cause cause) {
    for (Watchpoint watch : watchpoints) {
      String change = watch.takeChange(Preview.brief(debugger, false));
      if (change != null && fires(watch.trigger, frame, Map.of())) {
        cause.add(StoppedEventArgumentsReason.DATA_BREAKPOINT, watch.trigger);
        cause.describe(change);
      }
    }
  }

  private final class Listener implements DebugListener {
    @Override
    public void loaded(Source source) {
      int versionBefore = armedVersion;
      catchUp();
      client.sources.announce(source);
      if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING) {
        return;
      }
      if (armedVersion == versionBefore) {
        arming.add(breakpoints.sitesIn(source));
      }
      arming.loaded(source);
      if (loadsBeforeEntry >= 0
          && debugger.currentThread().top() == null
          && loadsBeforeEntry-- == 0) {
        List<ScriptFunction> functions = source.functions();
        endStep();
        begin(
            Step.toStart(
                StoppedEventArgumentsReason.ENTRY, functions.get(functions.size() - 1), arming));
      }
    }

    @Override
    public void reached(StackFrame frame, Point point) {
      catchUp();
      Cause cause = new Cause();
      boolean endsStep = step != null && step.endsAt(frame, point);
      if (step != null && endsStep) {
        cause.add(step.reason);
      }
      checkWatchpoints(frame, cause);
      for (Arming.Trap trap : arming.trapsAt(point)) {
        if ((!trap.isOnFunction() || frame.hasJustStarted())
            && fires(trap.trigger(), frame, Map.of())) {
          cause.add(
              trap.isOnFunction()
                  ? StoppedEventArgumentsReason.FUNCTION_BREAKPOINT
                  : StoppedEventArgumentsReason.BREAKPOINT,
              trap.trigger());
        }
      }
      if (cause.exists()) {
        Stop stop = new Stop(Debuggee.this, frame);
        stop.point = point;
        stop(stop, cause);
      }
    }

    @Override
    public void called(StackFrame frame) {
      if (step != null) {
        step.called(frame);
      }
    }

    @Override
    public void returning(StackFrame frame, Value result) {
      boolean isWatching = !watchpoints.isEmpty();
      if (isWatching) {
        stopIfWatchedChanged(frame);
      }
      StackFrame caller = step == null ? null : step.endsOnReturnOf(frame);
      if (step != null && caller != null) {
        Stop stop = new Stop(Debuggee.this, caller);
        boolean hasConstructed = result.isNull() && frame.name().matches("(.*\\.)?constructor");
        stop.returned = hasConstructed ? frame.self() : result;
        stop(stop, new Cause().add(step.reason));
      } else if (step != null && step.isOver()) {
        endStep();
        traceAsNeeded();
      } else if (isWatching) {
        traceAsNeeded(); // The step may have begun only now, and has just left its frame.
      }
    }

    private void stopIfWatchedChanged(StackFrame innermost) {
      catchUp();
      StackFrame writer = scriptFrameFrom(innermost);
      if (writer != null) {
        Cause cause = new Cause();
        checkWatchpoints(writer, cause);
        if (cause.exists()) {
          stop(new Stop(Debuggee.this, writer), cause);
        }
      }
    }

    @Override
    public void thrown(StackFrame frame, Value error, boolean willBeCaught) {
      catchUp();
      String advice = willBeCaught || mode == Mode.ATTACHED ? null : StubAdvice.on(error, frame);
      if (advice != null) {
        client.output.note(advice, client.originOf(frame));
      }
      Cause cause = new Cause();
      for (ExceptionFilter filter : filters) {
        if ((filter.includesCaught() || !willBeCaught)
            && fires(filter.trigger(), frame, Map.of(ExceptionFilter.VARIABLE, error))) {
          cause.add(StoppedEventArgumentsReason.EXCEPTION, filter.trigger());
        }
      }
      if (cause.exists()) {
        cause.describe(Preview.brief(debugger, false).plain(error));
        Stop stop = new Stop(Debuggee.this, frame);
        stop.thrown = new Stop.Thrown(error, willBeCaught);
        stop(stop, cause);
      }
      if (step != null) {
        step.thrown(frame, willBeCaught);
        traceAsNeeded();
      }
    }

    @Override
    public void polled(StackFrame innermost) {
      catchUp();
      Stop passing = new Stop(Debuggee.this, innermost);
      passing.isInPassing = true;
      mailbox.runErrands(passing);
      if (isPauseWanted) {
        StackFrame frame = scriptFrameFrom(innermost);
        if (frame == null) {
          debugger.requestPoll();
        } else {
          stop(new Stop(Debuggee.this, frame), new Cause().add(StoppedEventArgumentsReason.PAUSE));
        }
      }
    }
  }
}
