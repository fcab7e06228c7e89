package dev.scurry.vm.fast;

import dev.scurry.compiler.Op;

/**
 * A value that an instruction reads. For a call these are the callee, {@code this} and the first
 * two arguments.
 */
public enum Operand {
  A,
  B,
  C,
  D;

  /** The register or, for {@code ~n}, the constant. */
  public int in(long instruction) {
    if (Op.isCall(instruction)) {
      return Op.a(instruction) + ordinal();
    }
    return this == A ? Op.a(instruction) : this == B ? Op.b(instruction) : Op.c(instruction);
  }

  /** Whether the choice of a fast path for the instruction depends on this operand's type. */
  boolean mattersTo(long instruction) {
    int opcode = Op.operation(instruction);
    return switch (opcode) {
      case Op.CALL, Op.TAIL_CALL -> ordinal() <= Op.b(instruction);
      case Op.SET_INDEX, Op.NEW_SLOT -> this != D;
      case Op.GET_INDEX, Op.GET_INDEXED_METHOD, Op.APPEND -> this == B || this == C;
      case Op.SET_FIELD, Op.INIT_SLOT -> this == A || this == B;
      case Op.JUMP_IF, Op.JUMP_UNLESS, Op.NEXT -> this == A;
      case Op.GET_FIELD, Op.GET_METHOD, Op.NEGATE, Op.COMPLEMENT, Op.TYPEOF -> this == B;
      case Op.JUMP, Op.LOOP -> false;
      default ->
          Op.isJump(instruction)
              ? (this == A || this == B)
              : isBinary(opcode) && (this == B || this == C);
    };
  }

  private static boolean isBinary(int opcode) {
    return Op.ADD <= opcode && opcode <= Op.INSTANCE_OF;
  }
}
