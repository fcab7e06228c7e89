package dev.scurry.compiler;

import dev.scurry.runtime.DebugInfo.Stop;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The instructions, constants and registers of the function being compiled. Registers are taken and
 * given back like a stack: the variables in scope lie below, temporary values above.
 */
final class CodeBuffer {
  /** One instruction can take long, on large data. After this many, a script can be interrupted. */
  private static final int MAX_UNPOLLED = 500;

  private final Unit unit;
  private final Node function;

  private long[] instructions = new long[16];
  private int[] offsets = new int[16];
  private int[] statementOffsets = new int[16];
  private int[] liveCounts = new int[16];
  private int size;

  /** The most instructions that can have run here since a call or a turn of a loop. */
  private int unpolled;

  private final List<Object> constants = new ArrayList<>();
  private final Map<Object, Integer> constantIndexes = new HashMap<>();
  private final List<Stop> stops = new ArrayList<>();

  private int offset;
  private int statementOffset;
  private int announcedLine;

  private int top;
  private int variablesTop;
  private int registerCount;

  CodeBuffer(Unit unit, Node function) {
    this.unit = unit;
    this.function = function;
    offset = function.start();
    statementOffset = offset;
  }

  /** Attributes the next instructions, and so their errors, to an offset in the text. */
  CodeBuffer at(int newOffset) {
    offset = newOffset;
    return this;
  }

  void emit(int opcode, int a, int b, int c) {
    function.tree().options().noteProgress();
    if (unpolled >= MAX_UNPOLLED) {
      unpolled = 0;
      emit(Op.LINE, 0, 0, 0);
    }
    unpolled = opcode == Op.CALL || opcode == Op.LOOP ? 0 : unpolled + 1;
    int mark = top;
    long instruction = Op.encode(opcode, narrow(a), narrow(b), c);
    top = mark;
    if (size == instructions.length) {
      grow();
    }
    instructions[size] = instruction;
    offsets[size] = offset;
    liveCounts[size] = Integer.MAX_VALUE;
    statementOffsets[size++] = statementOffset;
  }

  void move(int target, int operand) {
    if (target != operand) {
      emit(Op.MOVE, target, 0, operand);
    }
  }

  /** The index of the next instruction. */
  int position() {
    return size;
  }

  void jump(int opcode, int a, int b, Label label) {
    emit(opcode, a, b, 0);
    label.jumps.add(size - 1);
    label.unpolled = Math.max(label.unpolled, unpolled);
  }

  void jump(Label label) {
    jump(Op.JUMP, 0, 0, label);
  }

  void place(Label label) {
    unpolled = Math.max(unpolled, label.unpolled);
    for (int jump : label.jumps) {
      instructions[jump] |= Op.encode(0, 0, 0, size);
    }
  }

  /** Turns the call that was just emitted into a tail call. */
  void makeTailCall() {
    instructions[size - 1] += Op.TAIL_CALL - Op.CALL;
  }

  /** The operand that stands for a value. */
  int constant(Object value) {
    Integer index = constantIndexes.get(value);
    if (index == null) {
      index = add(value);
      constantIndexes.put(value, index);
    }
    return ~index;
  }

  /** The index of a new inline cache. */
  int site(SqString name) {
    return add(new Site(unit.names().intern(name)));
  }

  /** The index of a new entry among the constants. */
  int add(Object entry) {
    if (constants.size() == Op.MAX_LONG_OPERAND) {
      throw tooLarge("constants");
    }
    constants.add(entry);
    return constants.size() - 1;
  }

  /** Marks where a statement starts: for line numbers, the debugger and a script's debug hook. */
  void beginStatement(int start) {
    statementOffset = start;
    if (unit.emitsLineEvents() && unit.chunk().lineAt(start) != announcedLine) {
      announcedLine = unit.chunk().lineAt(start);
      at(start).emit(Op.LINE, 0, 0, announcedLine);
    }
    stop(start);
  }

  /** Makes the next statement announce its line even if the last one was on it too. */
  void forgetLine() {
    announcedLine = 0;
  }

  /** Lets a debugger stop before the next instruction. */
  void stop(int start) {
    dropEmptyStop();
    stops.add(new Stop(size, start));
    offset = start;
  }

  /** Takes back a stop that got no instruction: the next one belongs to something else. */
  void dropEmptyStop() {
    if (!stops.isEmpty() && stops.get(stops.size() - 1).pc() == size) {
      stops.remove(stops.size() - 1);
    }
  }

  /** The first free register. */
  int top() {
    return top;
  }

  int allocate() {
    if (top == Op.MAX_SHORT_OPERAND) {
      throw tooLarge("locals");
    }
    registerCount = Math.max(registerCount, top + 1);
    return top++;
  }

  /** Frees the registers from {@code mark} on. */
  void release(int mark) {
    top = mark;
    variablesTop = Math.min(variablesTop, mark);
    if (size > 0) {
      liveCounts[size - 1] = Math.min(liveCounts[size - 1], mark);
    }
  }

  /** Makes a register, which is taken or else the first free one, the topmost that is taken. */
  void keep(int register) {
    if (register == top) {
      allocate();
    }
    release(register + 1);
  }

  /** Declares that a register holds a variable, which only a finished value may overwrite. */
  void holdVariable(int register) {
    variablesTop = Math.max(variablesTop, register + 1);
  }

  /** A topmost register for work in several steps: the target itself, if that is safe. */
  int scratch(int target) {
    return target == top - 1 && target >= variablesTop ? target : allocate();
  }

  /** The operand as a register. A constant is loaded into {@code spare}. */
  int inRegister(int operand, int spare) {
    if (operand >= 0) {
      return operand;
    }
    move(spare, operand);
    return spare;
  }

  long[] instructions() {
    return Arrays.copyOf(instructions, size);
  }

  int[] liveCounts() {
    return Arrays.copyOf(liveCounts, size);
  }

  int[] offsets() {
    return Arrays.copyOf(offsets, size);
  }

  int[] statementOffsets() {
    return Arrays.copyOf(statementOffsets, size);
  }

  Object[] constants() {
    return constants.toArray();
  }

  List<Stop> stops() {
    return stops;
  }

  int registerCount() {
    return registerCount;
  }

  /** A constant too far down the list for a short operand goes through a register. */
  private int narrow(int operand) {
    return operand >= -Op.MAX_SHORT_OPERAND ? operand : inRegister(operand, allocate());
  }

  private void grow() {
    if (size > Op.MAX_LONG_OPERAND / 2) {
      throw tooLarge("instructions");
    }
    instructions = Arrays.copyOf(instructions, size * 2);
    offsets = Arrays.copyOf(offsets, size * 2);
    liveCounts = Arrays.copyOf(liveCounts, size * 2);
    statementOffsets = Arrays.copyOf(statementOffsets, size * 2);
  }

  private CompileError tooLarge(String what) {
    return CompileError.at(
        unit,
        function.tokenAt(offset),
        "this function has too many " + what + "; split it",
        "internal compiler error: too many " + what);
  }
}
