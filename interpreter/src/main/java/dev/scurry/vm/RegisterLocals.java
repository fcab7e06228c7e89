package dev.scurry.vm;

import static dev.scurry.vm.classfile.Members.field;
import static dev.scurry.vm.classfile.Members.method;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Bits;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Assembler.Label;
import dev.scurry.vm.classfile.Assembler.Local;
import dev.scurry.vm.classfile.Assembler.Test;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Mirrors the registers that a region uses in JVM locals. Reads come from the locals, so the JVM
 * keeps values in processor registers and drops repeated type checks; a write also goes to the
 * thread's stack, so that other code sees an exact frame. Only a {@link Temporaries short-lived}
 * value skips that, and is written if a fast path misses during its life.
 */
final class RegisterLocals {
  private static final Field STACK = field(SqThread.class, "stack");
  private static final Field BASE = field(Frame.class, "base");
  private static final Method BITS_AT = method(Registers.class, "bitsAt");
  private static final Method REFERENCE_AT = method(Registers.class, "referenceAt");
  private static final Method PUT = method(Registers.class, "put");
  private static final Method PUT_BITS = method(Registers.class, "putBits");
  private static final Method IS_NUMBER = method(Bits.class, "isNumber");
  private static final Method BITS_OF = method(Bits.class, "of");

  private record Mirror(Local bits, Local reference) {}

  private final Assembler code;
  private final Prototype prototype;
  private final Local stack;
  private final Local base;
  private final Map<Integer, Mirror> mirrors = new HashMap<>();
  private final Region region;
  private final Local number;
  private final Set<Integer> unwritten = new HashSet<>();
  private int pc;

  /** Emits the code that fills the locals. */
  RegisterLocals(Assembler code, Local thread, Local frame, Prototype prototype, Region region) {
    this.code = code;
    this.prototype = prototype;
    stack = code.load(thread).get(STACK).declare(Registers.class);
    base = code.load(frame).get(BASE).declare(int.class);
    this.region = region;
    number = code.pushLong(0).declare(long.class);
    for (int at = region.start(); at < region.end(); at++) {
      long instruction = prototype.code[at];
      // An operand that only looks like a register costs a load, which the JVM drops.
      mirror(Op.a(instruction));
      mirror(Op.b(instruction));
      mirror(Op.c(instruction));
      for (int i = 0; i < extraResultCount(instruction); i++) {
        mirror(firstExtraResult(instruction) + i);
      }
    }
  }

  /** Moves on to an instruction; returns the registers that the stack lacks as it starts. */
  List<Integer> advanceTo(int next) {
    pc = next;
    for (Integer register : List.copyOf(unwritten)) {
      if (Temporaries.isDeadAfter(prototype, pc - 1, register)) {
        unwritten.remove(register);
      }
    }
    return List.copyOf(unwritten);
  }

  void write(List<Integer> registers) {
    for (int register : registers) {
      Mirror mirror = mirrorOf(register);
      locate(register).load(mirror.bits).load(mirror.reference).call(PUT);
    }
  }

  /** Pushes the stack and the index of a register in it. */
  Assembler locate(int register) {
    code.load(stack);
    return slot(register);
  }

  Assembler slot(int register) {
    return code.load(base).add(register);
  }

  Assembler bits(int operand) {
    return operand < 0
        ? code.pushLong(prototype.constantBits[~operand])
        : code.load(mirrorOf(operand).bits);
  }

  Assembler reference(int operand) {
    if (operand >= 0) {
      return code.load(mirrorOf(operand).reference);
    }
    return Bits.isNumber(prototype.constantBits[~operand])
        ? code.pushNull()
        : code.pushObject(prototype.constants[~operand]);
  }

  /** Pushes an operand's bits and then its reference. */
  Assembler value(int operand) {
    bits(operand);
    return reference(operand);
  }

  /** Pops bits and a reference into a register. */
  void storeValue(int register) {
    Mirror mirror = mirrorOf(register);
    code.store(mirror.reference).store(mirror.bits);
    if (!defers(register)) {
      write(List.of(register));
    }
  }

  /** Unboxes the object in a local into a register. */
  void storeObject(int register, Local object) {
    code.load(object).call(BITS_OF).load(object);
    storeValue(register);
  }

  /** Pops the result of an {@link Unboxed} operation into a register, or jumps if it failed. */
  void storeNumber(int register, Label failed) {
    Mirror mirror = mirrorOf(register);
    code.store(number).load(number).call(IS_NUMBER).jump(Test.FALSE, failed);
    code.load(number).store(mirror.bits).pushNull().store(mirror.reference);
    if (!defers(register)) {
      locate(register).load(number).call(PUT_BITS);
    }
  }

  private boolean defers(int register) {
    unwritten.remove(register);
    return Temporaries.isShortLived(prototype, pc, register, region.end())
        && unwritten.add(register);
  }

  /** Reads back the registers that other code may have written while it ran the instruction. */
  void refresh(long instruction) {
    refresh(Op.a(instruction));
    for (int i = 0; i < extraResultCount(instruction); i++) {
      refresh(firstExtraResult(instruction) + i);
    }
  }

  /** Lets go of the dead registers from {@code first} on, as a callee may collect garbage. */
  void forgetFrom(int first) {
    for (var mirror : mirrors.entrySet()) {
      if (mirror.getKey() >= first) {
        code.pushNull().store(mirror.getValue().reference);
      }
    }
  }

  private void refresh(int register) {
    Mirror mirror = mirrors.get(register);
    if (mirror != null) {
      locate(register).call(BITS_AT).store(mirror.bits);
      locate(register).call(REFERENCE_AT).store(mirror.reference);
    }
  }

  private static int extraResultCount(long instruction) {
    return switch (Op.operation(instruction)) {
      case Op.GET_METHOD, Op.GET_INDEXED_METHOD -> 1;
      case Op.NEXT -> 3;
      default -> 0;
    };
  }

  private static int firstExtraResult(long instruction) {
    return Op.operation(instruction) == Op.NEXT ? Op.b(instruction) : Op.a(instruction) + 1;
  }

  private void mirror(int register) {
    if (register >= 0 && register < prototype.registerCount && !mirrors.containsKey(register)) {
      Local bits = locate(register).call(BITS_AT).declare(long.class);
      Local reference = locate(register).call(REFERENCE_AT).declare(Object.class);
      mirrors.put(register, new Mirror(bits, reference));
    }
  }

  private Mirror mirrorOf(int register) {
    return Objects.requireNonNull(mirrors.get(register));
  }
}
