package dev.scurry.vm;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;
import dev.scurry.vm.operations.Arithmetic;
import dev.scurry.vm.operations.Classes;
import dev.scurry.vm.operations.Closures;
import dev.scurry.vm.operations.Iteration;
import dev.scurry.vm.operations.Operators;
import dev.scurry.vm.operations.ScriptSlots;
import dev.scurry.vm.operations.Slots;
import dev.scurry.vm.operations.Squirrel2;

/** What each instruction does, in every case, on boxed values. See {@link Op} for the operands. */
public final class Instructions {
  private final SqThread thread;
  private final Registers stack;

  Instructions(SqThread thread) {
    this.thread = thread;
    stack = thread.stack;
  }

  /** Runs the top frame's current instruction. */
  public void execute(long instruction) {
    if ((instruction & Op.ARMED) != 0) {
      thread.vm.hooks.reached(thread);
    }
    Frame frame = thread.frame;
    int opcode = Op.operation(instruction);
    int a = Op.a(instruction);
    int b = Op.b(instruction);
    int c = Op.c(instruction);
    switch (opcode) {
      case Op.CALL -> Calls.start(thread, frame.base + a, b, 0);
      case Op.TAIL_CALL -> Calls.startInPlace(thread, value(a), frame.base + a, b);
      case Op.RETURN -> Calls.finish(thread, value(c));
      case Op.YIELD -> Calls.yieldValue(thread, value(c), a);
      case Op.RESUME -> resume(value(b), frame.base + a);
      case Op.THROW -> Unwinder.raise(thread, new ScriptError(value(c), null));
      case Op.LOOP -> {
        thread.poll();
        frame.pc = c;
      }
      case Op.JUMP,
          Op.JUMP_IF,
          Op.JUMP_UNLESS,
          Op.JUMP_IF_EQUAL,
          Op.JUMP_IF_NOT_EQUAL,
          Op.JUMP_IF_LESS,
          Op.JUMP_IF_NOT_LESS,
          Op.JUMP_IF_GREATER,
          Op.JUMP_IF_NOT_GREATER,
          Op.NEXT -> {
        if (jumps(opcode, a, b)) {
          frame.pc = c;
        }
      }
      case Op.SET_CELL -> ((Cell) value(b)).set(value(c));
      case Op.SET_CAPTURED -> frame.closure.captured[b].set(value(c));
      case Op.SET_FIELD -> ScriptSlots.set(thread, b, name(c), value(a));
      case Op.SET_INDEX -> ScriptSlots.set(thread, b, value(c), value(a));
      case Op.GET_METHOD -> ScriptSlots.getMethod(thread, b, name(c), frame.base + a);
      case Op.GET_INDEXED_METHOD -> ScriptSlots.getMethod(thread, b, value(c), frame.base + a);
      case Op.NEW_SLOT -> Slots.create(thread, value(b), value(c), value(a), false);
      case Op.INIT_SLOT -> ((Table) value(b)).setAt(c, value(a));
      case Op.APPEND -> ((SqArray) value(b)).append(value(c));
      case Op.NEW_MEMBER ->
          Classes.declare(thread, (SqClass) value(b), value(a + 1), value(a + 2), value(a), c == 1);
      case Op.LINE -> thread.vm.hooks.line(thread, c);
      default -> stack.set(frame.base + a, evaluate(opcode, a, b, c));
    }
  }

