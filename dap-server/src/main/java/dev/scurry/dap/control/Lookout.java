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
import dev.scurry.dap.control.Debuggee.Mode;
import dev.scurry.dap.value.Evaluator;
import dev.scurry.dap.value.Preview;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** Hears the VM's events on the script's thread, and at each decides whether to stop. */
final class Lookout implements DebugListener {
  final Debugger debugger;
  final Threads threads;
  final Arming arming = new Arming();

  /** The locals that were declared in the console. */
  final Map<String, Value> consoleVariables = new HashMap<>();

  volatile boolean isPauseWanted;

  /** How many more scripts the host loads before the one to stop in; negative for none. */
  int loadsBeforeEntry = -1;

  private final Client client;
  private final Breakpoints breakpoints;
  private final Mailbox mailbox;
  private final Mode mode;

  private int armedVersion = -1;
  private List<ExceptionFilter> filters = List.of();
  private List<Watchpoint> watchpoints = List.of();
  private @Nullable Step step;

  Lookout(Squirrel vm, Client client, Breakpoints breakpoints, Mailbox mailbox, Mode mode) {
    this.client = client;
    this.breakpoints = breakpoints;
    this.mailbox = mailbox;
    this.mode = mode;
    threads = new Threads(client);
    // A running script may call at once, but waits in catchUp() until the caller is done.
    debugger = Debugger.attach(vm, this);
  }

  @Override
  public void loaded(Source source) {
    boolean hasArmedAll = catchUp();
    client.sources.announce(source);
    if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING) {
      return;
    }
    if (!hasArmedAll) {
      arming.add(breakpoints.sitesIn(source));
    }
    arming.loaded(source);
    boolean isHostsLoad = debugger.currentThread().top() == null;
    if (loadsBeforeEntry >= 0 && isHostsLoad && loadsBeforeEntry-- == 0) {
      ScriptFunction main = source.functions().get(source.functions().size() - 1);
      endStep();
      begin(Step.toStart(StoppedEventArgumentsReason.ENTRY, main, arming));
    }
  }

  @Override
  public void reached(StackFrame frame, Point point) {
    catchUp();
    Cause cause = new Cause();
    if (step != null && step.endsAt(frame, point)) {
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
      Stop stop = new Stop(this, frame);
      stop.point = point;
      hold(stop, cause);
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
      Stop stop = new Stop(this, caller);
      boolean hasConstructed = result.isNull() && frame.name().matches("(.*\\.)?constructor");
      stop.returned = hasConstructed ? frame.self() : result;
      hold(stop, new Cause().add(step.reason));
    } else if (step != null && step.isOver()) {
      endStep();
      traceAsNeeded();
    } else if (isWatching) {
      traceAsNeeded(); // The step may have begun only now, and has just left its frame.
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
      Stop stop = new Stop(this, frame);
      stop.thrown = new Stop.Thrown(error, willBeCaught);
      hold(stop, cause);
    }
    if (step != null) {
      step.thrown(frame, willBeCaught);
      traceAsNeeded();
    }
  }

  @Override
  public void polled(StackFrame innermost) {
    catchUp();
    Stop passing = new Stop(this, innermost);
    passing.isInPassing = true;
    mailbox.runErrands(passing);
    if (isPauseWanted) {
      StackFrame frame = scriptFrameFrom(innermost);
      if (frame == null) {
        debugger.requestPoll();
      } else {
        hold(new Stop(this, frame), new Cause().add(StoppedEventArgumentsReason.PAUSE));
      }
    }
  }

  void begin(Step next) {
    step = next;
  }

  boolean isDetached() {
    return mailbox.isClosed();
  }

  /** That frame, or the nearest outside it, that runs a script function. */
  static @Nullable StackFrame scriptFrameFrom(@Nullable StackFrame innermost) {
    StackFrame frame = innermost;
    while (frame != null && frame.function() == null) {
      frame = frame.caller();
    }
    return frame;
  }

  /** Keeps the script where it is, and serves the client, until it is told to go on. */
  private void hold(Stop stop, Cause cause) {
    endStep();
    watchpoints.forEach(Watchpoint::stopping);
    Runnable announcement =
        () -> {
          isPauseWanted = false;
          threads.refresh(stop);
          client.event("stopped", cause.toEvent(stop.top.thread().id()));
        };
    stop.withExceptionVariable(() -> mailbox.serve(stop, announcement));
    watchpoints.forEach(Watchpoint::resuming);
    catchUp();
    traceAsNeeded();
  }

  /** Arms what the client has asked for since the last look; false if that is nothing. */
  private boolean catchUp() {
    if (armedVersion == breakpoints.version()) {
      return false;
    }
    synchronized (breakpoints) {
      armedVersion = breakpoints.version();
      if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING || isDetached()) {
        return false;
      }
      List<Source> sources = debugger.sources();
      arming.replace(sources.stream().flatMap(it -> breakpoints.sitesIn(it).stream()).toList());
      filters = breakpoints.filters();
      watchpoints = breakpoints.watchpoints();
      watchpoints.forEach(Watchpoint::start);
      arming.setEverywhere(!watchpoints.isEmpty(), sources);
    }
    traceAsNeeded();
    return true;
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

  private boolean fires(Trigger trigger, StackFrame frame, Map<String, Value> extras) {
    return trigger.fires(new Evaluator(debugger, frame, new HashMap<>(extras), this::isDetached));
  }

  private void stopIfWatchedChanged(StackFrame innermost) {
    catchUp();
    StackFrame writer = scriptFrameFrom(innermost);
    if (writer != null) {
      Cause cause = new Cause();
      checkWatchpoints(writer, cause);
      if (cause.exists()) {
        hold(new Stop(this, writer), cause);
      }
    }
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
}
