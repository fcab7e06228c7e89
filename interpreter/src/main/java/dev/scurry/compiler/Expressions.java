package dev.scurry.compiler;

import dev.scurry.syntax.ast.Expr;
import java.util.List;

/**
 * The ways to ask for an expression's value.
 *
 * <p>A local is used where it lies and not copied first, as in C: so {@code a + (a = 1)} is 2.
 */
final class Expressions {
  private final FunctionCompiler function;
  private final CodeBuffer code;

  Expressions(FunctionCompiler function) {
    this.function = function;
    code = function.code;
  }

  /** Puts the value in the target, which may be a variable that the expression uses. */
  void load(Expr expression, int target) {
    code.move(target, evaluate(expression, target));
  }

  /** Returns a constant, a local's register, or a new register that the caller must release. */
  int operand(Expr expression) {
    int spare = code.allocate();
    int operand = evaluate(expression, spare);
    code.release(operand == spare ? spare + 1 : spare);
    return operand;
  }

  /** As {@link #operand}, but never a constant. */
  int register(Expr expression) {
    int operand = operand(expression);
    return operand >= 0 ? operand : code.inRegister(operand, code.allocate());
  }

  /** Evaluates the expression for its effects alone. */
  void discard(Expr expression) {
    int mark = code.top();
    if (expression instanceof Expr.Assignment assignment) {
      function.assignments.assign(assignment);
    } else if (expression instanceof Expr.Update update) {
      function.assignments.update(update, false);
    } else if (expression instanceof Expr.Sequence sequence) {
      discard(discardAllButLast(sequence));
    } else {
      operand(expression);
    }
    code.release(mark);
  }

  /** Returns the target, a constant or a local's register, and leaves no other register taken. */
  int evaluate(Expr expression, int target) {
    Object scalar = function.unit.scalar(expression);
    if (scalar != null) {
      return code.constant(scalar);
    }
    int mark = code.top();
    int result = compute(expression, target);
    if (result >= mark) {
      code.move(target, result);
      result = target;
    }
    code.release(mark);
    return result;
  }

  /** May leave registers taken, and return one of them. */
  private int compute(Expr expression, int target) {
    return switch (expression.kind()) {
      case NAME, THIS, ROOT_ACCESS, CHAIN ->
          function.accesses.locate(expression, code.scratch(target)).read(code, target);
      case PARENTHESIZED -> evaluate(expression.unwrapped(), target);
      case SEQUENCE -> evaluate(discardAllButLast((Expr.Sequence) expression), target);
      case UNARY -> function.operations.unary((Expr.Unary) expression, target);
      case BINARY -> function.operations.binary((Expr.Binary) expression, target);
      case CONDITIONAL -> function.operations.conditional((Expr.Conditional) expression, target);
      case ASSIGNMENT -> function.assignments.assign((Expr.Assignment) expression);
      case PREFIX_UPDATE, POSTFIX_UPDATE ->
          function.assignments.update((Expr.Update) expression, true);
      case DELETION -> function.assignments.delete((Expr.Deletion) expression, target);
      case RAW_CALL -> function.accesses.rawCall((Expr.RawCall) expression, code.scratch(target));
      case ARRAY -> function.constructions.array((Expr.Array) expression, code.scratch(target));
      case TABLE -> function.constructions.table((Expr.Table) expression, code.scratch(target));
      case FUNCTION_EXPRESSION, LAMBDA ->
          function.constructions.closure(
              ((Expr.FunctionLiteral) expression).function(), code.scratch(target));
      case CLASS_EXPRESSION ->
          function.constructions.type(
              ((Expr.ClassLiteral) expression).definition(), code.scratch(target));
      case FILE_KEYWORD ->
          code.constant(function.unit.chunk().locate(expression.start()).text().name);
      case LINE_KEYWORD -> code.constant((long) function.unit.chunk().lineAt(expression.start()));
      case BASE -> emit(expression, Op.BASE, target, 0, 0);
      case PARENT -> emit(expression, Op.PARENT, target, 0, 0);
      case VARGC -> emit(expression, Op.VARARG_COUNT, target, function.varargs(), 0);
      case VARARG -> {
        int index = operand(((Expr.Vararg) expression).index());
        yield emit(expression, Op.VARARG, target, function.varargs(), index);
      }
      case DELEGATION -> {
        Expr.Delegation delegation = (Expr.Delegation) expression;
        int delegate = operand(delegation.delegate());
        yield emit(expression, Op.DELEGATE, target, delegate, operand(delegation.table()));
      }
      default -> throw new IllegalArgumentException("can't compile " + expression.kind());
    };
  }

  private int emit(Expr expression, int opcode, int target, int b, int c) {
    code.at(expression.start()).emit(opcode, target, b, c);
    return target;
  }

  private Expr discardAllButLast(Expr.Sequence sequence) {
    List<Expr> parts = sequence.expressions();
    for (Expr part : parts.subList(0, parts.size() - 1)) {
      discard(part);
    }
    return parts.get(parts.size() - 1);
  }
}
