package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all forms of function share. The node is any for which {@link Kind#isFunction} holds. */
public record Function(Node node) implements Named {
  /** {@code name} or {@code name = value}. */
  public record Parameter(Node node) implements Named {
    /** It is evaluated where the function is created, in the enclosing scope. */
    public @Nullable Expr defaultValue() {
      return Children.optionalExpression(node);
    }
  }

  /** The last part of the name; null for an anonymous function. */
  @Override
  public @Nullable Node nameToken() {
    List<Node> path = node.children(Kind.IDENTIFIER);
    return path.isEmpty() ? null : path.get(path.size() - 1);
  }

  /** The {@code env} of {@code function[env]()}. */
  public @Nullable Expr environment() {
    return Children.optionalExpression(node.child(Kind.ENVIRONMENT));
  }

  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    Node list = node.child(Kind.PARAMETERS);
    if (list != null) {
      for (Node parameter : list.children(Kind.PARAMETER)) {
        parameters.add(new Parameter(parameter));
      }
    }
    return parameters;
  }

  public boolean isVariadic() {
    Node list = node.child(Kind.PARAMETERS);
    return list != null && list.child(Kind.ELLIPSIS) != null;
  }

  /** The names in Squirrel 2's {@code : (a, b)}. */
  public List<Node> freeVariables() {
    Node list = node.child(Kind.FREE_VARIABLES);
    return list == null ? List.of() : list.children(Kind.IDENTIFIER);
  }

  /** Any statement, usually a block. Null for a lambda, and where a declaration has no body. */
  public @Nullable Stmt body() {
    return Children.lastStatement(node);
  }

  /** The expression of a lambda; null for other functions. */
  public @Nullable Expr result() {
    return Children.optionalExpression(node);
  }
}