  /** The instructions whose only effect on the frame is a value for register a. */
  private Object evaluate(int opcode, int a, int b, int c) {
    Closure closure = thread.frame.closure;
    return switch (opcode) {
      case Op.MOVE -> value(c);
      case Op.NEW_CELL -> new Cell(value(c));
      case Op.GET_CELL -> ((Cell) value(b)).get();
      case Op.GET_CAPTURED -> closure.captured[b].get();
      case Op.ROOT -> ScriptSlots.root(thread, thread.frame);
      case Op.BASE -> closure.base == null ? Null.NULL : closure.base;
      case Op.ADD -> Arithmetic.ADD.apply(thread, value(b), value(c));
      case Op.SUBTRACT -> Arithmetic.SUBTRACT.apply(thread, value(b), value(c));
      case Op.MULTIPLY -> Arithmetic.MULTIPLY.apply(thread, value(b), value(c));
      case Op.DIVIDE -> Arithmetic.DIVIDE.apply(thread, value(b), value(c));
      case Op.MODULO -> Arithmetic.MODULO.apply(thread, value(b), value(c));
      case Op.AND, Op.OR, Op.XOR, Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_UNSIGNED ->
          Operators.bitwise(thread.vm, opcode, value(b), value(c));
      case Op.COMPARE -> Operators.compare(thread, value(b), value(c));
      case Op.IN -> Slots.findRaw(thread.vm, value(c), value(b)) != null;
      case Op.INSTANCE_OF -> Operators.isInstance(thread.vm, value(b), value(c));
      case Op.NEGATE -> Operators.negate(thread, value(b));
      case Op.COMPLEMENT -> Operators.complement(thread.vm, value(b));
      case Op.TYPEOF -> Operators.typeOf(thread, value(b));
      case Op.CLONE -> Operators.clone(thread, value(b));
      case Op.GET_FIELD -> ScriptSlots.get(thread, b, name(c));
      case Op.GET_INDEX -> ScriptSlots.get(thread, b, value(c));
      case Op.DELETE -> Slots.delete(thread, value(b), value(c));
      case Op.NEW_TABLE -> ((Table) constant(c)).instantiate();
      case Op.NEW_ARRAY -> new SqArray(c);
      case Op.NEW_CLASS -> Classes.create(thread, b == 1 ? value(a) : null, value(c));
      case Op.CLOSURE -> Closures.capture(thread, (Prototype) constant(c), thread.frame.base + b);
      case Op.BIND -> Closures.bind(thread.vm, (Closure) value(a), value(b));
      case Op.PARENT -> Squirrel2.parent(value(b));
      case Op.DELEGATE -> Squirrel2.delegate(value(b), value(c));
      case Op.VARARG_COUNT -> Squirrel2.varargCount(value(b));
      case Op.VARARG -> Squirrel2.vararg(value(b), value(c));
      default -> throw new IllegalStateException("unknown opcode " + opcode);
    };
  }

  private boolean jumps(int opcode, int a, int b) {
    return switch (opcode) {
      case Op.JUMP -> true;
      case Op.JUMP_IF -> Values.isTrue(value(a));
      case Op.JUMP_UNLESS -> !Values.isTrue(value(a));
      case Op.JUMP_IF_EQUAL -> Values.areEqual(thread.vm.dialect, value(a), value(b));
      case Op.JUMP_IF_NOT_EQUAL -> !Values.areEqual(thread.vm.dialect, value(a), value(b));
      case Op.JUMP_IF_LESS -> Operators.compare(thread, value(a), value(b)) < 0;
      case Op.JUMP_IF_NOT_LESS -> Operators.compare(thread, value(a), value(b)) >= 0;
      case Op.JUMP_IF_GREATER -> Operators.compare(thread, value(a), value(b)) > 0;
      case Op.JUMP_IF_NOT_GREATER -> Operators.compare(thread, value(a), value(b)) <= 0;
      case Op.NEXT -> !Iteration.advance(thread, value(a), thread.frame.base + b);
      default -> throw new IllegalStateException("opcode " + opcode + " is no jump");
    };
  }

  private void resume(Object value, int result) {
    if (!(value instanceof Generator generator)) {
      throw new ScriptError(
          "trying to resume a '" + Type.of(value) + "',only genenerator can be resumed");
    }
    generator.enter(thread, result, 0);
    thread.vm.hooks.called(thread);
  }

  private Object value(int operand) {
    return thread.frame.value(operand);
  }

  private Object constant(int index) {
    return thread.frame.closure.prototype.constants[index];
  }

  private Object name(int siteIndex) {
    return ((Site) constant(siteIndex)).key;
  }
}
