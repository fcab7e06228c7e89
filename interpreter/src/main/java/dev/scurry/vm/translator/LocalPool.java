package dev.scurry.vm.translator;

import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Plain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Hands out JVM locals, and uses them again: HotSpot's compilers pay for each at every branch. */
final class LocalPool {
  private final Assembler code;
  private final List<Local> all = new ArrayList<>();
  private final Set<Local> taken = new HashSet<>();

  /** Those that may refer to an object. */
  private final Set<Local> filled = new LinkedHashSet<>();

  LocalPool(Assembler code) {
    this.code = code;
  }

  /** Pops the top of the JVM's stack into a free local. */
  Local pop(Class<?> type) {
    Local local = take(type);
    code.store(local);
    if (!type.isPrimitive()) {
      filled.add(local);
    }
    return local;
  }

  /** Frees all but the locals of these values. */
  void keepOnly(Iterable<Storage> values) {
    taken.clear();
    for (Storage value : values) {
      if (value instanceof Storage.Tagged tagged) {
        taken.add(tagged.bits());
        taken.add(tagged.reference());
      } else if (value instanceof Storage.Unboxed number) {
        taken.add(number.local());
      } else if (value instanceof Storage.Boxed object) {
        taken.add(object.local());
      }
    }
  }

  /**
   * Lets go of all objects, before code that may collect garbage. Until HotSpot has compiled a
   * method, even its dead locals keep them alive.
   */
  void clear() {
    for (Local local : filled) {
      code.then(Plain.PUSH_NULL).store(local);
    }
    filled.clear();
  }

  /** For the target of a jump forward. A jump back follows a {@link #clear}. */
  void assumeFilled() {
    for (Local local : all) {
      if (!local.type.isPrimitive()) {
        filled.add(local);
      }
    }
  }

  private Local take(Class<?> type) {
    for (Local local : all) {
      if (local.type == type && taken.add(local)) {
        return local;
      }
    }
    Local local = code.newLocal(type);
    all.add(local);
    taken.add(local);
    return local;
  }
}
