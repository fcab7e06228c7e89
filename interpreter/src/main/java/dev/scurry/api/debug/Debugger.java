package dev.scurry.api.debug;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.bridge.Bridge;
import dev.scurry.bridge.Home;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.Activation;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A listener's hold on a VM. A script runs as fast with one as without, until it reaches an armed
 * point or calls are traced. This prints each line of a script as it runs:
 *
 * <pre>{@code
 * Debugger.attach(squirrel, new DebugListener() {
 *   public void loaded(Source source) {
 *     source.functions().forEach(f -> f.points().forEach(p -> p.setArmed(!p.isCall())));
 *   }
 *
 *   public void reached(StackFrame frame, Point point) {
 *     System.out.println(point);
 *   }
 * });
 * }</pre>
 */
public final class Debugger implements AutoCloseable {

  /** Enough to show a script that has used up the heap. */
  private static final int RESERVE_BYTES = 8 << 20;

  final Vm vm;

  private final Squirrel squirrel;
  private final Events events;

  /** Marks its sources. A reference to the debugger would let one of them keep the VM alive. */
  private final Object mark = new Object();

  private volatile boolean isClosed;

  private Debugger(Squirrel squirrel, DebugListener listener) {
    this.squirrel = squirrel;
    vm = Bridge.vm(squirrel);
    events = new Events(this, listener);
  }

  /**
   * Starts to listen. Any thread may call this, even while a script runs.
   *
   * @throws IllegalStateException if the VM has a debugger already
   */
  public static Debugger attach(Squirrel squirrel, DebugListener listener) {
    Debugger debugger = new Debugger(squirrel, listener);
    if (!debugger.vm.hooks.attach(debugger.events)) {
      throw new IllegalStateException("this VM has a debugger already");
    }
    debugger.vm.collector.reserveAtLeast(RESERVE_BYTES);
    return debugger;
  }

  /** The texts whose code is still in use, oldest first. Any thread may call this. */
  public List<Source> sources() {
    return vm.hooks.inventory.chunks().stream()
        .flatMap(chunk -> sourceOf(chunk).family.stream())
        .toList();
  }

  /**
   * Has {@link DebugListener#polled} called once, when the script next calls or loops. This is how
   * another thread pauses a script, or gets work done on the script's thread.
   */
  public void requestPoll() {
    vm.signals.requestPoll();
  }

  /** Switches {@link DebugListener#called} and {@code returning}, which slow calls, on or off. */
  public synchronized void traceCalls(boolean on) {
    if (!isClosed) {
      events.awaitEndOf(null);
      vm.hooks.traceCalls(on);
    }
  }

  /**
   * Switches tracing off until that call is about to return, yield or make a tail call, so that the
   * calls within it run at full speed. An error that ends the call does not switch it on.
   */
  public synchronized void traceCallsFromEndOf(StackFrame frame) {
    traceCalls(frame.function() == null);
    if (!isClosed) {
      events.awaitEndOf(frame);
    }
  }

  /** The thread that is running script code, or else the main thread. */
  public ScriptThread currentThread() {
    return new ScriptThread(this, vm.currentThread());
  }

  /** The main thread and all others that are running or suspended, oldest first. */
  public List<ScriptThread> threads() {
    return vm.hooks.inventory.threads().stream()
        .filter(this::isBusyOrMain)
        .map(thread -> new ScriptThread(this, thread))
        .toList();
  }

  public Inspection inspect(Value value) {
    return new Inspection(this, unwrap(value));
  }

  /** The root table that code in the frame sees, or without one, that of the current thread. */
  public Value globals(@Nullable StackFrame frame) {
    return wrap(
        frame != null && frame.activation.function instanceof Closure code && code.root != null
            ? code.root
            : vm.currentThread().root);
  }

  /** The table of constants and enums. */
  public Value constants() {
    return wrap(vm.constants);
  }

  /** Whether a slot of the root table is the library's or the host's, rather than a script's. */
  public boolean isBuiltIn(Variable global) {
    Value held = global.get();
    Object value = held == null ? null : unwrap(held);
    Object key = unwrap(global.key());
    return (value instanceof NativeFunction function && key.equals(function.name()))
        || (!(value instanceof Closure) && vm.hooks.inventory.cameFromHost(key));
  }

  /**
   * Runs code as if it stood in a frame: it reads and assigns that call's variables. Listeners hear
   * only of what it loads, and the script's debug hook and error handler hear nothing.
   *
   * @param frame null for the top level, with the root table as {@code this}
   * @param extras more variables, which those of the frame hide. This map receives what the code
   *     assigns to them, and the locals that it declares.
   * @param givesUp asked at each call and each turn of a loop; true cuts the evaluation off
   * @throws DebugException if it does not compile, throws, or is cut off
   */
  public Value evaluate(
      Snippet snippet,
      @Nullable StackFrame frame,
      Map<String, Value> extras,
      BooleanSupplier givesUp)
      throws DebugException {
    return wrap(new Evaluator(this, frame).run(snippet, extras, givesUp));
  }

  /** Ends all events, and disarms all points. Any thread may call this. */
  @Override
  public synchronized void close() {
    isClosed = true;
    vm.hooks.detach(events);
  }

  Source sourceOf(Chunk chunk) {
    synchronized (chunk) {
      if (chunk.debuggerData instanceof Source known && known.owner == mark) {
        return known;
      }
      Source source = new Source(chunk, mark);
      if (!isClosed) {
        chunk.debuggerData = source;
      }
      return source;
    }
  }

  ScriptFunction functionOf(Prototype prototype) {
    return sourceOf(prototype.chunk).functionOf(prototype);
  }

  @Nullable Variable variableAt(Home home) {
    return new VariableLister(this).at(home);
  }

  void jump(StackFrame frame, Point target) {
    frame.activation.jumpTo(target.instruction);
    events.looping = target.function();
  }

  @Nullable ScriptError thrown() {
    return events.thrown;
  }

  void forgetLoop() {
    events.looping = null;
  }

  Value wrap(Object value) {
    return Bridge.wrap(squirrel, value);
  }

  Object unwrap(Value value) {
    return Bridge.unwrap(squirrel, value);
  }

  private boolean isBusyOrMain(SqThread thread) {
    return thread == vm.mainThread || Activation.topOf(thread) != null;
  }
}
