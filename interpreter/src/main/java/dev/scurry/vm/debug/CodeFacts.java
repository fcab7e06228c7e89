package dev.scurry.vm.debug;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Prototype;

/** All that a debugger needs to know about instructions. */
public final class CodeFacts {
  private CodeFacts() {}

  public static boolean isCall(Prototype function, int pc) {
    return Op.isCall(function.code[pc]);
  }

  public static boolean leavesFrame(Prototype function, int pc) {
    int opcode = opcode(function, pc);
    return opcode == Op.RETURN || opcode == Op.YIELD || opcode == Op.TAIL_CALL;
  }

  public static boolean loopsBackTo(Prototype function, int pc, int target) {
    return opcode(function, pc) == Op.LOOP && Op.c(function.code[pc]) == target;
  }

  /** Whether it could change anything that was there before it ran, other than by a metamethod. */
  public static boolean hasSideEffects(Prototype function) {
    for (int pc = 0; pc < function.code.length; pc++) {
      if (isCall(function, pc)
          || opcode(function, pc) == Op.RESUME
          || opcode(function, pc) == Op.NEXT) {
        return true;
      }
    }
    return writes(function);
  }

  /** Whether it has an instruction that changes a slot or a free variable. */
  static boolean writes(Prototype function) {
    for (int pc = 0; pc < function.code.length; pc++) {
      switch (opcode(function, pc)) {
        case Op.SET_CAPTURED, Op.SET_FIELD, Op.SET_INDEX, Op.NEW_SLOT, Op.DELETE, Op.DELEGATE -> {
          return true;
        }
        default -> {}
      }
    }
    return false;
  }

  /** Whether it reads or writes a slot, and so may run {@code _get} or {@code _set}. */
  static boolean accessesSlot(Prototype function, int pc) {
    return switch (opcode(function, pc)) {
      case Op.GET_FIELD,
          Op.GET_METHOD,
          Op.GET_INDEX,
          Op.GET_INDEXED_METHOD,
          Op.SET_FIELD,
          Op.SET_INDEX ->
          true;
      default -> false;
    };
  }

  private static int opcode(Prototype function, int pc) {
    return Op.operation(function.code[pc]);
  }
}
