package dev.scurry.vm.translator;

import dev.scurry.vm.classfile.Local;

/** Where translated code can find a script's value. */
sealed interface Storage {
  record Constant(Object value) implements Storage {}

  /** Only in the thread's stack. It can't be kept, as that slot may be written again. */
  record InStack(int register) implements Storage {}

  /** Of any type, in the two parts that the stack holds. */
  record Tagged(Local bits, Local reference) implements Storage {}

  /** A long, which is valid as {@code Bits} too, or a float. */
  record Unboxed(Local local) implements Storage {}

  /** An object of the local's type. */
  record Boxed(Local local, boolean mayBeNumber) implements Storage {}
}
