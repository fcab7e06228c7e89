package dev.scurry.compiler;

import dev.scurry.runtime.Values;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;

/** Compiles operators, for their value or as the condition of a jump. */
final class Operations {
  private static final int NO_JUMP = -1;

  private final FunctionCompiler function;
  private final CodeBuffer code;

  Operations(FunctionCompiler function) {
    this.function = function;
    code = function.code;
  }

  /** Jumps if the condition's truth is {@code wanted}, and otherwise falls through. */
  void jumpIf(boolean wanted, Expr condition, Label label) {
    Expr expression = condition.unwrapped();
    Object scalar = function.unit.scalar(expression);
    int mark = code.top();
    if (scalar != null) {
      if (Values.isTrue(scalar) == wanted) {
        code.jump(label);
      }
    } else if (expression instanceof Expr.Unary not && not.operator() == Kind.BANG) {
      jumpIf(!wanted, not.operand(), label);
    } else if (!(expression instanceof Expr.Binary binary && jumpOnBinary(wanted, binary, label))) {
      int value = function.expressions.register(expression);
      code.jump(wanted ? Op.JUMP_IF : Op.JUMP_UNLESS, value, 0, label);
    }
    code.release(mark);
  }

  /** Returns false, emitting nothing, if the operation has to be done for its value first. */
  private boolean jumpOnBinary(boolean wanted, Expr.Binary binary, Label label) {
    List<Expr> operands = binary.operands();
    List<Node> operators = binary.operators();
    Node operator = operators.get(0);
    if (operators.size() == 1 && jumpOpcode(operator.kind(), true) != NO_JUMP) {
      int spare = code.allocate();
      int left = firstOperand(operands.get(0), spare);
      int right = secondOperand(operands.get(1), operands.get(0), spare);
      code.at(operator.start()).jump(jumpOpcode(operator.kind(), wanted), left, right, label);
      return true;
    }
    for (Node each : operators) {
      if (!isLogical(each.kind()) || each.kind() != operator.kind()) {
        return false;
      }
    }
    boolean decisive = operator.is(Kind.OR_OR);
    Label decided = wanted == decisive ? label : new Label();
    for (Expr operand : operands.subList(0, operators.size())) {
      jumpIf(decisive, operand, decided);
    }
    jumpIf(wanted, operands.get(operators.size()), label);
    if (decided != label) {
      code.place(decided);
    }
    return true;
  }

  int unary(Expr.Unary unary, int target) {
    if (unary.operator() == Kind.BANG) {
      Label isFalse = new Label();
      jumpIf(false, unary, isFalse);
      return truthOfJump(isFalse, target);
    }
    int opcode =
        switch (unary.operator()) {
          case MINUS -> Op.NEGATE;
          case TILDE -> Op.COMPLEMENT;
          case TYPEOF -> Op.TYPEOF;
          case CLONE -> Op.CLONE;
          default -> Op.RESUME;
        };
    int operand = function.expressions.register(unary.operand());
    code.at(unary.start()).emit(opcode, target, operand, 0);
    return target;
  }

  /** Folds the operands from the left, in a loop: there may be thousands. */
  int binary(Expr.Binary binary, int target) {
    List<Expr> operands = binary.operands();
    List<Node> operators = binary.operators();
    int scratch = code.scratch(target);
    int left =
        isLogical(operators.get(0).kind())
            ? function.expressions.evaluate(operands.get(0), scratch)
            : firstOperand(operands.get(0), scratch);
    for (int i = 0; i < operators.size(); i++) {
      Node operator = operators.get(i);
      Expr operand = operands.get(i + 1);
      if (isLogical(operator.kind())) {
        left = shortCircuit(operator.kind(), left, operand, scratch);
      } else {
        int right =
            i == 0
                ? secondOperand(operand, operands.get(0), scratch)
                : function.expressions.operand(operand);
        left = apply(operator, left, right, i == operators.size() - 1 ? target : scratch);
        code.release(scratch + 1);
      }
    }
    return left;
  }

