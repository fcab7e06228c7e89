package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.jdkMethod;
import static dev.scurry.vm.classfile.Reflection.method;
import static dev.scurry.vm.fast.Operand.A;
import static dev.scurry.vm.fast.Operand.B;

import dev.scurry.compiler.Op;
import dev.scurry.vm.classfile.Label;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.fast.FastCalls;
import dev.scurry.vm.fast.FastIteration;
import dev.scurry.vm.fast.FastTests;
import dev.scurry.vm.fast.Unboxed;
import java.lang.reflect.Method;

/** Emits jumps. The frame is up to date at each, so a label needs nothing from a JVM local. */
final class JumpPaths extends PathEmitter {
  private static final Method UNBOX_BOOLEAN = jdkMethod(Boolean.class, "booleanValue");

  JumpPaths(PathEmitter other) {
    super(other);
  }

  boolean jump() {
    registers.writeAfter();
    code.jump(Test.ALWAYS, target());
    return true;
  }

  boolean loop() {
    // Not writeAfter, for which the loop's own variables are dead already.
    registers.writeBefore();
    code.load(emitter.frame).call(method(FastCalls.class, "mayRepeat"));
    code.jump(Test.FALSE, emitter.miss());
    locals.clear();
    return jump();
  }

  boolean test(boolean when, String name, Object... operands) {
    Invoker.Call test = invoker.prepare(FastTests.class, name, operands);
    if (test == null) {
      return false;
    }
    registers.writeAfter();
    test.emit().jump(when ? Test.TRUE : Test.FALSE, target());
    return true;
  }

  boolean order(boolean when, String name) {
    if (!NumberPaths.areMixed(emitter.seen(A), emitter.seen(B))) {
      return test(when, name, A, B);
    }
    transfers.pushBits(registers.get(A.in(emitter.instruction())));
    var left = locals.pop(long.class);
    transfers.pushBits(registers.get(B.in(emitter.instruction())));
    var right = locals.pop(long.class);
    code.load(left).load(right).call(method(Unboxed.class, "areNumbers"));
    code.jump(Test.FALSE, emitter.miss());
    registers.writeAfter();
    code.load(left).load(right).call(method(Unboxed.class, name));
    code.jump(when ? Test.TRUE : Test.FALSE, target());
    return true;
  }

  boolean next() {
    int key = Op.b(emitter.instruction());
    registers.writeBefore();
    Invoker.Call step = invoker.prepare(FastIteration.class, "step", A, key);
    if (step == null) {
      return false;
    }
    step.emit();
    if (step.method.getReturnType() == Boolean.class) {
      code.load(guards.popObject(Boolean.class).local()).call(UNBOX_BOOLEAN);
    }
    code.jump(Test.FALSE, target());
    registers.forgetAll();
    return true;
  }

  private Label target() {
    return emitter.label(Op.c(emitter.instruction()));
  }
}
