package dev.scurry.vm.operations;

import dev.scurry.runtime.Member;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Type;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/** Carries out a class declaration, with the metamethods by which a base class takes part. */
public final class Classes {
  private Classes() {}

  public static SqClass create(SqThread thread, @Nullable Object base, Object attributes) {
    if (base != null && !(base instanceof SqClass)) {
      throw new ScriptError("trying to inherit from a " + Type.of(base));
    }
    SqClass created = new SqClass(thread.vm.dialect, (SqClass) base);
    created.origin = thread.frame.traceEntry();
    intercepted(thread, created, Metamethod.INHERITED, attributes);
    created.attributes = attributes;
    return created;
  }

  /** Adds a member as its declaration would: {@code _newmember}, if inherited, does it instead. */
  public static void declare(
      SqThread thread,
      SqClass type,
      Object key,
      Object value,
      Object attributes,
      boolean isStatic) {
    if (!intercepted(thread, type, Metamethod.NEW_MEMBER, key, value, attributes, isStatic)) {
      declareRaw(thread, type, key, value, attributes, isStatic);
    }
  }

  public static void declareRaw(
      SqThread thread,
      SqClass type,
      Object key,
      Object value,
      Object attributes,
      boolean isStatic) {
    Slots.create(thread, type, key, value, isStatic);
    Member member = attributes == Null.NULL ? null : type.member(key);
    if (member != null) {
      type.setAttributes(member, attributes);
    }
  }

  private static boolean intercepted(
      SqThread thread, SqClass type, Metamethod which, Object... arguments) {
    Object function = type.declaredMetamethod(which);
    return function != null && Metamethods.call(thread, function, type, which, arguments) != null;
  }
}
