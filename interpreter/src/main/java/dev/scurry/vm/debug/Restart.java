package dev.scurry.vm.debug;

import dev.scurry.runtime.Cell;
import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.Null;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import java.util.List;

/**
 * Thrown out of a debugger's event to abandon the calls above a frame, and go on elsewhere in that
 * one.
 */
public final class Restart extends RuntimeException {
  private final transient Frame target;
  private final int instruction;

  /** Instruction 0 runs the call anew. */
  Restart(Frame target, int instruction) {
    super(null, null, false, false);
    this.target = target;
    this.instruction = instruction;
  }

  /** Not across a native function, which can't be abandoned halfway, nor on a waiting thread. */
  static boolean isPossible(Frame target) {
    SqThread thread = target.arguments.thread;
    if (thread != thread.vm.currentThread || target.is(Frame.NATIVE)) {
      return false;
    }
    if (target.is(Frame.GENERATOR) && target.is(Frame.ENTRY)) {
      return false; // The host's resume can be paused before it is in the dispatch loop.
    }
    for (Frame above = thread.frame.caller; above.depth > target.depth; above = above.caller) {
      if (above.is(Frame.NATIVE)) {
        return false;
      }
    }
    return true;
  }

  /** Only the run of the dispatch loop to which the frame belongs can restart it. */
  public void carryOutOrPassOn(SqThread thread) {
    while (thread.frame != target) {
      if (thread.frame.is(Frame.ENTRY)) {
        throw this;
      }
      thread.pop();
    }
    if (instruction == 0) {
      unwrapParameters(thread);
    } else {
      declareSkippedLocals(thread);
    }
    target.pc = instruction;
  }

  /** The locals that are in scope at an instruction, but not where the frame stands. */
  static List<Local> skippedLocals(Frame frame, int instruction) {
    List<Local> present = frame.locals();
    return frame.closure.prototype.debug.locals().stream()
        .filter(
            local ->
                local.start() <= instruction
                    && instruction < local.end()
                    && !present.contains(local))
        .toList();
  }

  private void declareSkippedLocals(SqThread thread) {
    for (Local local : skippedLocals(target, instruction)) {
      thread.stack.set(
          target.base + local.register(), local.isCell() ? new Cell(Null.NULL) : Null.NULL);
    }
  }

  private void unwrapParameters(SqThread thread) {
    // The function's first instructions put each captured parameter in a cell again.
    int count = Activation.parameterCount(target.closure.prototype.signature);
    for (int slot = target.base; slot < target.base + count; slot++) {
      if (thread.stack.get(slot) instanceof Cell cell) {
        thread.stack.set(slot, cell.get());
      }
    }
  }
}
