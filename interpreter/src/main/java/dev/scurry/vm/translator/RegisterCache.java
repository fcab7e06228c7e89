package dev.scurry.vm.translator;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.vm.fast.Routine;
import dev.scurry.vm.translator.Storage.Constant;
import dev.scurry.vm.translator.Storage.InStack;
import dev.scurry.vm.translator.Storage.Tagged;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Knows which registers are in JVM locals too, from one label or call to the next. A temporary
 * value is often used up before anything has an effect, and then never reaches the thread's stack.
 * That is safe because a miss starts again from the last effect.
 */
final class RegisterCache {
  private final Emitter emitter;
  private final Transfers transfers;
  private final LocalPool locals;
  private final NavigableMap<Integer, Storage> known = new TreeMap<>();
  private final NavigableSet<Integer> unwritten = new TreeSet<>();
  private boolean hasEffect;

  RegisterCache(Emitter emitter, Transfers transfers, LocalPool locals) {
    this.emitter = emitter;
    this.transfers = transfers;
    this.locals = locals;
  }

  /** A register or, for {@code ~n}, a constant. */
  Storage get(int operand) {
    if (operand < 0) {
      return new Constant(emitter.function.constants[~operand]);
    }
    Storage value = known.get(operand);
    return value != null ? value : new InStack(operand);
  }

  /** Notes a better form of the value that an operand has. */
  Storage refine(int operand, Storage value) {
    if (operand >= 0 && !(value instanceof InStack)) {
      known.put(operand, value);
    }
    return value;
  }

  void set(int register, Storage value) {
    Storage kept = value;
    if (value instanceof InStack source) {
      transfers.pushTagged(value);
      kept = refine(source.register(), popTagged());
    }
    known.put(register, kept);
    unwritten.add(register);
    // A catch clause, a stack trace or a debugger may look at a variable at any time.
    hasEffect |= isVariable(register);
  }

  /** Pops bits and a reference. */
  Tagged popTagged() {
    var reference = locals.pop(Object.class);
    return new Tagged(locals.pop(long.class), reference);
  }

  /** The current instruction must not be done twice. */
  void noteEffect() {
    hasEffect = true;
  }

  /** Brings the frame up to date for the current instruction, before which nothing runs again. */
  void writeBefore() {
    for (Map.Entry<Integer, Storage> register : known.entrySet()) {
      if (unwritten.remove(register.getKey())) {
        transfers.write(register.getValue(), register.getKey());
      }
    }
    emitter.restart = emitter.pc;
  }

  /** Likewise for whichever instruction follows. The current one can't miss any more. */
  void writeAfter() {
    dropDead();
    writeBefore();
    emitter.restart = emitter.pc + 1;
  }

  void endInstruction() {
    dropDead();
    int stretch = emitter.pc + 1 - emitter.restart;
    if (hasEffect || unwritten.isEmpty() || stretch >= Routine.MAX_STRETCH) {
      writeAfter();
    }
    hasEffect = false;
    locals.keepOnly(known.values());
  }

  void forget(int register) {
    known.remove(register);
    unwritten.remove(register);
  }

  /** For where other code may have run, or other ways join this one. */
  void forgetAll() {
    known.clear();
    unwritten.clear();
  }

  private void dropDead() {
    int firstDead = emitter.function.debug.liveCounts()[emitter.pc];
    while (!known.isEmpty() && known.lastKey() >= firstDead) {
      forget(known.lastKey());
    }
  }

  private boolean isVariable(int register) {
    int next = emitter.pc + 1;
    for (DebugInfo.Local local : emitter.function.debug.locals()) {
      if (local.register() == register && local.start() <= next && next < local.end()) {
        return true;
      }
    }
    return false;
  }
}
