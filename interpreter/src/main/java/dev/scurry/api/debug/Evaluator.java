package dev.scurry.api.debug;

import dev.scurry.api.Value;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Interrupted;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.Activation;
import dev.scurry.vm.debug.Evaluation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a snippet once, as a closure that has captured every variable in scope. A variable that has
 * no cell of its own borrows one, and gets back what the snippet left in it.
 */
final class Evaluator {
  private static final Object[] NOTHING = {};

  private record Loan(Cell cell, Object lent, Consumer<Object> owner) {}

  private final Debugger debugger;
  private final Vm vm;
  private final @Nullable Activation call;
  private final Map<String, Cell> cells = new LinkedHashMap<>();
  private final List<Loan> loans = new ArrayList<>();

  Evaluator(Debugger debugger, @Nullable StackFrame frame) {
    this.debugger = debugger;
    vm = debugger.vm;
    call = frame != null && frame.activation.function instanceof Closure ? frame.activation : null;
  }

  Object run(Snippet snippet, Map<String, Value> extras, BooleanSupplier givesUp)
      throws DebugException {
    extras.forEach((name, value) -> lendExtra(extras, name, debugger.unwrap(value)));
    if (call != null) {
      capture(call);
    }
    // An enum is no value to the compiler, but a person who asks about one wants its members.
    String word = snippet.text().strip();
    if (!cells.containsKey(word) && vm.constants.get(SqString.of(word)) instanceof Table members) {
      return members;
    }
    List<String> declared = snippet.declaredNames(vm);
    declared.removeAll(cells.keySet());
    declared.forEach(name -> lendExtra(extras, name, Null.NULL));
    Prototype code = snippet.compile(vm, List.copyOf(cells.keySet()));
    Evaluation evaluation = new Evaluation(vm, givesUp, !snippet.isReadOnly());
    try {
      Object result =
          evaluation.call(closureOf(code), call == null ? root() : call.get(0), varargs());
      declared.forEach(name -> extras.putIfAbsent(name, debugger.wrap(Null.NULL)));
      return result;
    } catch (ScriptError error) {
      String prefix = error.value() instanceof HeapObject ? "it threw a value of the type " : "";
      throw new DebugException(prefix + error.getMessage());
    } catch (Interrupted interrupted) {
      // If it was the host that interrupted, its signal is still up and will end the script too.
      throw new DebugException(
          evaluation.wasRefusedCall() ? Snippet.NOT_READ_ONLY : "the evaluation was cut off");
    } finally {
      for (Loan loan : loans) {
        if (!loan.cell.get().equals(loan.lent)) {
          loan.owner.accept(loan.cell.get());
        }
      }
    }
  }

  private void capture(Activation frame) {
    Closure closure = (Closure) frame.function;
    List<String> names = closure.prototype.debug.capturedNames();
    for (int i = 0; i < names.size(); i++) {
      cells.put(names.get(i), closure.captured[i]);
    }
    for (Local local : frame.locals()) {
      int register = local.register();
      Cell shared = frame.cell(register);
      if (shared != null) {
        cells.put(local.name(), shared);
      } else if (VariableLister.isDeclared(local)) {
        lend(local.name(), frame.get(register), value -> repay(frame, register, value));
      }
    }
  }

  /** The snippet may have woken the very thread that it was looking at. */
  private static void repay(Activation frame, int register, Object value) {
    if (frame.isCurrent()) {
      frame.set(register, value);
    }
  }

  private void lendExtra(Map<String, Value> extras, String name, Object value) {
    lend(name, value, changed -> extras.put(name, debugger.wrap(changed)));
  }

  private void lend(String name, Object value, Consumer<Object> owner) {
    Cell cell = new Cell(value);
    cells.put(name, cell);
    loans.add(new Loan(cell, value, owner));
  }

  private Closure closureOf(Prototype code) {
    Cell[] captured = cells.values().toArray(new Cell[0]);
    return call != null && call.function instanceof Closure model
        ? new Closure(code, captured, NOTHING, model.root).withBase(model.base)
        : new Closure(code, captured, NOTHING, null);
  }

  private Table root() {
    return vm.currentThread().root;
  }

  /** In Squirrel 2, {@code vargc} and {@code vargv} read the snippet's own arguments. */
  private Object[] varargs() {
    if (call == null || !VariableLister.hasUnnamedVarargs(call)) {
      return NOTHING;
    }
    SqArray rest = (SqArray) call.get(call.argumentCount() - 1);
    Object[] values = new Object[rest.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = rest.storedAt(i);
    }
    return values;
  }
}
