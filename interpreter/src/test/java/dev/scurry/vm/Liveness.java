package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Prototype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Works out from a function's instructions alone which registers each leaves in use. */
final class Liveness {
  private final Prototype function;
  private final BitSet[] before;

  Liveness(Prototype function) {
    this.function = function;
    before = new BitSet[function.code.length + 1];
    Arrays.setAll(before, pc -> new BitSet());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int pc = function.code.length - 1; pc >= 0; pc--) {
        BitSet live = after(pc);
        written(function.code[pc]).forEach(live::clear);
        read(function.code[pc]).filter(operand -> operand >= 0).forEach(live::set);
        changed |= !live.equals(before[pc]);
        before[pc] = live;
      }
    }
  }

  /** The instructions after which the compiler calls a register dead that is still to be read. */
  List<String> contradictions() {
    List<String> found = new ArrayList<>();
    for (int pc = 0; pc < function.code.length; pc++) {
      boolean isLoop = Op.opcode(function.code[pc]) == Op.LOOP;
      if (!isLoop && after(pc).length() > function.debug.liveCounts()[pc]) {
        int line = function.chunk.lineAt(function.debug.offsets()[pc]);
        found.add(
            "line %d, opcode %d: %s".formatted(line, Op.opcode(function.code[pc]), after(pc)));
      }
    }
    return found;
  }

  private BitSet after(int pc) {
    long instruction = function.code[pc];
    BitSet live = new BitSet();
    if (!List.of(Op.JUMP, Op.LOOP, Op.RETURN, Op.THROW).contains(Op.opcode(instruction))) {
      live.or(before[pc + 1]);
    }
    if (Op.isJump(instruction)) {
      live.or(before[Op.c(instruction)]);
    }
    return live;
  }

  private IntStream read(long instruction) {
    int a = Op.a(instruction);
    int b = Op.b(instruction);
    int c = Op.c(instruction);
    return switch (Op.opcode(instruction)) {
      case Op.GET_CAPTURED, Op.ROOT, Op.BASE, Op.JUMP, Op.LOOP, Op.LINE -> IntStream.empty();
      case Op.NEW_TABLE, Op.NEW_ARRAY -> IntStream.empty();
      case Op.JUMP_IF, Op.JUMP_UNLESS -> IntStream.of(a);
      case Op.GET_CELL, Op.GET_FIELD, Op.GET_METHOD, Op.PARENT, Op.VARARG_COUNT -> IntStream.of(b);
      case Op.NEGATE, Op.COMPLEMENT, Op.TYPEOF, Op.CLONE, Op.RESUME -> IntStream.of(b);
      case Op.MOVE, Op.NEW_CELL, Op.SET_CAPTURED, Op.RETURN, Op.YIELD, Op.THROW -> IntStream.of(c);
      case Op.SET_FIELD, Op.INIT_SLOT, Op.BIND -> IntStream.of(a, b);
      case Op.SET_INDEX, Op.NEW_SLOT -> IntStream.of(a, b, c);
      case Op.NEXT -> IntStream.of(a, b + 2);
      case Op.CALL, Op.TAIL_CALL -> IntStream.rangeClosed(a, a + b);
      case Op.NEW_CLASS -> b == 1 ? IntStream.of(a, c) : IntStream.of(c);
      case Op.NEW_MEMBER -> IntStream.of(b, a, a + 1, a + 2);
      case Op.CLOSURE -> {
        Prototype inner = (Prototype) function.constants[c];
        yield IntStream.concat(
            IntStream.of(inner.captures), IntStream.range(b, b + inner.signature.defaultCount()));
      }
      default -> Op.isJump(instruction) ? IntStream.of(a, b) : IntStream.of(b, c);
    };
  }

  private static IntStream written(long instruction) {
    int a = Op.a(instruction);
    return switch (Op.opcode(instruction)) {
      case Op.SET_CELL, Op.SET_CAPTURED, Op.SET_FIELD, Op.SET_INDEX -> IntStream.empty();
      case Op.NEW_SLOT, Op.INIT_SLOT, Op.APPEND, Op.NEW_MEMBER -> IntStream.empty();
      case Op.RETURN, Op.YIELD, Op.THROW, Op.LINE -> IntStream.empty();
      case Op.GET_METHOD, Op.GET_INDEXED_METHOD -> IntStream.of(a, a + 1);
      case Op.NEXT -> IntStream.of(Op.b(instruction), Op.b(instruction) + 1);
      default -> Op.isJump(instruction) ? IntStream.empty() : IntStream.of(a);
    };
  }
}
