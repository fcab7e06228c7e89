package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** The types of expressions. */
public final class ExpressionTypes {
  private final Inference in;
  private final OperatorTypes operators;
  private final Solver.Memo<Node, Type> types;

  public ExpressionTypes(Inference inference) {
    this.in = inference;
    this.operators = new OperatorTypes(inference);
    this.types = inference.solver.types();
  }

  /** Takes an expression, a link, a part of a function's name, or a function, class or enum. */
  public Type typeOf(Node node) {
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
      case CHAIN, PARENTHESIZED -> typeOf(NamePaths.tip(node));
      case MEMBER_ACCESS, INDEX, CALL, INITIALIZER -> ofChainUpTo(node);
      default -> types.get(node, () -> compute(node));
    };
  }

  /** Goes from left to right, so that the length of a chain costs no depth. */
  private Type ofChainUpTo(Node last) {
    Deque<Node> links = new ArrayDeque<>();
    for (Node link = last; link.kind().isLink(); link = new Link.Call(link).receiver()) {
      links.push(link);
      if (types.knows(link)) {
        break;
      }
    }
    Type type = Type.UNKNOWN;
    for (Node link : links) {
      type = types.get(link, () -> ofLink(link));
    }
    return type;
  }

  private Type ofLink(Node link) {
    Type receiver = typeOf(new Link.Call(link).receiver());
    Node name = NamePaths.nameToken(link);
    if (name != null) {
      return ofSlot(link, name, receiver);
    }
    return switch (link.kind()) {
      case CALL -> in.calls.result(link, receiver);
      case INDEX -> in.elements.valuesAt(new Link.Index(link).receiver());
      case INITIALIZER -> receiver;
      default -> link.child(Kind.PARENT) != null ? parentsOf(receiver) : Type.UNKNOWN;
    };
  }

  private Type compute(Node node) {
    return switch (node.kind()) {
      case NAME, IDENTIFIER, ROOT_ACCESS -> ofName(node);
      case BASE, PARENT -> parentsOf(in.environments.thisAt(node));
      case UNARY -> operators.ofUnary(new Expr.Unary(node));
      case PREFIX_UPDATE, POSTFIX_UPDATE -> typeOf(new Expr.Update(node).target().node());
      case DELETION -> typeOf(new Expr.Deletion(node).target().node());
      case DELEGATION -> typeOf(new Expr.Delegation(node).table().node());
      case ASSIGNMENT -> operators.ofAssignment(new Expr.Assignment(node));
      case SEQUENCE -> typeOf(Objects.requireNonNull(node.lastChild()));
      case BINARY -> operators.ofBinary(new Expr.Binary(node));
      case CONDITIONAL -> {
        Expr.Conditional conditional = new Expr.Conditional(node);
        yield Type.union(conditional.arms(), arm -> typeOf(arm.value().node()))
            .or(typeOf(conditional.otherwise().node()));
      }
      default -> Type.UNKNOWN;
    };
  }

  private Type parentsOf(Type type) {
    Type parents = in.ancestry.parentsOf(type);
    return parents.partialIf(parents.isUnknown());
  }

  private Type ofName(Node expression) {
    LocalVariable variable = expression.is(Kind.NAME) ? in.variable(expression) : null;
    if (variable != null) {
      return in.locals.typeAt(expression, variable);
    }
    Node name = NamePaths.nameToken(expression);
    return name == null ? Type.UNKNOWN : ofSlot(expression, name, in.slots.ownerOf(name));
  }

  private Type ofSlot(Node expression, Node name, Type owner) {
    Type type = in.flows.ofSlot(expression, in.slots.typeOf(name, owner));
    return owner.isTheHosts() && type.isTheHosts() ? type : in.duckTyping.refine(type, expression);
  }
}
