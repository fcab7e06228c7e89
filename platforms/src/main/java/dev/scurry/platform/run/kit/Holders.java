package dev.scurry.platform.run.kit;

import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.debug.Activation;

/**
 * The kit's {@code isHeld(object)}. Scurry counts no references, so where a game acts when the last
 * one goes, this looks for one in the likely places.
 */
final class Holders {
  private Holders() {}

  /** In a local of a running function, a field of an instance in such a local, or a global. */
  static boolean isHeld(Object object, SqThread thread) {
    for (Activation call = Activation.topOf(thread); call != null; call = call.caller()) {
      for (Local local : call.locals()) {
        Object value = call.get(local.register());
        if (value == object || (value instanceof Instance owner && isFieldOf(owner, object))) {
          return true;
        }
      }
    }
    Table root = thread.root;
    for (int at = root.nextPosition(0); at != Table.ABSENT; at = root.nextPosition(at + 1)) {
      if (root.valueAt(at) == object) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFieldOf(Instance owner, Object object) {
    SqClass type = owner.owner;
    for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
      if (owner.value(type.memberAt(at)) == object) {
        return true;
      }
    }
    return false;
  }
}
