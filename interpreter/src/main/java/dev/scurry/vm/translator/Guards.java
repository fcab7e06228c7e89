package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.jdkMethod;

import dev.scurry.runtime.Bits;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Plain;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.translator.Storage.Boxed;
import dev.scurry.vm.translator.Storage.Constant;
import dev.scurry.vm.translator.Storage.InStack;
import dev.scurry.vm.translator.Storage.Tagged;
import dev.scurry.vm.translator.Storage.Unboxed;
import java.lang.reflect.Method;

/** Emits the tests that a value has the type that was seen. Each misses if it hasn't. */
final class Guards {
  private static final Method UNBOX_LONG = jdkMethod(Long.class, "longValue");
  private static final Method UNBOX_FLOAT = jdkMethod(Float.class, "floatValue");
  private static final Method FLOAT_OF_BITS = jdkMethod(Float.class, "intBitsToFloat", int.class);

  private final Emitter emitter;
  private final Assembler code;
  private final Transfers transfers;
  private final LocalPool locals;

  Guards(Emitter emitter, Transfers transfers, LocalPool locals) {
    this.emitter = emitter;
    this.transfers = transfers;
    this.locals = locals;
    code = emitter.code;
  }

  Storage integer(Storage value) {
    if (is(value, long.class, Long.class)) {
      return value;
    }
    if (value instanceof Boxed) {
      transfers.push(instance(value, Long.class), Long.class).call(UNBOX_LONG);
    } else {
      transfers.pushBits(value);
    }
    return popInteger();
  }

  /** Pops a long, which must be the bits of an integer. */
  Unboxed popInteger() {
    Local bits = locals.pop(long.class);
    code.load(bits).pushLong(Bits.REFERENCE).then(Plain.COMPARE_LONGS);
    code.jump(Test.NOT_POSITIVE, emitter.miss());
    return new Unboxed(bits);
  }

  Storage real(Storage value) {
    if (is(value, float.class, Float.class)) {
      return value;
    }
    if (value instanceof Boxed) {
      transfers.push(instance(value, Float.class), Float.class).call(UNBOX_FLOAT);
    } else {
      transfers.pushBits(value);
      Local bits = locals.pop(long.class);
      code.pushLong(Bits.REFERENCE).load(bits).then(Plain.COMPARE_LONGS);
      code.jump(Test.NOT_POSITIVE, emitter.miss());
      code.load(bits).then(Plain.LONG_TO_INT).call(FLOAT_OF_BITS);
    }
    return new Unboxed(locals.pop(float.class));
  }

  /** Anything but an unboxed number, unless the value is at hand as an object already. */
  Storage reference(Storage value) {
    if (!(value instanceof Tagged || value instanceof InStack)) {
      return value;
    }
    transfers.pushBits(value).pushLong(Bits.REFERENCE).then(Plain.COMPARE_LONGS);
    code.jump(Test.NOT_ZERO, emitter.miss());
    transfers.pushReference(value);
    return new Boxed(locals.pop(Object.class), false);
  }

  Storage instance(Storage value, Class<?> type) {
    if ((value instanceof Boxed known && known.local().type == type)
        || (value instanceof Constant constant && type.isInstance(constant.value()))) {
      return value;
    }
    Storage object = reference(value);
    transfers.push(object, Object.class).isInstance(type).jump(Test.FALSE, emitter.miss());
    transfers.push(object, Object.class).cast(type);
    return new Boxed(locals.pop(type), Number.class.isAssignableFrom(type));
  }

  /** Pops an object, which must not be null. */
  Boxed popObject(Class<?> type) {
    Local object = locals.pop(type);
    code.load(object).jump(Test.NULL, emitter.miss());
    return new Boxed(object, type == Object.class || Number.class.isAssignableFrom(type));
  }

  private static boolean is(Storage value, Class<?> primitive, Class<?> box) {
    return (value instanceof Unboxed number && number.local().type == primitive)
        || (value instanceof Constant constant
            && box.isInstance(constant.value())
            && Bits.isNumber(Bits.of(constant.value())));
  }
}
