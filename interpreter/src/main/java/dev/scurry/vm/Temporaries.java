package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Prototype;

/**
 * Finds the results that only the next few fast paths read, such as {@code a.x} in {@code a.x + 1}.
 */
final class Temporaries {
  private Temporaries() {}

  /** Whether the value that instruction {@code pc} gives a register dies before {@code end}. */
  static boolean isShortLived(Prototype prototype, int pc, int register, int end) {
    for (int next = pc + 1; next < end; next++) {
      long instruction = prototype.code[next];
      int opcode = Op.opcode(instruction);
      if (!onlyComputes(opcode)) {
        return endsComputation(opcode) && isDeadAfter(prototype, next, register);
      }
      if (Op.a(instruction) == register || isDeadAfter(prototype, next, register)) {
        return true;
      }
    }
    return false;
  }

  static boolean isDeadAfter(Prototype prototype, int pc, int register) {
    return register >= prototype.debug.liveCounts()[pc];
  }

  /** Whether the fast path sets register a from its operands and goes on. */
  private static boolean onlyComputes(int opcode) {
    return switch (opcode) {
      case Op.MOVE, Op.GET_CELL, Op.GET_CAPTURED, Op.ROOT, Op.NEGATE -> true;
      case Op.GET_FIELD, Op.GET_METHOD, Op.GET_INDEX -> true;
      default -> Op.ADD <= opcode && opcode <= Op.IN;
    };
  }

  /** Whether the fast path takes its operands from the JVM's locals, and may be their last use. */
  private static boolean endsComputation(int opcode) {
    return switch (opcode) {
      case Op.SET_CELL, Op.SET_CAPTURED, Op.SET_FIELD, Op.SET_INDEX, Op.INIT_SLOT, Op.RETURN ->
          true;
      default -> Op.JUMP_IF <= opcode && opcode <= Op.JUMP_IF_NOT_GREATER;
    };
  }
}
