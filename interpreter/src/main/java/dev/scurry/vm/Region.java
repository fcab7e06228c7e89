package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Prototype;

/**
 * The instructions that become one {@link Routine}. A long function gets several, one for each part
 * that turns out hot, because HotSpot gives up on large methods.
 */
record Region(int start, int end) {
  /**
   * The whole function if it fits, else the widest loop around {@code pc}, else what follows it.
   */
  static Region around(long[] code, int pc, int maxLength) {
    if (code.length <= maxLength) {
      return new Region(0, code.length);
    }
    Region widest = null;
    int end = Math.min(pc + maxLength, code.length);
    int limit = Math.min(end + maxLength, code.length);
    for (int last = pc; last < limit; last++) {
      int first = Op.c(code[last]);
      if (Op.operation(code[last]) != Op.LOOP || last - first >= maxLength) {
        continue;
      }
      if (first <= pc) {
        widest = new Region(first, last + 1);
      } else if (last >= end) {
        // A loop that would be cut in two is left for a region of its own.
        end = Math.min(end, first);
      }
    }
    return widest != null ? widest : new Region(pc, end);
  }

  /**
   * Whether a frame often comes back to this instruction from elsewhere. A routine starts nowhere
   * else, as each way in makes its loops harder to optimize.
   */
  static boolean isEntry(Prototype prototype, int pc) {
    if (pc == 0 || prototype.isHandlerStart(pc)) {
      return true;
    }
    return switch (Op.operation(prototype.code[pc - 1])) {
      case Op.CALL, Op.TAIL_CALL, Op.RESUME, Op.YIELD, Op.NEXT, Op.LOOP -> true;
      default -> false;
    };
  }

  boolean contains(int pc) {
    return start <= pc && pc < end;
  }
}
