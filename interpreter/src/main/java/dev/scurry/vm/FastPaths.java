package dev.scurry.vm;

import static dev.scurry.vm.classfile.Members.field;
import static dev.scurry.vm.classfile.Members.method;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.Table;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Assembler.Label;
import dev.scurry.vm.classfile.Assembler.Local;
import dev.scurry.vm.classfile.Assembler.Test;
import java.lang.reflect.Field;

/** Emits, for the {@link Translator}, the call of each instruction's fast path. */
final class FastPaths {
  private static final Field TOP_FRAME = field(SqThread.class, "frame");
  private static final Field CELL_BITS = field(Cell.class, "bits");
  private static final Field CELL_REFERENCE = field(Cell.class, "reference");

  private final Translator translator;
  private final Assembler code;
  private final RegisterLocals registers;
  private final Local thread;
  private final Local frame;
  private final Local object;

  FastPaths(Translator translator) {
    this.translator = translator;
    code = translator.code;
    registers = translator.registers;
    thread = translator.thread;
    frame = translator.frame;
    object = code.pushNull().declare(Object.class);
  }

  /** Returns false, emitting nothing, if the instruction has no fast path or is armed. */
  boolean emit(int pc, Label miss) {
    long instruction = translator.prototype.code[pc];
    int opcode = Op.opcode(instruction);
    int a = Op.a(instruction);
    int b = Op.b(instruction);
    int c = Op.c(instruction);
    switch (opcode) {
      case Op.MOVE -> copy(a, c);
      case Op.GET_CELL -> readCell(a, registers.reference(b));
      case Op.GET_CAPTURED -> readCell(a, captured(b));
      case Op.SET_CELL -> writeCell(registers.reference(b).cast(Cell.class), c);
      case Op.SET_CAPTURED -> writeCell(captured(b), c);
      case Op.ROOT ->
          result(a, code.load(thread).load(frame).call(method(ScriptSlots.class, "root")), miss);
      case Op.ADD -> arithmetic("add", a, b, c, miss);
      case Op.SUBTRACT -> arithmetic("subtract", a, b, c, miss);
      case Op.MULTIPLY -> arithmetic("multiply", a, b, c, miss);
      case Op.DIVIDE -> arithmetic("divide", a, b, c, miss);
      case Op.MODULO -> arithmetic("modulo", a, b, c, miss);
      case Op.AND -> arithmetic("and", a, b, c, miss);
      case Op.OR -> arithmetic("or", a, b, c, miss);
      case Op.XOR -> arithmetic("xor", a, b, c, miss);
      case Op.SHIFT_LEFT -> shift("shiftLeft", a, b, c, miss);
      case Op.SHIFT_RIGHT -> shift("shiftRight", a, b, c, miss);
      case Op.SHIFT_RIGHT_UNSIGNED -> shift("shiftRightUnsigned", a, b, c, miss);
      case Op.COMPARE -> arithmetic("compare", a, b, c, miss);
      case Op.NEGATE -> {
        registers.bits(b).call(method(Unboxed.class, "negate"));
        storeResult(a, miss);
      }
      case Op.JUMP -> code.jump(Test.ALWAYS, translator.label(c));
      case Op.LOOP -> {
        code.load(thread).call(method(FastCalls.class, "isUndisturbed"));
        code.jump(Test.FALSE, miss).jump(Test.ALWAYS, translator.label(c));
      }
      case Op.JUMP_IF, Op.JUMP_UNLESS -> {
        registers.value(a).call(method(Unboxed.class, "isTrue"));
        branch(opcode == Op.JUMP_IF, c);
      }
      case Op.JUMP_IF_EQUAL, Op.JUMP_IF_NOT_EQUAL -> {
        code.load(thread);
        values(a, b).call(method(Unboxed.class, "areEqual"));
        branch(opcode == Op.JUMP_IF_EQUAL, c);
      }
      case Op.JUMP_IF_LESS, Op.JUMP_IF_NOT_LESS -> {
        order("isLess", a, b, miss);
        branch(opcode == Op.JUMP_IF_LESS, c);
      }
      case Op.JUMP_IF_GREATER, Op.JUMP_IF_NOT_GREATER -> {
        order("isGreater", a, b, miss);
        branch(opcode == Op.JUMP_IF_GREATER, c);
      }
      case Op.NEXT -> {
        registers.value(a).call(method(FastSlots.class, "canStep")).jump(Test.FALSE, miss);
        registers.reference(a);
        registers.locate(b).call(method(FastSlots.class, "step"));
        branch(false, c);
        registers.refresh(instruction);
      }
      case Op.GET_FIELD -> {
        findField(b, (Site) constant(c), miss);
        registers.storeObject(a, object);
      }
      case Op.GET_METHOD -> {
        findField(b, (Site) constant(c), miss);
        copy(a + 1, b);
        registers.storeObject(a, object);
      }
      case Op.GET_INDEX ->
          result(
              a,
              values(b, c)
                  .push(translator.numbers.characterMask)
                  .call(method(FastSlots.class, "getIndex")),
              miss);
      case Op.IN -> result(a, values(b, c).call(method(FastSlots.class, "contains")), miss);
      case Op.SET_FIELD -> {
        translator.savePosition(pc + 1);
        registers.value(b).pushObject(constant(c));
        registers.value(a).call(method(FastSlots.class, "setField")).jump(Test.FALSE, miss);
      }
      case Op.SET_INDEX -> {
        translator.savePosition(pc + 1);
        values(b, c, a).call(method(FastSlots.class, "setIndex")).jump(Test.FALSE, miss);
      }
      case Op.NEW_TABLE -> {
        translator.savePosition(pc + 1);
        result(a, code.pushObject(constant(c)).call(method(Table.class, "instantiate")), miss);
      }
      case Op.INIT_SLOT -> {
        registers.reference(b).push(c);
        registers.value(a).call(method(FastSlots.class, "initSlot"));
      }
      case Op.CALL -> {
        callee(pc, a, b).call(method(FastCalls.class, "start"));
        finishCall(pc);
      }
      case Op.TAIL_CALL -> {
        Label notInPlace = new Label();
        callee(pc, a, b).call(method(FastCalls.class, "startInPlace"));
        exitOr(notInPlace);
        code.place(notInPlace);
        finishCall(pc);
      }
      case Op.RETURN -> {
        code.load(thread).load(frame);
        registers.value(c).call(method(FastCalls.class, "leave"));
        exitOr(miss);
      }
      case Op.YIELD -> {
        translator.savePosition(pc + 1);
        code.load(thread).load(frame);
        registers.value(c).push(a).call(method(FastCalls.class, "yieldValue"));
        exitOr(miss);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Each call gets its own JVM call site, so HotSpot learns, and can inline, what it calls. */
  private void finishCall(int pc) {
    Label settle = new Label();
    code.load(thread).load(frame).load(translator.budget);
    code.call(method(FastCalls.class, "routineAbove")).store(object);
    code.load(object).jump(Test.NULL, settle);
    code.load(object).cast(Routine.class).load(thread).load(thread).get(TOP_FRAME);
    code.load(translator.budget).add(-1).call(method(Routine.class, "run"));
    code.place(settle);
    code.load(translator.self).load(thread).load(frame).load(translator.budget);
    code.call(method(Routine.class, "settle")).store(translator.position);
    translator.rejoin(pc);
  }

  private Assembler callee(int pc, int register, int count) {
    translator.savePosition(pc + 1);
    registers.forgetFrom(register + count + 1);
    code.pushNull().store(object).load(thread).load(frame);
    registers.value(register);
    return registers.slot(register).push(count);
  }

  private void exitOr(Label miss) {
    code.jump(Test.FALSE, miss).exit();
  }

  private void copy(int target, int operand) {
    registers.value(operand);
    registers.storeValue(target);
  }

  private void arithmetic(String operation, int target, int x, int y, Label miss) {
    registers.bits(x);
    registers.bits(y).call(method(Unboxed.class, operation));
    storeResult(target, miss);
  }

  private void shift(String operation, int target, int x, int y, Label miss) {
    arithmetic(translator.numbers.areInt32 ? operation + "32" : operation, target, x, y, miss);
  }

  private void storeResult(int target, Label miss) {
    if (translator.numbers.areInt32) {
      code.call(method(Unboxed.class, "wrap32"));
    }
    registers.storeNumber(target, miss);
  }

  private void order(String test, int x, int y, Label miss) {
    registers.bits(x);
    registers.bits(y).call(method(Unboxed.class, "areNumbers")).jump(Test.FALSE, miss);
    registers.bits(x);
    registers.bits(y).call(method(Unboxed.class, test));
  }

  private void branch(boolean when, int target) {
    code.jump(when ? Test.TRUE : Test.FALSE, translator.label(target));
  }

  /**
   * Looks first where the site found its name while the code was cold. HotSpot leaves the full
   * search out of a site that never needs it, and so compiles far less.
   */
  private void findField(int self, Site site, Label miss) {
    String guess =
        switch (site.home()) {
          case TABLE -> "cachedSlot";
          case FIELD -> "cachedField";
          case METHOD -> "cachedMethod";
        };
    Label found = new Label();
    registers.value(self).pushObject(site).call(method(FastSlots.class, guess));
    code.store(object).load(object).jump(Test.NOT_NULL, found).load(thread);
    registers.value(self).pushObject(site).push(self == 0 ? 1 : 0);
    code.call(method(FastSlots.class, "getField"));
    code.store(object).load(object).jump(Test.NULL, miss).place(found);
  }

  /** Stores the object that {@code producer} left on the stack, or misses if it left null. */
  private void result(int target, Assembler producer, Label miss) {
    producer.store(object).load(object).jump(Test.NULL, miss);
    registers.storeObject(target, object);
  }

  private Assembler captured(int index) {
    return code.load(frame).push(index).call(method(Frame.class, "captured"));
  }

  private void readCell(int target, Assembler cell) {
    cell.store(object);
    code.load(object).cast(Cell.class).get(CELL_BITS);
    code.load(object).cast(Cell.class).get(CELL_REFERENCE);
    registers.storeValue(target);
  }

  private void writeCell(Assembler cell, int operand) {
    registers.value(operand);
    cell.call(method(Cell.class, "put"));
  }

  private Assembler values(int... operands) {
    for (int operand : operands) {
      registers.value(operand);
    }
    return code;
  }

  private Object constant(int index) {
    return translator.prototype.constants[index];
  }
}
