package dev.scurry.vm.classfile;

/** A local variable of a generated method. Its type is int, long, float or some class. */
public final class Local {
  public final Class<?> type;
  final int slot;

  Local(Class<?> type, int slot) {
    this.type = type;
    this.slot = slot;
  }

  /** The JVM's loads and stores come in the order int, long, float, double, reference. */
  int opcodeOffset() {
    return type == int.class ? 0 : type == long.class ? 1 : type == float.class ? 2 : 4;
  }
}
