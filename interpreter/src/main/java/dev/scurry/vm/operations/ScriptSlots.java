package dev.scurry.vm.operations;

import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.Errors;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/**
 * Slot access as the top frame's code does it, on the object in one of its registers: what {@code
 * this} lacks is sought in the root table.
 */
public final class ScriptSlots {
  private ScriptSlots() {}

  public static Table root(SqThread thread, Frame frame) {
    Table own = frame.closure.root;
    return own != null ? own : thread.root;
  }

  public static Object get(SqThread thread, int register, Object key) {
    Object value = find(thread, register, key);
    return value != null ? value : absent(thread, register, key);
  }

  private static Object absent(SqThread thread, int register, Object key) {
    AbsentSlots last = thread.vm.absentSlots;
    Object value =
        last == null ? null : last.get(objectIn(thread, register), key, isThis(thread, register));
    if (value == null && !thread.vm.wildcards.isOne(key)) {
      throw Errors.missingIndex(key);
    }
    // What an unknown key leads to is unknown too.
    return value != null ? value : key;
  }

  /** Puts a method, and then the {@code this} for calling it, in the slots from {@code slot} on. */
  public static void getMethod(SqThread thread, int register, Object key, int slot) {
    Object self = objectIn(thread, register);
    Object method = find(thread, register, key);
    if (self instanceof SqClass && thread.vm.has(Behaviour.CLASS_CALL_KEEPS_THIS)) {
      if (method == null) {
        method = thread.vm.defaultDelegate(Type.CLASS).get(key);
      } else {
        self = objectIn(thread, 0);
      }
    }
    thread.stack.set(slot, method != null ? method : absent(thread, register, key));
    thread.stack.set(slot + 1, self);
  }

  public static void set(SqThread thread, int register, Object key, Object value) {
    Object self = objectIn(thread, register);
    boolean isOutOfRange =
        self instanceof SqArray
            && key instanceof Number
            && Slots.findOwn(thread.vm, self, key) == null;
    if (!isOutOfRange
        && (Slots.trySet(thread, self, key, value)
            || (isThis(thread, register) && thread.root.set(key, value)))) {
      return;
    }
    AbsentSlots last = thread.vm.absentSlots;
    boolean isTaken = last != null && last.set(self, key, value, isThis(thread, register));
    if (!isTaken && !thread.vm.wildcards.isOne(key)) {
      throw Errors.missingIndex(key);
    }
  }

  private static @Nullable Object find(SqThread thread, int register, Object key) {
    Object value = Slots.find(thread, objectIn(thread, register), key);
    if (value != null || !isThis(thread, register)) {
      return value;
    }
    Table root = thread.frame.closure.root;
    return root != null ? Slots.findQuietly(thread, root, key) : thread.root.get(key);
  }

  private static boolean isThis(SqThread thread, int register) {
    return register == 0
        || (thread.vm.has(Behaviour.ROOT_FALLBACK_BY_IDENTITY)
            && objectIn(thread, register).equals(objectIn(thread, 0)));
  }

  private static Object objectIn(SqThread thread, int register) {
    return thread.stack.get(thread.frame.base + register);
  }
}
