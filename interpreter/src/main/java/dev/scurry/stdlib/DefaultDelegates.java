package dev.scurry.stdlib;

import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.vm.Vm;

/** Gives each type its built-in methods. */
final class DefaultDelegates {
  private DefaultDelegates() {}

  static void install(Vm vm) {
    add(vm, Type.TABLE, TableMethod.values());
    add(vm, Type.ARRAY, ArrayMethod.values());
    add(vm, Type.STRING, StringMethod.values());
    add(vm, Type.INTEGER, NumberMethod.values());
    add(vm, Type.CLOSURE, FunctionMethod.values());
    add(vm, Type.THREAD, ThreadMethod.values());
    add(vm, Type.CLASS, ClassMethod.values());
    add(vm, Type.INSTANCE, InstanceMethod.values());
    add(vm, Type.GENERATOR, ValueMethod.GENERATOR_STATUS);
    add(vm, Type.WEAKREF, ValueMethod.WEAKREF_TARGET);
  }

  private static void add(Vm vm, Type type, Builtin... methods) {
    Table delegate = vm.defaultDelegate(type);
    Builtin.addAll(vm, delegate, methods);
    Builtin.addAll(vm, delegate, ValueMethod.WEAKREF, ValueMethod.TO_STRING);
  }
}
