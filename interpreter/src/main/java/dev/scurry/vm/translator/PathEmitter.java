package dev.scurry.vm.translator;

import dev.scurry.compiler.Op;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Test;

/**
 * What the emitters of each family of instructions share. Their methods return false, having
 * emitted nothing, if the instruction has no fast path for what was seen.
 */
abstract class PathEmitter {
  final Emitter emitter;
  final Assembler code;
  final LocalPool locals;
  final Transfers transfers;
  final Guards guards;
  final RegisterCache registers;
  final Invoker invoker;

  /** Starts a routine. */
  PathEmitter(Emitter emitter) {
    this.emitter = emitter;
    code = emitter.code;
    locals = new LocalPool(code);
    transfers = new Transfers(emitter);
    guards = new Guards(emitter, transfers, locals);
    registers = new RegisterCache(emitter, transfers, locals);
    invoker = new Invoker(emitter, transfers, guards, locals, registers);
  }

  /** Joins another in writing its routine. */
  PathEmitter(PathEmitter other) {
    emitter = other.emitter;
    code = other.code;
    locals = other.locals;
    transfers = other.transfers;
    guards = other.guards;
    registers = other.registers;
    invoker = other.invoker;
  }

  /** Gives register a the result of a fast path. */
  final boolean compute(Class<?> owner, String name, Object... inputs) {
    Invoker.Call call = invoker.prepare(owner, name, inputs);
    return call != null && assign(call.result());
  }

  /** Emits a fast path that has an effect. If it gives a boolean, false makes a miss. */
  final boolean perform(Class<?> owner, String name, Object... inputs) {
    Invoker.Call call = invoker.prepare(owner, name, inputs);
    if (call == null) {
      return false;
    }
    emitter.savePosition();
    call.emit();
    if (call.method.getReturnType() == boolean.class) {
      code.jump(Test.FALSE, emitter.miss());
    }
    registers.noteEffect();
    return true;
  }

  final boolean assign(Storage value) {
    registers.set(Op.a(emitter.instruction()), value);
    return true;
  }
}
