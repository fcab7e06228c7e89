package dev.scurry.dap.control;

import dev.scurry.api.Value;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.value.Evaluator;
import dev.scurry.dap.value.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The program while it stands still: what requests can see of it, and the ways to go on. */
public final class Stop {
  /** Never reused, not even after a restart, so that a stale id is known to be one. */
  private static final AtomicInteger LAST_ID = new AtomicInteger();

  /** An error at its throw. */
  public record Thrown(Value error, boolean willBeCaught) {}

  public final Debugger debugger;

  /** The innermost frame that the user is shown. A call that is just returning lies above it. */
  final StackFrame top;

  @Nullable Point point;
  @Nullable Value returned;
  @Nullable Thrown thrown;

  /** Whether the program only pauses for an errand, and the client thinks that it runs. */
  boolean isInPassing;

  private final Lookout lookout;
  private final Map<Integer, Object> handles = new HashMap<>();
  private final Map<List<Integer>, Integer> frameIds = new HashMap<>();
  private final Set<ScriptThread> shownThreads = new HashSet<>();
  private boolean isOver;

  Stop(Lookout lookout, StackFrame top) {
    this.lookout = lookout;
    this.top = top;
    debugger = lookout.debugger;
  }

  /** An id for something, good until the program resumes; 0 if that will be at once. */
  public int register(Object thing) {
    if (isInPassing) {
      return 0;
    }
    int id = LAST_ID.updateAndGet(last -> last == Integer.MAX_VALUE ? 1 : last + 1);
    handles.put(id, thing);
    return id;
  }

  public <T> T lookUp(int id, Class<T> type, String what) {
    Object thing = handles.get(id);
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
  public @Nullable Thrown thrownOn(ScriptThread thread) {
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
  public Evaluator evaluator(@Nullable Integer frameId, Request request) {
    return evaluatorIn(frameId == null ? null : frame(frameId), request);
  }

  public Evaluator evaluatorIn(@Nullable StackFrame frame, Request request) {
    return new Evaluator(
        debugger,
        frame,
        lookout.consoleVariables,
        () -> request.isCancelled() || lookout.isDetached());
  }

  public void resume() {
    isOver = true;
  }

  public void stepOver(int threadId) {
    step(threadId, Step.Kind.OVER, null);
  }

  public void stepIn(int threadId, @Nullable Point target) {
    step(threadId, Step.Kind.IN, target);
  }

  public void stepOut(int threadId) {
    step(threadId, Step.Kind.OUT, null);
  }

  public void restart(StackFrame frame) {
    if (frame.function() == null || !frame.canRestart()) {
      throw new Refusal(
          "only a script function of the running thread can be restarted,"
              + " and not while it waits for a native one");
    }
    frame.restart();
    lookout.begin(Step.toStart("restart", frame.function(), lookout.arming));
    resume();
  }

  /** A suspended thread that the script has dropped must not vanish while the user looks at it. */
  List<ScriptThread> threads() {
    List<ScriptThread> threads = debugger.threads();
    shownThreads.addAll(threads);
    return threads;
  }

  boolean isOver() {
    return isOver;
  }

  /** Runs the stop with the thrown value at hand in the console. */
  void withExceptionVariable(Runnable serving) {
    Map<String, Value> variables = lookout.consoleVariables;
    boolean isAdded =
        thrown != null && variables.putIfAbsent(ExceptionFilter.VARIABLE, thrown.error) == null;
    serving.run();
    if (isAdded) {
      variables.remove(ExceptionFilter.VARIABLE);
    }
  }

  private void step(int threadId, Step.Kind kind, @Nullable Point target) {
    StackFrame frame = Lookout.scriptFrameFrom(topOf(thread(threadId)));
    if (frame == null) {
      throw new Refusal("thread " + threadId + " is running no script");
    }
    lookout.begin(Step.from(frame, frame == top ? point : null, kind, target, lookout.arming));
    resume();
  }

  public static StackFrame requireCurrent(StackFrame frame) {
    if (!frame.isCurrent()) {
      throw new Refusal("that frame has moved on, as an evaluation woke its thread");
    }
    return frame;
  }
}
