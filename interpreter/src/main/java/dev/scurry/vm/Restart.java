package dev.scurry.vm;

import dev.scurry.runtime.Cell;

/** Thrown out of a debugger's event to abandon the calls above a frame, and run that one anew. */
final class Restart extends RuntimeException {
  private final transient Frame target;

  Restart(Frame target) {
    super(null, null, false, false);
    this.target = target;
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
  void carryOutOrPassOn(SqThread thread) {
    while (thread.frame != target) {
      if (thread.frame.is(Frame.ENTRY)) {
        throw this;
      }
      thread.pop();
    }
    // The function's first instructions put each captured parameter in a cell again.
    int count = Activation.parameterCount(target.closure.prototype.signature);
    for (int slot = target.base; slot < target.base + count; slot++) {
      if (thread.stack.get(slot) instanceof Cell cell) {
        thread.stack.set(slot, cell.get());
      }
    }
    target.pc = 0;
  }
}
