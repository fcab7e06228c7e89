package dev.scurry.compiler;

import dev.scurry.runtime.Prototype;

/**
 * The instruction set. An instruction is a {@code long}: from the low end, 8 bits of opcode and the
 * signed operands a (16 bits), b (16) and c (24).
 *
 * <p>Below, {@code R[x]} is a register and {@code K[x]} a constant. {@code V[x]} is either: a
 * register if x is not negative, else the constant {@code ~x}. A jump goes to instruction c.
 * Register 0 holds {@code this}, and the parameters follow it.
 *
 * <p>Opcodes are plain ints because switching on an enum costs a table look-up per instruction.
 */
public final class Op {
  /** {@code R[a] = V[c]}. */
  public static final int MOVE = 0;

  /** {@code R[a] = } the value in the cell {@code R[b]}. */
  public static final int GET_CELL = 1;

  /** The value in the cell {@code R[b] = V[c]}. */
  public static final int SET_CELL = 2;

  /** {@code R[a] = } the closure's captured variable b. */
  public static final int GET_CAPTURED = 3;

  /** The closure's captured variable b {@code = V[c]}. */
  public static final int SET_CAPTURED = 4;

  /** {@code R[a] = } the root table. */
  public static final int ROOT = 5;

  // R[a] = R[b] op V[c]
  public static final int ADD = 6;
  public static final int SUBTRACT = 7;
  public static final int MULTIPLY = 8;
  public static final int DIVIDE = 9;
  public static final int MODULO = 10;
  public static final int AND = 11;
  public static final int OR = 12;
  public static final int XOR = 13;
  public static final int SHIFT_LEFT = 14;
  public static final int SHIFT_RIGHT = 15;
  public static final int SHIFT_RIGHT_UNSIGNED = 16;
  public static final int COMPARE = 17;
  public static final int IN = 18;
  public static final int INSTANCE_OF = 19;

  // R[a] = op R[b]
  public static final int NEGATE = 20;
  public static final int COMPLEMENT = 21;
  public static final int TYPEOF = 22;
  public static final int CLONE = 23;
  public static final int RESUME = 24;

  /** Jumps forward. */
  public static final int JUMP = 25;

  /** Jumps back. This and the calls are where a running script can be interrupted. */
  public static final int LOOP = 26;

  // Jump if R[a] is true, or false.
  public static final int JUMP_IF = 27;
  public static final int JUMP_UNLESS = 28;

  // Jump if R[a] op V[b].
  public static final int JUMP_IF_EQUAL = 29;
  public static final int JUMP_IF_NOT_EQUAL = 30;
  public static final int JUMP_IF_LESS = 31;
  public static final int JUMP_IF_NOT_LESS = 32;
  public static final int JUMP_IF_GREATER = 33;
  public static final int JUMP_IF_NOT_GREATER = 34;

  /**
   * Steps a {@code foreach} over {@code R[a]}, or jumps when it is done. {@code R[b]} gets the key,
   * {@code R[b+1]} the value, and {@code R[b+2]}, which starts as null, keeps the position.
   */
  public static final int NEXT = 35;

  /** {@code R[a] = R[b].name}, where {@code K[c]} is the site with the name. */
  public static final int GET_FIELD = 36;

  /** {@code R[b].name = V[a]}. */
  public static final int SET_FIELD = 37;

  /** {@code R[a] = R[b].name} and {@code R[a+1] = R[b]}, ready for a call. */
  public static final int GET_METHOD = 38;

  /** {@code R[a] = R[b][V[c]]}. */
  public static final int GET_INDEX = 39;

  /** {@code R[b][V[c]] = V[a]}. */
  public static final int SET_INDEX = 40;

  /** {@code R[a] = R[b][V[c]]} and {@code R[a+1] = R[b]}, ready for a call. */
  public static final int GET_INDEXED_METHOD = 41;

  /** {@code R[b][V[c]] <- V[a]}. */
  public static final int NEW_SLOT = 42;

