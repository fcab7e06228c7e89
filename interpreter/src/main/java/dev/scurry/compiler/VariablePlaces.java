package dev.scurry.compiler;

import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.Null;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each variable of the function being compiled lives, and from when to when. */
final class VariablePlaces {
  private final Unit unit;
  private final CodeBuffer code;
  private final Map<LocalVariable, Place> places = new HashMap<>();
  private final List<Local> locals = new ArrayList<>();
  private final List<String> capturedNames = new ArrayList<>();

  /** The indexes, in {@link #locals}, of those whose scope has not ended. */
  private final Deque<Integer> inScope = new ArrayDeque<>();

  VariablePlaces(Unit unit, CodeBuffer code) {
    this.unit = unit;
    this.code = code;
  }

  /** The variable that a token declares. */
  LocalVariable declaredBy(@Nullable Node token) {
    return Objects.requireNonNull(unit.bindings().variable(Objects.requireNonNull(token)));
  }

  Place placeOf(LocalVariable variable) {
    return Objects.requireNonNull(places.get(variable));
  }

  @Nullable Place existingPlaceOf(@Nullable LocalVariable variable) {
    return places.get(variable);
  }

  void capture(LocalVariable variable) {
    boolean frozen = variable.origin() == LocalVariable.Origin.FREE;
    places.put(variable, new Place.Captured(capturedNames.size(), frozen));
    capturedNames.add(variable.name());
  }

  void alias(LocalVariable variable, Place place) {
    places.put(variable, place);
  }

  /** Brings into scope a variable whose register already holds its value. */
  void declare(LocalVariable variable, int register) {
    if (variable.isCaptured()) {
      code.emit(Op.NEW_CELL, register, 0, register);
    }
    places.put(
        variable,
        variable.isCaptured() ? new Place.InCell(register) : new Place.Register(register));
    open(variable.name(), register, variable.isCaptured());
  }

  /** Brings a variable into scope, in a new register, with the value null. */
  void declareEmpty(LocalVariable variable) {
    int register = code.allocate();
    code.move(register, code.constant(Null.NULL));
    declare(variable, register);
  }

  /** Names a register that no name in the text stands for. */
  void declareImplicit(String name, int register) {
    open(name, register, false);
  }

  /** Ends the scope of the variables in the registers from {@code mark} on, and frees those. */
  void closeScope(int mark) {
    while (!inScope.isEmpty() && locals.get(inScope.element()).register() >= mark) {
      int index = inScope.pop();
      Local open = locals.get(index);
      locals.set(
          index,
          new Local(open.name(), open.register(), open.isCell(), open.start(), code.position()));
    }
    code.release(mark);
  }

  /** Gives each captured variable in scope a new cell, leaving the old one to its closures. */
  void detachCells() {
    for (int index : inScope) {
      Local local = locals.get(index);
      if (local.isCell()) {
        code.emit(Op.GET_CELL, local.register(), local.register(), 0);
        code.emit(Op.NEW_CELL, local.register(), 0, local.register());
      }
    }
  }

  List<Local> locals() {
    return locals;
  }

  List<String> capturedNames() {
    return capturedNames;
  }

  private void open(String name, int register, boolean isCell) {
    code.holdVariable(register);
    inScope.push(locals.size());
    locals.add(new Local(name, register, isCell, code.position(), code.position()));
  }
}
