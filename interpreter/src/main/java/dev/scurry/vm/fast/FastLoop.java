package dev.scurry.vm.fast;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Site;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.debug.Trail;

/**
 * The dispatch loop, which runs all code that is not hot. It tries an instruction's {@link
 * FastSteps step}, and leaves all else to {@code Instructions}.
 *
 * <p>It is small on purpose. HotSpot needs half a second for a loop with every case in it, and as
 * much again whenever a new case turns up.
 */
final class FastLoop {
  private FastLoop() {}

  /**
   * Runs the top frame until another takes its place, it reaches a translated loop, or it has run
   * that many instructions.
   *
   * @return how many it ran
   */
  static int run(SqThread thread, Frame frame, int instructions) {
    Prototype prototype = frame.closure.prototype;
    long[] code = prototype.code;
    Object[] constants = prototype.constants;
    byte[] marks = prototype.marks;
    int count = 0;
    while (count < instructions) {
      count++;
      int pc = frame.pc++;
      if (marks != null && marks[pc] != 0) {
        Trail.pass(thread, frame, pc);
      }
      long instruction = code[pc];
      int opcode = Op.opcode(instruction);
      // Processors predict a few tests better than one jump with many targets.
      if (opcode == Op.MOVE) {
        FastSteps.move(frame, instruction);
        continue;
      }
      if (opcode == Op.GET_FIELD || opcode == Op.GET_METHOD) {
        if (FastSteps.getField(thread, frame, instruction, (Site) constants[Op.c(instruction)])) {
          continue;
        }
      } else if (opcode == Op.CALL) {
        if (FastSteps.call(thread, frame, instruction)) {
          continue;
        }
        break;
      } else if (opcode == Op.RETURN) {
        if (FastSteps.leave(thread, frame, instruction)) {
          break;
        }
      } else if (step(thread, frame, instruction)) {
        if (opcode == Op.LOOP && prototype.translationAt(frame.pc) != null) {
          break;
        }
        continue;
      }
      thread.instructions.execute(instruction);
      if (thread.frame != frame || frame.pc != pc + 1 || thread.isSuspended()) {
        break;
      }
    }
    return count;
  }

  private static boolean step(SqThread thread, Frame frame, long instruction) {
    return switch (Op.opcode(instruction)) {
      case Op.GET_CELL, Op.GET_CAPTURED, Op.SET_CELL, Op.SET_CAPTURED ->
          FastSteps.useCell(frame, instruction);
      case Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.MODULO ->
          FastSteps.arithmetic(thread, frame, instruction);
      case Op.AND, Op.OR, Op.XOR, Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_UNSIGNED ->
          FastSteps.bitwise(thread, frame, instruction);
      case Op.JUMP_IF, Op.JUMP_UNLESS -> FastSteps.testTruth(frame, instruction);
      case Op.JUMP_IF_EQUAL, Op.JUMP_IF_NOT_EQUAL ->
          FastSteps.testEquality(thread, frame, instruction);
      case Op.JUMP_IF_LESS, Op.JUMP_IF_NOT_LESS, Op.JUMP_IF_GREATER, Op.JUMP_IF_NOT_GREATER ->
          FastSteps.testOrder(frame, instruction);
      case Op.JUMP -> FastSteps.jumpIf(true, frame, instruction);
      case Op.LOOP -> FastCalls.mayRepeat(frame) && FastSteps.jumpIf(true, frame, instruction);
      case Op.NEXT -> FastSteps.next(frame, instruction);
      case Op.SET_FIELD -> FastSteps.setField(thread, frame, instruction);
      case Op.GET_INDEX -> FastSteps.getIndex(thread, frame, instruction);
      case Op.SET_INDEX -> FastSteps.setIndex(frame, instruction);
      default -> false;
    };
  }
}
