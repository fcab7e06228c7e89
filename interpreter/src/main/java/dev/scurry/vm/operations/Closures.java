package dev.scurry.vm.operations;

import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.Calls;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;

/** Makes closures out of compiled functions. */
public final class Closures {
  private static final Cell[] NO_CELLS = {};
  private static final Object[] NO_DEFAULTS = {};

  private Closures() {}

  /** A closure of a function that was just compiled, which a debugger gets to see first. */
  public static Closure load(SqThread thread, Prototype prototype, Cell... captured) {
    thread.vm.hooks.compiled(thread, prototype.chunk);
    return create(thread, prototype, captured, NO_DEFAULTS);
  }

  /** A closure made by the top frame, whose default arguments lie from {@code defaultsSlot} on. */
  public static Closure capture(SqThread thread, Prototype prototype, int defaultsSlot) {
    Frame frame = thread.frame;
    int[] captures = prototype.captures;
    Cell[] cells = captures.length == 0 ? NO_CELLS : new Cell[captures.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          captures[i] < 0
              ? frame.closure.captured[~captures[i]]
              : (Cell) thread.stack.references[frame.base + captures[i]];
    }
    int count = prototype.signature.defaultCount();
    Object[] defaults = count == 0 ? NO_DEFAULTS : Calls.values(thread, defaultsSlot, count);
    return create(thread, prototype, cells, defaults);
  }

  /** {@code function[environment]() {}}. */
  public static Closure bind(Vm vm, Closure closure, Object environment) {
    if (environment instanceof Table
        || environment instanceof Instance
        || environment instanceof SqClass
        || environment instanceof SqArray) {
      return closure.withEnvironment(vm.collector.environment((HeapObject) environment));
    }
    throw new ScriptError("cannot bind a " + Type.of(environment) + " as environment object");
  }

  private static Closure create(
      SqThread thread, Prototype prototype, Cell[] cells, Object[] defaults) {
    Table root = thread.vm.has(Behaviour.CLOSURE_ROOTS) ? thread.root : null;
    return new Closure(prototype, cells, defaults, root);
  }
}
