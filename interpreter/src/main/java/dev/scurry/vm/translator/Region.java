package dev.scurry.vm.translator;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Feedback;

/**
 * The instructions that become one routine, as far as they were seen to run. A long function gets
 * several, because HotSpot gives up on large methods.
 */
public record Region(int start, int end) {
  /** The longest that cuts through as few loops as it can, and has at least half the most. */
  public static Region from(int start, long[] code, Feedback feedback, int maxInstructions) {
    int[] loopsCut = loopsCut(code, feedback);
    int best = start + 1;
    int count = 0;
    for (int end = start + 1; end <= code.length; end++) {
      count += feedback.isSeen(end - 1) ? 1 : 0;
      if (count > maxInstructions) {
        break;
      }
      if (count < maxInstructions / 2 || loopsCut[end] <= loopsCut[best]) {
        best = end;
      }
    }
    return new Region(start, best);
  }

  boolean contains(int pc) {
    return start <= pc && pc < end;
  }

  /** For each instruction, how many loops a cut just before it would part. */
  private static int[] loopsCut(long[] code, Feedback feedback) {
    int[] counts = new int[code.length + 1];
    for (int pc = 0; pc < code.length; pc++) {
      if (Op.operation(code[pc]) == Op.LOOP && feedback.isSeen(pc)) {
        counts[Op.c(code[pc]) + 1]++;
        counts[pc + 1]--;
      }
    }
    for (int pc = 1; pc <= code.length; pc++) {
      counts[pc] += counts[pc - 1];
    }
    return counts;
  }
}
