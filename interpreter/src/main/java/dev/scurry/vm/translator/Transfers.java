package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.field;
import static dev.scurry.vm.classfile.Reflection.jdkMethod;
import static dev.scurry.vm.classfile.Reflection.method;

import dev.scurry.runtime.Bits;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Registers;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Plain;
import dev.scurry.vm.translator.Storage.Boxed;
import dev.scurry.vm.translator.Storage.Constant;
import dev.scurry.vm.translator.Storage.InStack;
import dev.scurry.vm.translator.Storage.Tagged;
import dev.scurry.vm.translator.Storage.Unboxed;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Moves a {@link Storage} to the JVM's stack or to the thread's. None of this can miss. */
final class Transfers {
  private static final Field STACK = field(Frame.class, "stack");
  private static final Field BASE = field(Frame.class, "base");
  private static final Field BITS = field(Registers.class, "bits");
  private static final Field REFERENCES = field(Registers.class, "references");
  private static final Method BOX_LONG = jdkMethod(Long.class, "valueOf", long.class);
  private static final Method BOX_FLOAT = jdkMethod(Float.class, "valueOf", float.class);

  private final Emitter emitter;
  private final Assembler code;
  private final Local stack;
  private final Local base;

  /** Emits the code that finds the frame's registers. */
  Transfers(Emitter emitter) {
    this.emitter = emitter;
    code = emitter.code;
    stack = code.newLocal(Registers.class);
    base = code.newLocal(int.class);
    code.load(emitter.frame).get(STACK).store(stack).load(emitter.frame).get(BASE).store(base);
  }

  /** Pushes a value that is known to be of that type, or for a float to be any number. */
  Assembler push(Storage value, Class<?> type) {
    if (!type.isPrimitive()) {
      return pushBoxed(value, type);
    }
    if (value instanceof Constant constant) {
      Number number = (Number) constant.value();
      return type == long.class
          ? code.pushLong(number.longValue())
          : code.pushFloat(number.floatValue());
    }
    Local local = ((Unboxed) value).local();
    return local.type == type ? code.load(local) : code.load(local).then(Plain.LONG_TO_FLOAT);
  }

  Assembler pushBits(Storage value) {
    if (value instanceof InStack slot) {
      return code.load(stack)
          .get(BITS)
          .load(base)
          .add(slot.register())
          .then(Plain.LOAD_LONG_ELEMENT);
    }
    if (value instanceof Tagged tagged) {
      return code.load(tagged.bits());
    }
    if (value instanceof Unboxed number) {
      code.load(number.local());
      return number.local().type == long.class ? code : code.call(method(Bits.class, "ofFloat"));
    }
    if (value instanceof Boxed object) {
      return object.mayBeNumber()
          ? code.load(object.local()).call(method(Bits.class, "of"))
          : code.pushLong(Bits.REFERENCE);
    }
    return code.pushLong(Bits.of(((Constant) value).value()));
  }

  /** What goes beside the {@linkplain #pushBits bits}. */
  Assembler pushReference(Storage value) {
    if (value instanceof InStack slot) {
      code.load(stack).get(REFERENCES).load(base).add(slot.register());
      return code.then(Plain.LOAD_OBJECT_ELEMENT);
    }
    if (value instanceof Tagged tagged) {
      return code.load(tagged.reference());
    }
    return isNumber(value) ? code.then(Plain.PUSH_NULL) : pushBoxed(value, Object.class);
  }

  Assembler pushTagged(Storage value) {
    pushBits(value);
    return pushReference(value);
  }

  void write(Storage value, int register) {
    write(value, base, register);
  }

  /** Writes to the thread's stack, at the slot in a local plus an offset. */
  void write(Storage value, Local slot, int offset) {
    if (isNumber(value)) {
      code.load(stack).get(BITS).load(slot).add(offset);
      pushBits(value).then(Plain.STORE_LONG_ELEMENT);
      return;
    }
    code.load(stack).load(slot).add(offset);
    if (value instanceof Tagged || value instanceof InStack) {
      pushTagged(value).call(method(Registers.class, "put"));
    } else {
      boolean mayBeNumber = value instanceof Boxed object && object.mayBeNumber();
      pushReference(value).call(method(Registers.class, mayBeNumber ? "set" : "putReference"));
    }
  }

  private Assembler pushBoxed(Storage value, Class<?> type) {
    if (value instanceof Constant constant) {
      return code.pushObject(constant.value(), type);
    }
    if (value instanceof Boxed object) {
      return code.load(object.local());
    }
    emitter.savePosition();
    if (value instanceof Unboxed number) {
      return code.load(number.local())
          .call(number.local().type == long.class ? BOX_LONG : BOX_FLOAT);
    }
    return pushTagged(value).call(method(Bits.class, "value"));
  }

  private static boolean isNumber(Storage value) {
    return value instanceof Unboxed
        || (value instanceof Constant constant && Bits.isNumber(Bits.of(constant.value())));
  }
}
