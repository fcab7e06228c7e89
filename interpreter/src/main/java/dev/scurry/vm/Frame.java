package dev.scurry.vm;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptText;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call on a thread's stack. A frame is reused for the next call at its depth, so calls allocate
 * nothing, and a frame means nothing once its call has returned.
 */
@SuppressWarnings("NullAway.Init") // The flags say which of the function fields are set.
public final class Frame {
  /** A native function runs here; also set on the empty frame at the bottom of each thread. */
  public static final int NATIVE = 1;

  /** Java made this call, and takes over again when it returns. */
  public static final int ENTRY = 2;

  /** An error that is about to leave this entry frame goes to the thread's error handler. */
  static final int REPORTS_ERRORS = 4;

  /** A generator runs here. */
  public static final int GENERATOR = 8;

  /** A {@code foreach} in the caller resumed the generator, and ends when it does. */
  public static final int ITERATED = 16;

  /** The bottom frame is its own caller. */
  public final Frame caller;

  public final int depth;
  public final Registers stack;
  public final Arguments arguments;
  public final Signals signals;
  public @Nullable Frame callee;

  public int flags;
  public Closure closure;
  public NativeFunction nativeFunction;
  public Generator generator;

  /** The stack slot of register 0. */
  public int base;

  /** The instruction after the one that is running. */
  public int pc;

  /** The stack slot that receives the result. */
  public int result;

  /** How many tail calls have reused the frame since a debug hook last heard of a return. */
  public int tailCalls;

  /**
   * The {@link Clock}'s count just before the call, which tells it from the frame's other calls.
   */
  public long entered;

  /** When and where the latest line began; see {@link Trail}. */
  public long lineTick;

  public int linePc;

  Frame(SqThread thread, @Nullable Frame caller) {
    this.caller = caller == null ? this : caller;
    depth = caller == null ? 0 : caller.depth + 1;
    stack = thread.stack;
    signals = thread.vm.signals;
    arguments = new Arguments(thread);
    flags = NATIVE;
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  // An operand is a register, or the constant ~operand.

  public long bits(int operand) {
    return operand < 0 ? closure.prototype.constantBits[~operand] : stack.bits[base + operand];
  }

  public Object reference(int operand) {
    return operand < 0 ? closure.prototype.constants[~operand] : stack.references[base + operand];
  }

  public Object value(int operand) {
    return operand < 0 ? closure.prototype.constants[~operand] : stack.get(base + operand);
  }

  public void copy(int operand, int slot) {
    long bits = bits(operand);
    stack.bits[slot] = bits;
    if (bits == Bits.REFERENCE) {
      stack.references[slot] = reference(operand);
    }
  }

  /** The first stack slot that this call doesn't use. */
  int top() {
    return base + (is(NATIVE) ? arguments.count : closure.prototype.registerCount);
  }

  /** The number of calls on the stack, up to and including this one. */
  public int depth() {
    return depth;
  }

  public SqFunction function() {
    return is(NATIVE) ? nativeFunction : closure;
  }

  /** The instruction that a script function is running. */
  public int instruction() {
    return Math.max(pc - 1, 0);
  }

  /** The line of a script function's current statement, as the C interpreter reports it. */
  public int statementLine() {
    return statement().line();
  }

  /** Where that statement starts. */
  public ScriptText.Location statement() {
    Prototype prototype = closure.prototype;
    return prototype.chunk.locate(prototype.debug.statementOffsets()[instruction()]);
  }

  public Trace.Entry traceEntry() {
    if (is(NATIVE)) {
      SqString name = nativeFunction.name();
      return new Trace.Entry(name == null ? DebugInfo.ANONYMOUS : name.toString(), null, 0);
    }
    Prototype prototype = closure.prototype;
    int offset = prototype.debug.offsets()[instruction()];
    return new Trace.Entry(prototype.debug.label(), prototype.chunk, offset);
  }

  /** The local variables in scope, in the order of their declaration. */
  public List<DebugInfo.Local> locals() {
    if (is(NATIVE)) {
      return List.of();
    }
    int at = instruction();
    return closure.prototype.debug.locals().stream()
        .filter(local -> local.start() <= at && at < local.end())
        .toList();
  }

  public Object get(DebugInfo.Local local) {
    Object stored = stack.get(base + local.register());
    return local.isCell() && stored instanceof Cell cell ? cell.get() : stored;
  }
}
