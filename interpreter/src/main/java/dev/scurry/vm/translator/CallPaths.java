package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.field;
import static dev.scurry.vm.classfile.Reflection.method;
import static dev.scurry.vm.fast.Operand.A;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Translation;
import dev.scurry.runtime.Type;
import dev.scurry.vm.Frame;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.classfile.Label;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Plain;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.fast.FastBuiltIns;
import dev.scurry.vm.fast.FastCalls;
import dev.scurry.vm.fast.Operand;
import dev.scurry.vm.fast.Routine;
import dev.scurry.vm.fast.StandardBody;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Emits calls and returns. */
final class CallPaths extends PathEmitter {
  private static final Field TOP_FRAME = field(SqThread.class, "frame");
  private static final Field RESULT = field(Frame.class, "result");

  CallPaths(PathEmitter other) {
    super(other);
  }

  /** The one of {@link FastBuiltIns} that can stand in for the call at {@code pc}, if any. */
  static @Nullable Method fastBuiltIn(Emitter emitter, int pc) {
    long instruction = emitter.function.code[pc];
    if (!(emitter.feedback.onlyCallee(pc) instanceof StandardBody body)
        || Op.b(instruction) >= Operand.values().length) {
      return null;
    }
    int[] types = new int[Op.b(instruction)];
    for (int i = 0; i < types.length; i++) {
      types[i] = emitter.feedback.types(pc, i + 1);
    }
    ParameterCheck check = body.check();
    return check.accepts(types)
        ? PathChoice.choose(
            emitter, pc, FastBuiltIns.class, body.standardName(), arguments(instruction))
        : null;
  }

  boolean builtIn() {
    Method method = fastBuiltIn(emitter, emitter.pc);
    if (method == null) {
      return false;
    }
    Object body = Objects.requireNonNull(emitter.feedback.onlyCallee(emitter.pc));
    invoker.prepare(method(FastCalls.class, "isQuietCallOf"), A, body).emit();
    code.jump(Test.FALSE, emitter.miss());
    if (method.getReturnType() == Object.class) {
      registers.noteEffect();
    }
    return assign(invoker.prepare(method, arguments(emitter.instruction())).result());
  }

  boolean call() {
    start("start");
    Label back = new Label();
    code.load(emitter.self).load(emitter.thread).load(emitter.frame).push(emitter.pc + 1);
    code.call(method(Routine.class, "isBack")).jump(Test.TRUE, back);
    code.load(emitter.self).load(emitter.thread).load(emitter.frame).load(emitter.budget);
    code.call(method(Routine.class, "settle"));
    code.push(emitter.pc + 1).jump(Test.UNEQUAL_INTS, emitter.exit).place(back);
    return true;
  }

  boolean tailCall() {
    if (emitter.seen(A) == Type.NATIVE_FUNCTION.bit()) {
      return call();
    }
    if (emitter.seen(A) != Type.CLOSURE.bit()) {
      return false;
    }
    start("startInPlace");
    code.then(Plain.RETURN).place(new Label());
    return true;
  }

  boolean leave() {
    if (emitter.function.signature.isGenerator()) {
      return false;
    }
    guardLeaving();
    return deliver();
  }

  boolean yieldValue() {
    guardLeaving();
    registers.writeBefore();
    emitter.savePosition();
    invoker
        .prepare(method(FastCalls.class, "suspendGenerator"), Op.a(emitter.instruction()))
        .emit();
    return deliver();
  }

  private static Object[] arguments(long instruction) {
    return Arrays.copyOfRange(Operand.values(), 1, 1 + Op.b(instruction), Object[].class);
  }

  /** Each call gets its own JVM call site, so HotSpot learns, and can inline, what it calls. */
  private void start(String name) {
    int callee = Op.a(emitter.instruction());
    Invoker.Call start =
        Objects.requireNonNull(
            invoker.prepare(FastCalls.class, name, A, callee, Op.b(emitter.instruction())));
    registers.forget(callee); // It is passed as an argument, and its register awaits the result.
    registers.writeBefore();
    registers.forgetAll();
    emitter.savePosition();
    start.pushArguments();
    locals.clear();
    code.call(start.method);
    if (start.method.getReturnType() == Translation.class) {
      Label called = new Label();
      Local routine = locals.pop(Translation.class);
      code.load(routine).jump(Test.NULL, called).load(emitter.budget).jump(Test.ZERO, called);
      code.load(routine)
          .cast(Routine.class)
          .load(emitter.thread)
          .load(emitter.thread)
          .get(TOP_FRAME);
      code.load(emitter.budget).add(-1).call(method(Routine.class, "run")).place(called);
    }
  }

  private void guardLeaving() {
    invoker.prepare(method(FastCalls.class, "mayLeave")).emit().jump(Test.FALSE, emitter.miss());
  }

  private boolean deliver() {
    code.load(emitter.frame).get(RESULT);
    transfers.write(registers.get(Op.c(emitter.instruction())), locals.pop(int.class), 0);
    invoker.prepare(method(FastCalls.class, "leave")).emit().then(Plain.RETURN);
    return true;
  }
}
