package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** The types of expressions. */
final class Expressions {
  private final Inference in;
  private final Solver.Memo<Node, Type> types;

  Expressions(Inference inference) {
    this.in = inference;
    this.types = inference.solver.typeMemo();
  }

  /** Takes an expression, a link, a part of a function's name, or a function, class or enum. */
  Type typeOf(Node node) {
    return switch (node.kind()) {
      case INTEGER, VARGC, LINE_KEYWORD -> Type.INTEGER;
      case FLOAT -> Type.FLOAT;
      case STRING, FILE_KEYWORD -> Type.STRING;
      case TRUE, FALSE -> Type.BOOL;
      case NULL -> Type.NULL;
      case TABLE -> Type.of(new Value.TableAt(node));
      case ARRAY -> Type.of(new Value.ArrayAt(node));
      case CLASS_DECLARATION, CLASS_EXPRESSION -> Type.of(new Value.ClassAt(node));
      case ENUM_DECLARATION -> Type.of(new Value.EnumAt(node));
      case FUNCTION_DECLARATION, FUNCTION_EXPRESSION, LOCAL_FUNCTION, LAMBDA, METHOD ->
          Type.of(new Value.FunctionAt(node));
      case THIS -> in.environments.thisAt(node);
      case CHAIN, PARENTHESIZED -> typeOf(Paths.tip(node));
      case MEMBER_ACCESS, INDEX, CALL, INITIALIZER -> ofChainUpTo(node);
      default -> types.get(node, () -> compute(node));
    };
  }

  /** Goes from left to right, so that the length of a chain costs no depth. */
  private Type ofChainUpTo(Node last) {
    Deque<Node> pending = new ArrayDeque<>();
    Node node = last;
    while (node.kind().isLink() && types.known(node) == null) {
      pending.push(node);
      node = Objects.requireNonNull(node.previousSibling());
    }
    Type type = node.kind().isLink() ? Objects.requireNonNull(types.known(node)) : typeOf(node);
    for (Node link : pending) {
      Type receiver = type;
      type = types.get(link, () -> ofLink(link, receiver));
    }
    return type;
  }

  private Type ofLink(Node link, Type receiver) {
    Node name = Paths.nameToken(link);
    if (name != null) {
      return in.slots.typeOf(name, receiver);
    }
    return switch (link.kind()) {
      case CALL -> in.calls.result(link, receiver);
      case INDEX -> in.elements.valuesOf(receiver);
      case INITIALIZER -> receiver;
      default -> link.child(Kind.PARENT) != null ? in.ancestry.parentsOf(receiver) : Type.UNKNOWN;
    };
  }

  private Type compute(Node node) {
    return switch (node.kind()) {
      case NAME -> ofName(node);
      case IDENTIFIER, ROOT_ACCESS -> {
        Node name = Paths.nameToken(node);
        yield name == null ? Type.UNKNOWN : in.slots.typeOf(name, in.slots.ownerOf(name));
      }
      case BASE, PARENT -> in.ancestry.parentsOf(in.environments.thisAt(node));
      case UNARY -> ofUnary(new Expr.Unary(node));
      case PREFIX_UPDATE, POSTFIX_UPDATE -> typeOf(new Expr.Update(node).target().node());
      case DELETION -> typeOf(new Expr.Deletion(node).target().node());
      case DELEGATION -> typeOf(new Expr.Delegation(node).table().node());
      case ASSIGNMENT -> typeOf(new Expr.Assignment(node).value().node());
      case SEQUENCE -> typeOf(Objects.requireNonNull(node.lastChild()));
      case BINARY -> ofBinary(new Expr.Binary(node));
      case CONDITIONAL -> {
        Expr.Conditional conditional = new Expr.Conditional(node);
        Type type = Type.NOTHING;
        for (Expr.Conditional.Arm arm : conditional.arms()) {
          type = type.or(typeOf(arm.value().node()));
        }
        yield type.or(typeOf(conditional.otherwise().node()));
      }
      default -> Type.UNKNOWN;
    };
  }

  private Type ofName(Node name) {
    Variable variable = in.variable(name);
    if (variable == null) {
      return in.slots.typeOf(name, in.environments.thisAt(name));
    }
    return in.narrowing.at(name, variable, in.locals.typeOf(variable));
  }

  private Type ofUnary(Expr.Unary unary) {
    return switch (unary.operator()) {
      case BANG -> Type.BOOL;
      case TILDE -> Type.INTEGER;
      case TYPEOF -> Type.STRING;
      case RESUME -> in.elements.valuesOf(typeOf(unary.operand().node()));
      default -> typeOf(unary.operand().node());
    };
  }

  private Type ofBinary(Expr.Binary binary) {
    List<Node> operators = binary.operators();
    return switch (operators.get(operators.size() - 1).kind()) {
      case OR_OR, AND_AND -> ofLogical(binary);
      case PLUS, MINUS, STAR, SLASH, PERCENT -> ofArithmetic(binary.operands(), operators);
      case PIPE, CARET, AMPERSAND, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT, THREE_WAY ->
          Type.INTEGER;
      default -> Type.BOOL;
    };
  }

  private Type ofLogical(Expr.Binary binary) {
    Type type = Type.NOTHING;
    for (Expr operand : binary.operands()) {
      type = type.or(typeOf(operand.node()));
    }
    return type;
  }

  private Type ofArithmetic(List<Expr> operands, List<Node> operators) {
    boolean onlyAdds = operators.stream().allMatch(operator -> operator.is(Kind.PLUS));
    if (onlyAdds && operands.stream().anyMatch(operand -> operand.kind() == Kind.STRING)) {
      return Type.STRING;
    }
    Type type = typeOf(operands.get(0).node());
    for (int i = 0; i < operators.size(); i++) {
      Node operator = operators.get(i);
      Type right = typeOf(operands.get(i + 1).node());
      type = type.map(left -> right.map(value -> apply(operator, left, value)));
    }
    return type;
  }

  private Type apply(Node operator, Value left, Value right) {
    if (operator.is(Kind.PLUS) && (left == Value.Plain.STRING || right == Value.Plain.STRING)) {
      return Type.STRING;
    }
    if (isNumber(left) && isNumber(right)) {
      return left == Value.Plain.INTEGER ? Type.of(right) : Type.FLOAT;
    }
    String metamethod =
        switch (operator.kind()) {
          case PLUS -> "_add";
          case MINUS -> "_sub";
          case STAR -> "_mul";
          case SLASH -> "_div";
          default -> "_modulo";
        };
    return in.calls.ofMetamethod(left, metamethod, operator);
  }

  private static boolean isNumber(Value value) {
    return value == Value.Plain.INTEGER || value == Value.Plain.FLOAT;
  }
}
