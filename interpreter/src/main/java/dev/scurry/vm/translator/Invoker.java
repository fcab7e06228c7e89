package dev.scurry.vm.translator;

import static dev.scurry.vm.translator.PathChoice.FLOAT;
import static dev.scurry.vm.translator.PathChoice.INTEGER;

import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Plain;
import dev.scurry.vm.fast.Operand;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Emits calls of fast paths, which are plain static methods whose signatures say what they take.
 * One that gives null, or a long that is no integer's bits, has done nothing and makes a miss.
 */
final class Invoker {
  /** A fast path whose operands have passed their guards. Each is a value or a literal. */
  final class Call {
    final Method method;
    private final Object[] arguments;

    private Call(Method method, Object[] arguments) {
      this.method = method;
      this.arguments = arguments;
    }

    /** Leaves the result on the JVM's stack. */
    Assembler emit() {
      pushArguments();
      return code.call(method);
    }

    void pushArguments() {
      Class<?>[] parameters = method.getParameterTypes();
      int first = parameters.length - arguments.length;
      for (int i = 0; i < parameters.length; i++) {
        if (i < first) {
          pushContext(parameters[i]);
        } else {
          pushArgument(arguments[i - first], parameters[i]);
        }
      }
    }

    /** Emits the call of one that gives a script's value. */
    Storage result() {
      Class<?> type = method.getReturnType();
      if (!type.isPrimitive()) {
        emitter.savePosition();
        emit();
        return guards.popObject(type);
      }
      emit();
      return type == long.class ? integer() : new Storage.Unboxed(locals.pop(float.class));
    }
  }

  private final Emitter emitter;
  private final Assembler code;
  private final Transfers transfers;
  private final Guards guards;
  private final LocalPool locals;
  private final RegisterCache registers;

  Invoker(
      Emitter emitter,
      Transfers transfers,
      Guards guards,
      LocalPool locals,
      RegisterCache registers) {
    this.emitter = emitter;
    this.transfers = transfers;
    this.guards = guards;
    this.locals = locals;
    this.registers = registers;
    code = emitter.code;
  }

  /** Null, with nothing emitted, if no fast path of that name takes what was seen. */
  @Nullable Call prepare(Class<?> owner, String name, Object... inputs) {
    Method method = PathChoice.choose(emitter, emitter.pc, owner, name, inputs);
    return method == null ? null : prepare(method, inputs);
  }

  /** Emits the guards of the inputs that are operands. */
  Call prepare(Method method, Object... inputs) {
    Class<?>[] parameters = method.getParameterTypes();
    int first = parameters.length - inputs.length;
    Object[] arguments = new Object[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      arguments[i] =
          inputs[i] instanceof Operand operand ? guard(operand, parameters[first + i]) : inputs[i];
    }
    return new Call(method, arguments);
  }

  private Storage guard(Operand operand, Class<?> parameter) {
    int place = operand.in(emitter.instruction());
    int seen = emitter.seen(operand);
    Storage value = registers.get(place);
    if (parameter == Object.class
        && (value instanceof Storage.Boxed || value instanceof Storage.Unboxed)) {
      return value;
    }
    if (!parameter.isPrimitive() && parameter != Object.class) {
      value = guards.instance(value, parameter);
    } else if (seen == INTEGER) {
      value = guards.integer(value);
    } else if (seen == FLOAT) {
      value = guards.real(value);
    } else if ((seen & (INTEGER | FLOAT)) == 0) {
      value = guards.reference(value);
    }
    return registers.refine(place, value);
  }

  private Storage integer() {
    Storage.Unboxed integer = guards.popInteger();
    if (emitter.vm.numbers.areInt32) {
      Local local = integer.local();
      code.load(local).then(Plain.LONG_TO_INT).then(Plain.INT_TO_LONG).store(local);
    }
    return integer;
  }

  private void pushContext(Class<?> type) {
    if (type == SqThread.class || type == Frame.class) {
      code.load(type == Frame.class ? emitter.frame : emitter.thread);
    } else {
      code.pushObject(type == Vm.class ? emitter.vm : emitter.vm.numbers, type);
    }
  }

  private void pushArgument(Object argument, Class<?> type) {
    if (argument instanceof Storage value) {
      transfers.push(value, type);
    } else if (argument instanceof Integer number) {
      code.push(number);
    } else if (argument instanceof Boolean flag) {
      code.push(flag ? 1 : 0);
    } else {
      code.pushObject(argument, type);
    }
  }
}
