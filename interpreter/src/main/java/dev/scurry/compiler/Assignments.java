package dev.scurry.compiler;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;

/** Compiles the expressions that change a variable or a slot. Each returns its value's operand. */
final class Assignments {
  private final FunctionCompiler function;
  private final CodeBuffer code;

  Assignments(FunctionCompiler function) {
    this.function = function;
    code = function.code;
  }

  int assign(Expr.Assignment assignment) {
    if (assignment.target() instanceof Expr.Binary operation) {
      // Older dialects let the value replace the operation's result, and nothing else.
      function.expressions.discard(operation);
      return function.expressions.operand(assignment.value());
    }
    Kind operator = assignment.operator();
    boolean replaces = operator == Kind.ASSIGN || operator == Kind.NEW_SLOT;
    Place place = locate(assignment.target(), replaces, "can't assign expression");
    if (operator == Kind.ASSIGN && place instanceof Place.Register local) {
      function.expressions.load(assignment.value(), local.register());
      return local.register();
    }
    int value = function.expressions.operand(assignment.value());
    if (operator == Kind.NEW_SLOT) {
      ((Place.Slot) place).create(code, value);
      return value;
    }
    if (operator == Kind.ASSIGN) {
      place.write(code, value);
      return value;
    }
    int offset = assignment.operatorToken().start();
    return modify(place, read(place), Operations.opcode(operator), value, offset);
  }

  /** {@code ++} and {@code --} add 1 and -1, also to a string or through {@code _add}. */
  int update(Expr.Update update, boolean isValueUsed) {
    Place place = locate(update.target(), false, "can't '++' or '--' an expression");
    int step = code.constant(update.isIncrement() ? 1L : -1L);
    int before = read(place);
    if (update.isPrefix() || !isValueUsed) {
      return modify(place, before, Op.ADD, step, update.start());
    }
    int kept = code.allocate();
    code.move(kept, before);
    modify(place, before, Op.ADD, step, update.start());
    return kept;
  }

  int delete(Expr.Deletion deletion, int target) {
    Place.Slot slot =
        function.accesses.locateSlot(
            deletion.target(), code.allocate(), "can't delete an expression");
    code.at(deletion.start()).emit(Op.DELETE, target, slot.object(), slot.key(code));
    return target;
  }

  private int read(Place place) {
    int spare = code.allocate();
    return code.inRegister(place.read(code, spare), spare);
  }

  /** Changes {@code current}, the register that the place was read into, and writes it back. */
  private int modify(Place place, int current, int opcode, int operand, int offset) {
    code.at(offset).emit(opcode, current, current, operand);
    place.write(code, current);
    return current;
  }

  private Place locate(Expr target, boolean replaces, String compilerText) {
    int scratch = code.allocate();
    Place place = function.accesses.locate(target, scratch);
    boolean freezes = !function.unit.chunk().dialect.hasLexicalClosures();
    if (place instanceof Place.Value && (replaces || !freezes)) {
      throw function.accesses.notAssignable(
          target, freezes ? "free variables cannot be modified" : compilerText);
    }
    return place;
  }
}
