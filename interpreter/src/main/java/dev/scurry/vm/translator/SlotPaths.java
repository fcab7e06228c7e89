package dev.scurry.vm.translator;

import static dev.scurry.vm.fast.Operand.A;
import static dev.scurry.vm.fast.Operand.B;
import static dev.scurry.vm.fast.Operand.C;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.classfile.Label;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Reflection;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.fast.FastFields;
import dev.scurry.vm.fast.FastObjects;
import dev.scurry.vm.fast.FastSlots;
import java.lang.reflect.Field;

/**
 * Emits the reading and writing of named slots and of captured variables. A name is first sought
 * where its site last found it. HotSpot leaves the full search out of a site that never needs it.
 */
final class SlotPaths extends PathEmitter {
  private static final Field CELL_BITS = Reflection.field(Cell.class, "bits");
  private static final Field CELL_REFERENCE = Reflection.field(Cell.class, "reference");

  SlotPaths(PathEmitter other) {
    super(other);
  }

  Storage field() {
    String where = site().home() == Site.Home.METHOD ? "cachedMethod" : "cachedSlot";
    Invoker.Call guess = invoker.prepare(FastFields.class, where, B, site());
    Invoker.Call search =
        invoker.prepare(Reflection.method(FastFields.class, "get"), B, site(), isBare());
    if (guess == null) {
      search.emit();
      return guards.popObject(Object.class);
    }
    Label found = new Label();
    guess.emit();
    Local value = locals.pop(Object.class);
    code.load(value).jump(Test.NOT_NULL, found);
    search.emit().store(value).load(value).jump(Test.NULL, emitter.miss()).place(found);
    return new Storage.Boxed(value, true);
  }

  boolean method() {
    int self = Op.b(emitter.instruction());
    if (classCallKeepsThis() && emitter.seen(B) == Type.CLASS.bit()) {
      registers.refine(self, guards.instance(registers.get(self), SqClass.class));
      self = 0;
    } else if (classCallKeepsThis()) {
      invoker.prepare(Reflection.method(FastFields.class, "keepsThis"), B).emit();
      code.jump(Test.TRUE, emitter.miss());
    }
    return prepareCall(field(), self);
  }

  boolean indexedMethod() {
    Invoker.Call get = classCallKeepsThis() ? null : invoker.prepare(FastSlots.class, "get", B, C);
    return get != null && prepareCall(get.result(), Op.b(emitter.instruction()));
  }

  boolean setField() {
    emitter.savePosition();
    Invoker.Call guess = invoker.prepare(FastFields.class, "setCached", B, site(), A);
    Invoker.Call search =
        invoker.prepare(Reflection.method(FastFields.class, "set"), B, site(), A, isBare());
    Label done = new Label();
    if (guess != null) {
      guess.emit().jump(Test.TRUE, done);
    }
    search.emit().jump(Test.FALSE, emitter.miss()).place(done);
    registers.noteEffect();
    return true;
  }

  boolean newCell(int operand) {
    emitter.savePosition();
    transfers
        .pushTagged(registers.get(operand))
        .call(Reflection.method(FastObjects.class, "newCell"));
    return assign(new Storage.Boxed(locals.pop(Cell.class), false));
  }

  Storage cellIn(int register) {
    return registers.refine(register, guards.instance(registers.get(register), Cell.class));
  }

  Storage captured(int index) {
    invoker.prepare(Reflection.method(FastObjects.class, "captured"), index).emit();
    return new Storage.Boxed(locals.pop(Cell.class), false);
  }

  boolean read(Storage cell) {
    transfers.push(cell, Cell.class).get(CELL_BITS);
    transfers.push(cell, Cell.class).get(CELL_REFERENCE);
    return assign(registers.popTagged());
  }

  boolean write(Storage cell, int operand) {
    transfers.push(cell, Cell.class);
    transfers.pushTagged(registers.get(operand)).call(Reflection.method(Cell.class, "put"));
    registers.noteEffect();
    return true;
  }

  private boolean prepareCall(Storage callee, int self) {
    registers.set(Op.a(emitter.instruction()) + 1, registers.get(self));
    return assign(callee);
  }

  private boolean classCallKeepsThis() {
    return emitter.vm.has(Behaviour.CLASS_CALL_KEEPS_THIS);
  }

  /** A name that {@code this} lacks is sought in the root table. */
  private boolean isBare() {
    return Op.b(emitter.instruction()) == 0;
  }

  private Site site() {
    return (Site) emitter.function.constants[Op.c(emitter.instruction())];
  }
}
