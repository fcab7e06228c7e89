package dev.scurry.vm.debug;

import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqFunction;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Generator;
import dev.scurry.vm.Registers;
import dev.scurry.vm.Signals;
import dev.scurry.vm.SqThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A debugger's hold on an unfinished call: a frame, or a suspended generator. Frames are reused, so
 * it notes where the call stood, and refuses to touch registers once the call has moved on.
 */
public final class Activation {
  public final SqFunction function;

  /** The instruction that a script function is running, or will run first. */
  public final int instruction;

  final @Nullable Frame frame;
  private final @Nullable Generator generator;
  private final Registers registers;
  private final int base;
  private final int pc;

  Activation(Frame frame) {
    this.frame = frame;
    generator = null;
    function = frame.function();
    registers = frame.arguments.thread.stack;
    base = frame.base;
    pc = frame.pc;
    instruction = frame.instruction();
  }

  private Activation(Generator generator) {
    frame = null;
    this.generator = generator;
    function = generator.closure;
    registers = generator.saved;
    base = 0;
    pc = generator.pc;
    instruction = Math.max(pc - 1, 0);
  }

  /** The thread's innermost call, if it has any. */
  public static @Nullable Activation topOf(SqThread thread) {
    return thread.frame.depth == 0 ? null : new Activation(thread.frame);
  }

  public static @Nullable Activation ofSuspended(Generator generator) {
    return generator.status() == Generator.Status.SUSPENDED ? new Activation(generator) : null;
  }

  /** The thread that waits for a running one to return or to suspend. */
  public static @Nullable SqThread resumerOf(SqThread thread) {
    return thread.resumer;
  }

  /** The next call out on the same thread. */
  public @Nullable Activation caller() {
    return frame == null || frame.depth == 1 ? null : new Activation(frame.caller);
  }

  /** The number of calls on its thread, up to and including this one; 0 for a generator's. */
  public int depth() {
    return frame == null ? 0 : frame.depth;
  }

  public boolean hasRunNothing() {
    return pc == 0;
  }

  public boolean isCurrent() {
    if (frame != null) {
      return frame.depth <= frame.arguments.thread.frame.depth
          && frame.function() == function
          && frame.base == base
          && frame.pc == pc;
    }
    return generator != null
        && generator.status() == Generator.Status.SUSPENDED
        && generator.pc == pc;
  }

  /** The variables in scope, in the order of their declaration, from {@code this} on. */
  public List<Local> locals() {
    List<Local> visible = new ArrayList<>();
    if (function instanceof Closure closure) {
      for (Local local : closure.prototype.debug.locals()) {
        if (sees(local)) {
          visible.add(local);
        }
      }
    }
    return visible;
  }

  /** A captured parameter has its value before the instruction that gives it a cell. */
  boolean sees(Local local) {
    return (local.start() <= instruction || local.register() < argumentCount())
        && instruction < local.end();
  }

  /** The number of registers that the caller filled, {@code this} included. */
  public int argumentCount() {
    if (function instanceof Closure closure) {
      return parameterCount(closure.prototype.signature);
    }
    return frame == null ? 0 : frame.arguments.count;
  }

  /** The cell in a register, if closures share that variable. */
  public @Nullable Cell cell(int register) {
    return registers.get(slot(register)) instanceof Cell cell ? cell : null;
  }

  public Object get(int register) {
    Object stored = registers.get(slot(register));
    return stored instanceof Cell cell ? cell.get() : stored;
  }

  public void set(int register, Object value) {
    Cell cell = cell(register);
    if (cell != null) {
      cell.set(value);
    } else {
      registers.set(slot(register), value);
    }
  }

  public boolean canRestart() {
    return frame != null && isCurrent() && Restart.isPossible(frame);
  }

  /** Has the call start over, with its parameters as they are now, once the debugger returns. */
  public void restart() {
    if (frame == null || !canRestart()) {
      throw new IllegalStateException("this call can't be restarted");
    }
    // A call that has run nothing is at its start already, and may not be in the dispatch loop yet.
    if (!hasRunNothing()) {
      frame.arguments.vm().hooks.requestRestart(new Restart(frame, 0));
    }
  }

  /** Not into a {@code foreach}, which would have nothing to go through. */
  public boolean canJumpTo(int target) {
    return frame != null
        && canRestart()
        && !hasRunNothing()
        && Restart.skippedLocals(frame, target).stream()
            .noneMatch(local -> local.name().startsWith("@"));
  }

  /** Has the call go on at a statement that it {@link #canJumpTo}, once the debugger returns. */
  public void jumpTo(int target) {
    Frame jumper = Objects.requireNonNull(frame);
    jumper.arguments.vm().hooks.requestRestart(new Restart(jumper, target));
  }

  /** Not for a suspended generator. */
  public SqThread thread() {
    return Objects.requireNonNull(frame).arguments.thread;
  }

  /** What keeps the call's locals: its generator, or else its thread. */
  public HeapObject keeper() {
    if (frame == null) {
      return Objects.requireNonNull(generator);
    }
    return frame.is(Frame.GENERATOR) ? frame.generator : frame.arguments.thread;
  }

  public LocalSlot slotOf(Local local) {
    int code = ((Closure) function).prototype.debug.start();
    if (frame == null || frame.is(Frame.GENERATOR)) {
      return new LocalSlot(0, 0, code, local);
    }
    if (!frame.signals.has(Signals.COUNTING)) {
      frame
          .signals
          .ticks++; // The frame's next call must differ, although no one has been counting.
    }
    return new LocalSlot(frame.depth, frame.entered, code, local);
  }

  static int parameterCount(Signature signature) {
    return 1 + signature.parameters().size() + (signature.isVariadic() ? 1 : 0);
  }

  private int slot(int register) {
    if (!isCurrent()) {
      throw new IllegalStateException("this call has moved on");
    }
    return base + register;
  }
}