  /** {@code R[a] = delete R[b][V[c]]}. */
  public static final int DELETE = 43;

  /** Calls {@code R[a]} with the b values after it, {@code this} first; the result replaces it. */
  public static final int CALL = 44;

  /** As {@link #CALL}, but a script function takes over the frame. A return follows it. */
  public static final int TAIL_CALL = 45;

  /** Returns {@code V[c]}. */
  public static final int RETURN = 46;

  /** Yields {@code V[c]}, keeping the first a registers. */
  public static final int YIELD = 47;

  /** Throws {@code V[c]}. */
  public static final int THROW = 48;

  /** {@code R[a] = } a table with the keys of the template {@code K[c]}. */
  public static final int NEW_TABLE = 49;

  /** Gives the entry at position c of the new table {@code R[b]} the value {@code V[a]}. */
  public static final int INIT_SLOT = 50;

  /** {@code R[a] = } an empty array with room for c elements. */
  public static final int NEW_ARRAY = 51;

  /** Appends {@code V[c]} to the new array {@code R[b]}. */
  public static final int APPEND = 52;

  /** {@code R[a] = } a class that, if b is 1, extends {@code R[a]}; attributes {@code V[c]}. */
  public static final int NEW_CLASS = 53;

  /** Adds to class {@code R[b]} a member, static if c is 1: attributes, key, value from a on. */
  public static final int NEW_MEMBER = 54;

  /** {@code R[a] = } a closure of {@code K[c]}, with default arguments from {@code R[b]} on. */
  public static final int CLOSURE = 55;

  /** Binds the new closure {@code R[a]} to the environment {@code R[b]}. */
  public static final int BIND = 56;

  /** {@code R[a] = } a cell that holds {@code V[c]}. */
  public static final int NEW_CELL = 57;

  /** {@code R[a] = base}. */
  public static final int BASE = 58;

  /** {@code R[a] = R[b].parent}. */
  public static final int PARENT = 59;

  /** {@code R[a] = delegate R[b] : V[c]}. */
  public static final int DELEGATE = 60;

  /** {@code R[a] = vargc}, where {@code R[b]} holds the variable arguments, or null. */
  public static final int VARARG_COUNT = 61;

  /** {@code R[a] = vargv[V[c]]}, likewise. */
  public static final int VARARG = 62;

  /**
   * Tells a script's debug hook that line c starts, after {@code enabledebuginfo}. With c = 0, only
   * lets a long stretch without calls or loops be interrupted.
   */
  public static final int LINE = 63;

  /** A bit that a debugger sets in an opcode, to be called before the instruction runs. */
  public static final int ARMED = Prototype.ARMED;

  /** The highest value that fits operand a or b. */
  static final int MAX_SHORT_OPERAND = Short.MAX_VALUE;

  /** The highest value that fits operand c. */
  static final int MAX_LONG_OPERAND = (1 << 23) - 1;

  private Op() {}

  static long encode(int opcode, int a, int b, int c) {
    return opcode | (a & 0xFFFFL) << 8 | (b & 0xFFFFL) << 24 | (long) c << 40;
  }

  /** The opcode, with its {@link #ARMED} bit. */
  public static int opcode(long instruction) {
    return (int) instruction & 0xFF;
  }

  /** The opcode, whether it is armed or not. */
  public static int operation(long instruction) {
    return opcode(instruction) & ~ARMED;
  }

  /** Whether the instruction may go on at the one that its operand c names. */
  public static boolean isJump(long instruction) {
    return JUMP <= operation(instruction) && operation(instruction) <= NEXT;
  }

  public static boolean isCall(long instruction) {
    return operation(instruction) == CALL || operation(instruction) == TAIL_CALL;
  }

  public static int a(long instruction) {
    return (short) (instruction >> 8);
  }

  public static int b(long instruction) {
    return (short) (instruction >> 24);
  }

  public static int c(long instruction) {
    return (int) (instruction >> 40);
  }
}
