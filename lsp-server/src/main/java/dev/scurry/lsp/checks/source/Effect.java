package dev.scurry.lsp.checks.source;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.Bindings;

/** The most that evaluating some code can do, apart from giving a value. */
public enum Effect {
  NONE,
  /** It looks up a slot or applies an operator, which may throw or run a metamethod. */
  MAY_THROW,
  /** It calls, writes or declares something. */
  CHANGES;

  public static Effect of(Node node, Bindings bindings) {
    if (node.kind().isFunction()) {
      // Only default values and the environment are evaluated where a function is made.
      Effect defaults = ofChild(node, Kind.PARAMETERS, bindings);
      Effect environment = ofChild(node, Kind.ENVIRONMENT, bindings);
      return defaults.or(environment).or(declaresAConstant(node) ? CHANGES : NONE);
    }
    Effect effect = ownEffect(node, bindings);
    for (Node child = node.firstChild();
        child != null && effect != CHANGES;
        child = child.nextSibling()) {
      effect = effect.or(of(child, bindings));
    }
    return effect;
  }

  /** Constants are made by the compiler, even where the code around them never runs. */
  public static boolean declaresAConstant(Node node) {
    return node.has(Kind.CONST_DECLARATION) || node.has(Kind.ENUM_DECLARATION);
  }

  private static Effect ofChild(Node node, Kind kind, Bindings bindings) {
    Node child = node.child(kind);
    return child == null ? NONE : of(child, bindings);
  }

  private static Effect ownEffect(Node node, Bindings bindings) {
    return switch (node.kind()) {
      case CALL, ASSIGNMENT, PREFIX_UPDATE, POSTFIX_UPDATE, DELETION, RESUME, DELEGATION, CLONE ->
          CHANGES;
      case NAME -> bindings.variable(node) == null ? MAY_THROW : NONE;
      case UNARY -> isNegativeNumber(new Expr.Unary(node)) ? NONE : MAY_THROW;
      case CHAIN, ROOT_ACCESS, VARARG, BINARY, EXTENDS_CLAUSE, ENVIRONMENT -> MAY_THROW;
      default -> NONE;
    };
  }

  private static boolean isNegativeNumber(Expr.Unary unary) {
    Kind operand = unary.operand().kind();
    return unary.operator() == Kind.MINUS && (operand == Kind.INTEGER || operand == Kind.FLOAT);
  }

  private Effect or(Effect other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
