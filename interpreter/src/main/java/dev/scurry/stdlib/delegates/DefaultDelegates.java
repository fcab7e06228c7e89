package dev.scurry.stdlib.delegates;

import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Installer;

/** Gives each type its built-in methods. */
public final class DefaultDelegates {
  private DefaultDelegates() {}

  public static void install(Installer installer) {
    add(installer, "table.", Type.TABLE, TableMethod.values());
    add(installer, "array.", Type.ARRAY, ArrayMethod.values());
    add(installer, "string.", Type.STRING, StringMethod.values());
    add(installer, "number.", Type.INTEGER, NumberMethod.values());
    add(installer, "function.", Type.CLOSURE, FunctionMethod.values());
    add(installer, "thread.", Type.THREAD, ThreadMethod.values());
    add(installer, "class.", Type.CLASS, ClassMethod.values());
    add(installer, "instance.", Type.INSTANCE, InstanceMethod.values());
    add(installer, "generator.", Type.GENERATOR, ValueMethod.GENERATOR_STATUS);
    add(installer, "weakref.", Type.WEAKREF, ValueMethod.WEAKREF_TARGET);
  }

  private static void add(Installer installer, String owner, Type type, Builtin... methods) {
    Table delegate = installer.vm.defaultDelegate(type);
    installer.addMethods(owner, delegate, methods);
    installer.addMethods(owner, delegate, ValueMethod.WEAKREF, ValueMethod.TO_STRING);
  }
}