  int conditional(Expr.Conditional conditional, int target) {
    Label end = new Label();
    for (Expr.Conditional.Arm arm : conditional.arms()) {
      Label next = new Label();
      jumpIf(false, arm.condition(), next);
      function.expressions.load(arm.value(), target);
      code.jump(end);
      code.place(next);
    }
    function.expressions.load(conditional.otherwise(), target);
    code.place(end);
    return target;
  }

  /** The register for a left operand. A captured local is not read until {@link #secondOperand}. */
  private int firstOperand(Expr expression, int spare) {
    return isInCell(expression)
        ? spare
        : code.inRegister(function.expressions.evaluate(expression, spare), spare);
  }

  /** Like any local, a captured one is read after the right operand, which may change it. */
  private int secondOperand(Expr expression, Expr first, int spare) {
    int operand = function.expressions.operand(expression);
    if (isInCell(first)) {
      function.expressions.load(first, spare);
    }
    return operand;
  }

  private boolean isInCell(Expr expression) {
    LocalVariable variable =
        expression.unwrapped() instanceof Expr.Name name
            ? function.unit.bindings().variable(name.node())
            : null;
    return function.variables.existingPlaceOf(variable) instanceof Place.InCell;
  }

  private int shortCircuit(Kind operator, int left, Expr right, int scratch) {
    Label decided = new Label();
    code.move(scratch, left);
    code.jump(operator == Kind.OR_OR ? Op.JUMP_IF : Op.JUMP_UNLESS, scratch, 0, decided);
    function.expressions.load(right, scratch);
    code.place(decided);
    return scratch;
  }

  private int apply(Node operator, int left, int right, int target) {
    code.at(operator.start());
    int jump = jumpOpcode(operator.kind(), false);
    if (jump == NO_JUMP) {
      code.emit(opcode(operator.kind()), target, left, right);
      return target;
    }
    Label isFalse = new Label();
    code.jump(jump, left, right, isFalse);
    return truthOfJump(isFalse, target);
  }

  private int truthOfJump(Label isFalse, int target) {
    Label end = new Label();
    code.move(target, code.constant(true));
    code.jump(end);
    code.place(isFalse);
    code.move(target, code.constant(false));
    code.place(end);
    return target;
  }

  private static boolean isLogical(Kind operator) {
    return operator == Kind.AND_AND || operator == Kind.OR_OR;
  }

  private static int jumpOpcode(Kind comparison, boolean wanted) {
    return switch (comparison) {
      case EQUAL -> wanted ? Op.JUMP_IF_EQUAL : Op.JUMP_IF_NOT_EQUAL;
      case NOT_EQUAL -> wanted ? Op.JUMP_IF_NOT_EQUAL : Op.JUMP_IF_EQUAL;
      case LESS -> wanted ? Op.JUMP_IF_LESS : Op.JUMP_IF_NOT_LESS;
      case GREATER_EQUAL -> wanted ? Op.JUMP_IF_NOT_LESS : Op.JUMP_IF_LESS;
      case GREATER -> wanted ? Op.JUMP_IF_GREATER : Op.JUMP_IF_NOT_GREATER;
      case LESS_EQUAL -> wanted ? Op.JUMP_IF_NOT_GREATER : Op.JUMP_IF_GREATER;
      default -> NO_JUMP;
    };
  }

  static int opcode(Kind operator) {
    return switch (operator) {
      case PLUS, PLUS_ASSIGN -> Op.ADD;
      case MINUS, MINUS_ASSIGN -> Op.SUBTRACT;
      case STAR, STAR_ASSIGN -> Op.MULTIPLY;
      case SLASH, SLASH_ASSIGN -> Op.DIVIDE;
      case PERCENT, PERCENT_ASSIGN -> Op.MODULO;
      case AMPERSAND -> Op.AND;
      case PIPE -> Op.OR;
      case CARET -> Op.XOR;
      case SHIFT_LEFT -> Op.SHIFT_LEFT;
      case SHIFT_RIGHT -> Op.SHIFT_RIGHT;
      case UNSIGNED_SHIFT_RIGHT -> Op.SHIFT_RIGHT_UNSIGNED;
      case THREE_WAY -> Op.COMPARE;
      case IN -> Op.IN;
      case INSTANCEOF -> Op.INSTANCE_OF;
      default -> throw new IllegalArgumentException("not an operator: " + operator);
    };
  }
}
