package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.List;
import java.util.function.UnaryOperator;

/** What operators give. */
final class OperatorTypes {
  private final Inference in;

  OperatorTypes(Inference inference) {
    this.in = inference;
  }

  Type ofUnary(Expr.Unary unary) {
    Node operand = unary.operand().node();
    return switch (unary.operator()) {
      case BANG -> Type.BOOL;
      case TILDE -> Type.INTEGER;
      case TYPEOF -> Type.STRING;
      case RESUME -> in.elements.valuesOf(in.typeOf(operand));
      default -> in.typeOf(operand).map(Type::of);
    };
  }

  Type ofAssignment(Expr.Assignment assignment) {
    Type value = in.typeOf(assignment.value().node());
    return assignment.operator() == Kind.ASSIGN || assignment.operator() == Kind.NEW_SLOT
        ? value
        : apply(assignment.operatorToken(), in.typeOf(assignment.target().node()), value);
  }

  Type ofBinary(Expr.Binary binary) {
    List<Node> operators = binary.operators();
    return switch (operators.get(operators.size() - 1).kind()) {
      case OR_OR -> ofLogical(binary.operands(), Narrowing::ifTrue);
      case AND_AND -> ofLogical(binary.operands(), Narrowing::ifFalse);
      case PLUS, MINUS, STAR, SLASH, PERCENT -> ofArithmetic(binary.operands(), operators);
      case PIPE, CARET, AMPERSAND, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT, THREE_WAY ->
          Type.INTEGER;
      default -> Type.BOOL;
    };
  }

  /** An operand before the last is the result only if it cuts the rest short. */
  private Type ofLogical(List<Expr> operands, UnaryOperator<Type> cuttingShort) {
    int last = operands.size() - 1;
    return Type.union(operands.subList(0, last), each -> cuttingShort.apply(in.typeOf(each.node())))
        .or(in.typeOf(operands.get(last).node()));
  }

  private Type ofArithmetic(List<Expr> operands, List<Node> operators) {
    boolean onlyAdds = operators.stream().allMatch(operator -> operator.is(Kind.PLUS));
    if (onlyAdds && operands.stream().anyMatch(operand -> operand.kind() == Kind.STRING)) {
      return Type.STRING;
    }
    Type type = in.typeOf(operands.get(0).node());
    for (int i = 0; i < operators.size(); i++) {
      type = apply(operators.get(i), type, in.typeOf(operands.get(i + 1).node()));
    }
    return type;
  }

  private Type apply(Node operator, Type left, Type right) {
    boolean adds = operator.is(Kind.PLUS) || operator.is(Kind.PLUS_ASSIGN);
    if (adds && right.equals(Type.STRING)) {
      return Type.STRING;
    }
    Type joined = adds && right.has(RuntimeType.STRING) ? Type.STRING : Type.NOTHING;
    return left.map(value -> apply(operator, value, right, adds)).or(joined);
  }

  private Type apply(Node operator, Value left, Type right, boolean adds) {
    if (left == RuntimeType.STRING) {
      return adds ? Type.STRING : Type.UNKNOWN;
    }
    if (left == RuntimeType.INTEGER || left == RuntimeType.FLOAT) {
      Type result =
          right.map(
              value ->
                  value == RuntimeType.INTEGER
                      ? Type.of(left)
                      : value == RuntimeType.FLOAT ? Type.FLOAT : Type.NOTHING);
      return result.isPartial() ? result.or(Type.of(left)) : result;
    }
    String metamethod =
        switch (operator.kind()) {
          case PLUS, PLUS_ASSIGN -> "_add";
          case MINUS, MINUS_ASSIGN -> "_sub";
          case STAR, STAR_ASSIGN -> "_mul";
          case SLASH, SLASH_ASSIGN -> "_div";
          default -> "_modulo";
        };
    return in.calls.ofMetamethod(left, metamethod, operator);
  }
}
