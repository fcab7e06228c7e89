package dev.scurry.vm.translator;

import static dev.scurry.vm.fast.Operand.A;
import static dev.scurry.vm.fast.Operand.B;
import static dev.scurry.vm.fast.Operand.C;

import dev.scurry.compiler.Op;
import dev.scurry.vm.fast.FastArithmetic;
import dev.scurry.vm.fast.FastObjects;
import dev.scurry.vm.fast.FastSlots;
import dev.scurry.vm.fast.FastTests;

/** Says which fast path each instruction has. */
final class FastPaths extends PathEmitter {
  private final NumberPaths numbers;
  private final JumpPaths jumps;
  private final SlotPaths slots;
  private final CallPaths calls;

  FastPaths(Emitter emitter) {
    super(emitter);
    numbers = new NumberPaths(this);
    jumps = new JumpPaths(this);
    slots = new SlotPaths(this);
    calls = new CallPaths(this);
  }

  boolean emit() {
    long instruction = emitter.instruction();
    int b = Op.b(instruction);
    int c = Op.c(instruction);
    // An armed instruction matches no case.
    int opcode = Op.opcode(instruction);
    return switch (opcode) {
      case Op.MOVE -> assign(registers.get(c));
      case Op.NEW_CELL -> slots.newCell(c);
      case Op.GET_CELL -> slots.read(slots.cellIn(b));
      case Op.GET_CAPTURED -> slots.read(slots.captured(b));
      case Op.SET_CELL -> slots.write(slots.cellIn(b), c);
      case Op.SET_CAPTURED -> slots.write(slots.captured(b), c);
      case Op.ROOT -> compute(FastObjects.class, "root");
      case Op.BASE -> compute(FastObjects.class, "base");
      case Op.ADD -> numbers.add();
      case Op.SUBTRACT -> numbers.arithmetic("subtract");
      case Op.MULTIPLY -> numbers.arithmetic("multiply");
      case Op.DIVIDE -> numbers.arithmetic("divide");
      case Op.MODULO -> compute(FastArithmetic.class, "modulo", B, C);
      case Op.AND -> compute(FastArithmetic.class, "and", B, C);
      case Op.OR -> compute(FastArithmetic.class, "or", B, C);
      case Op.XOR -> compute(FastArithmetic.class, "xor", B, C);
      case Op.SHIFT_LEFT -> numbers.shift("shiftLeft");
      case Op.SHIFT_RIGHT -> numbers.shift("shiftRight");
      case Op.SHIFT_RIGHT_UNSIGNED -> numbers.shift("shiftRightUnsigned");
      case Op.NEGATE -> compute(FastArithmetic.class, "negate", B);
      case Op.COMPLEMENT -> compute(FastArithmetic.class, "complement", B);
      case Op.COMPARE -> numbers.compare();
      case Op.IN -> compute(FastSlots.class, "contains", B, C);
      case Op.INSTANCE_OF -> compute(FastTests.class, "isInstance", B, C);
      case Op.TYPEOF -> compute(FastTests.class, "typeOf", B);
      case Op.JUMP -> jumps.jump();
      case Op.LOOP -> jumps.loop();
      case Op.JUMP_IF, Op.JUMP_UNLESS -> jumps.test(opcode == Op.JUMP_IF, "isTrue", A);
      case Op.JUMP_IF_EQUAL, Op.JUMP_IF_NOT_EQUAL ->
          jumps.test(opcode == Op.JUMP_IF_EQUAL, "areEqual", A, B);
      case Op.JUMP_IF_LESS, Op.JUMP_IF_NOT_LESS -> jumps.order(opcode == Op.JUMP_IF_LESS, "isLess");
      case Op.JUMP_IF_GREATER, Op.JUMP_IF_NOT_GREATER ->
          jumps.order(opcode == Op.JUMP_IF_GREATER, "isGreater");
      case Op.NEXT -> jumps.next();
      case Op.GET_FIELD -> assign(slots.field());
      case Op.GET_METHOD -> slots.method();
      case Op.SET_FIELD -> slots.setField();
      case Op.GET_INDEX -> compute(FastSlots.class, "get", B, C);
      case Op.GET_INDEXED_METHOD -> slots.indexedMethod();
      case Op.SET_INDEX -> perform(FastSlots.class, "set", B, C, A);
      case Op.NEW_SLOT -> perform(FastSlots.class, "create", B, C, A);
      case Op.NEW_TABLE -> create("newTable", emitter.function.constants[c]);
      case Op.INIT_SLOT -> perform(FastObjects.class, "initSlot", B, c, A);
      case Op.NEW_ARRAY -> create("newArray", c);
      case Op.APPEND -> perform(FastObjects.class, "append", B, C);
      case Op.CLOSURE -> {
        registers.writeBefore(); // It finds its cells and default arguments in the stack.
        yield create("newClosure", emitter.function.constants[c], b);
      }
      case Op.CALL -> calls.builtIn() || calls.call();
      case Op.TAIL_CALL -> calls.builtIn() || calls.tailCall();
      case Op.RETURN -> calls.leave();
      case Op.YIELD -> calls.yieldValue();
      default -> false;
    };
  }

  /** Making an object is an effect, as a recorded run numbers each. */
  private boolean create(String name, Object... inputs) {
    registers.noteEffect();
    return compute(FastObjects.class, name, inputs);
  }
}
