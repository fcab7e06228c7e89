package dev.scurry.dap.control;

import dev.scurry.adapter.VariablePlace;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.past.DebuggedRun;
import dev.scurry.dap.trap.Skipping;
import dev.scurry.dap.trap.Throw;
import dev.scurry.dap.value.Probe;
import dev.scurry.dap.value.Row;
import dev.scurry.dap.value.TimedEvaluator;
import dev.scurry.replay.Moment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The program while it stands still, as requests see it. */
public final class Stop {
  /** Never reused, not even after a restart, so that a stale id is known to be one. */
  private static final AtomicInteger LAST_ID = new AtomicInteger();

  public final Debugger debugger;
  public final Probe probe;
  public final Skipping skipping;
  public final Departure departure;

  /** The innermost frame that the user is shown. A call that is just returning lies above it. */
  final StackFrame top;

  @Nullable Point point;
  @Nullable Value returned;
  @Nullable Throw thrown;
  @Nullable Moment lineBefore;

  private final Lookout lookout;
  private final DebuggedRun run;
  private final Map<Integer, Object> handles = new HashMap<>();
  private final Map<List<Integer>, Integer> frameIds = new HashMap<>();
  private final Set<ScriptThread> shownThreads = new HashSet<>();

  Stop(Lookout lookout, StackFrame top) {
    this.lookout = lookout;
    this.top = top;
    run = lookout.run;
    debugger = run.debugger;
    probe = run.probe;
    skipping = run.context.skipping();
    departure = new Departure(this, lookout);
  }

  /** An id for something, good until the program resumes. */
  public int register(Object thing) {
    int id = nextId();
    handles.put(id, thing);
    return id;
  }

  /** An id that stays good while the program runs on. */
  public int keep(Object thing) {
    int id = nextId();
    lookout.debuggee.lasting.put(id, thing);
    return id;
  }

  public <T> T lookUp(int id, Class<T> type, String what) {
    Object thing = handles.containsKey(id) ? handles.get(id) : lookout.debuggee.lasting.get(id);
    if (!type.isInstance(thing)) {
      throw new Refusal("there is no " + what + " " + id + ", or no longer");
    }
    return type.cast(thing);
  }

  public int idOf(StackFrame frame) {
    List<Integer> place = List.of(frame.thread().id(), frame.depth());
    Integer id = frameIds.get(place);
    if (id == null || !lookUp(id, StackFrame.class, "frame").isCurrent()) {
      id = register(frame);
      frameIds.put(place, id);
    }
    return id;
  }

  public StackFrame frame(int id) {
    return requireCurrent(lookUp(id, StackFrame.class, "frame"));
  }

  public ScriptThread thread(int id) {
    return threads().stream()
        .filter(thread -> thread.id() == id)
        .findFirst()
        .orElseThrow(() -> new Refusal("there is no thread " + id + ", or no longer"));
  }

  public @Nullable StackFrame topOf(ScriptThread thread) {
    return thread.equals(top.thread()) ? top : thread.top();
  }

  /** The error that the thread stopped for, if any. */
  public @Nullable Throw thrownOn(ScriptThread thread) {
    return thread.equals(top.thread()) ? thrown : null;
  }

  /** What is shown before a frame's locals: the value that came back to it, or that it threw. */
  public List<Row> addedRows(StackFrame frame) {
    if (frame != top) {
      return List.of();
    }
    if (thrown != null) {
      return List.of(new Row("(exception)", thrown.error, null, null));
    }
    return returned == null ? List.of() : List.of(new Row("(return value)", returned, null, null));
  }

  /** Without a frame's id, code is evaluated at the top level. */
  public TimedEvaluator evaluator(@Nullable Integer frameId, Request request) {
    return evaluatorIn(frameId == null ? null : frame(frameId), request);
  }

  public TimedEvaluator evaluatorIn(@Nullable StackFrame frame, Request request) {
    run.offerPlatformCommands();
    return new TimedEvaluator(
        probe, frame, run.consoleVariables, () -> request.isCancelled() || run.isAbandoned());
  }

  /** Gives a variable the value that the latest evaluation gave. */
  public void assign(Variable variable, Value value) throws DebugException {
    variable.set(value);
    VariablePlace place = VariablePlace.of(variable);
    if (run.replay != null && place != null) {
      run.replay.assigned(place);
    }
  }

  /** Makes a real stop of it, unlike one in passing. */
  void begin() {
    lineBefore = run.replay == null ? null : run.replay.lineBefore(top);
  }

  /** Another stop at the same event. */
  Stop again() {
    Stop next = new Stop(lookout, top);
    next.point = point;
    next.returned = returned;
    next.thrown = thrown;
    next.lineBefore = lineBefore;
    return next;
  }

  /** A suspended thread that the script has dropped must not vanish while the user looks at it. */
  List<ScriptThread> threads() {
    List<ScriptThread> threads = debugger.threads();
    shownThreads.addAll(threads);
    return threads;
  }

  /** Runs the stop with the thrown value at hand in the console. */
  void withExceptionVariable(Runnable serving) {
    Map<String, Value> variables = run.consoleVariables;
    boolean isAdded =
        thrown != null && variables.putIfAbsent(ExceptionFilter.VARIABLE, thrown.error) == null;
    serving.run();
    if (isAdded) {
      variables.remove(ExceptionFilter.VARIABLE);
    }
  }

  private static int nextId() {
    return LAST_ID.updateAndGet(last -> last == Integer.MAX_VALUE ? 1 : last + 1);
  }

  public static StackFrame requireCurrent(StackFrame frame) {
    if (!frame.isCurrent()) {
      throw new Refusal("that frame has moved on, as an evaluation woke its thread");
    }
    return frame;
  }
}
