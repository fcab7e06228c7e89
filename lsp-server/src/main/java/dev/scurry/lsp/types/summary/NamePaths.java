package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads names out of expressions such as {@code a.b["c"]}. Here, as in all of inference, a link of
 * a chain stands for the chain up to and including that link.
 */
public final class NamePaths {

  private NamePaths() {}

  /** The last link of a chain, or what is inside parentheses; else the node itself. */
  public static Node tip(Node expression) {
    Node node = expression;
    while (node.is(Kind.CHAIN) || node.is(Kind.PARENTHESIZED)) {
      node =
          node.is(Kind.CHAIN)
              ? Objects.requireNonNull(node.lastChild())
              : new Expr.Parenthesized(node).inner().node();
    }
    return node;
  }

  /** The opposite of {@link #tip}: the outermost node that is the same expression. */
  public static Node whole(Node expression) {
    Node node = expression;
    for (Node parent = node.parent(); parent != null; parent = node.parent()) {
      if (!parent.is(Kind.PARENTHESIZED)
          && !(parent.is(Kind.CHAIN) && node.end() == parent.end())) {
        break;
      }
      node = parent;
    }
    return node;
  }

  /** The token with the last name of an expression: a name, an identifier or a string key. */
  public static @Nullable Node nameToken(Node expression) {
    Node tip = tip(expression);
    return switch (tip.kind()) {
      case NAME, IDENTIFIER -> tip;
      case MEMBER_ACCESS, ROOT_ACCESS -> tip.child(Kind.IDENTIFIER);
      case INDEX -> tip.child(Kind.STRING);
      default -> null;
    };
  }

  /** The name that a token spells; for a string, its value. */
  public static String text(Node token) {
    return token.is(Kind.STRING) ? new Expr.StringLiteral(token).text() : token.text();
  }

  /** The last name of an expression, or nothing. */
  public static String name(Node expression) {
    Node token = nameToken(expression);
    return token == null ? "" : text(token);
  }

  /** The name by which facts know a receiver: {@code b}, {@code b()} or {@code b[]} after a dot. */
  public static String key(Node receiver) {
    Node tip = tip(receiver);
    String name = tip.is(Kind.THIS) || tip.is(Kind.BASE) ? tip.kind().spelling() : name(tip);
    Node before = name.isEmpty() && tip.kind().isLink() ? tip.previousSibling() : null;
    if (before == null || name(before).isEmpty()) {
      return name;
    }
    return name(before) + (tip.is(Kind.INDEX) ? "[]" : "()");
  }

  /** The expression that ends with this name token. */
  public static Node expressionOf(Node token) {
    Node parent = token.parent();
    boolean isKey = token.is(Kind.STRING) && token.hasParent(Kind.INDEX);
    boolean isMember = token.hasParent(Kind.MEMBER_ACCESS) || token.hasParent(Kind.ROOT_ACCESS);
    return parent != null && (isKey || isMember) ? parent : token;
  }

  /** The expression whose member a token names; null for a bare name and for a declaration. */
  public static @Nullable Node receiverOf(Node token) {
    Node parent = token.parent();
    if (parent == null || token.is(Kind.NAME)) {
      return null;
    }
    return switch (parent.kind()) {
      case MEMBER_ACCESS, INDEX -> parent.previousSibling();
      case FUNCTION_DECLARATION -> {
        Node separator = token.previousSibling();
        Node before = separator == null ? null : separator.previousSibling();
        yield before != null && before.is(Kind.IDENTIFIER) ? before : null;
      }
      case CALL -> {
        String method = CallSites.calleeName(parent);
        boolean raw = CallSites.isRawAccess(method);
        yield raw && token.equals(CallSites.argument(parent, 0))
            ? CallSites.callReceiver(parent)
            : null;
      }
      case BINARY -> {
        Node operator = token.nextSibling();
        yield operator != null && operator.is(Kind.IN) ? operator.nextSibling() : null;
      }
      default -> null;
    };
  }

  /** The link that is applied to an expression next. */
  public static @Nullable Node nextLink(Node expression) {
    Node whole = whole(expression);
    return whole.hasParent(Kind.CHAIN) ? whole.nextSibling() : null;
  }

  /** The assignment whose target the expression is. */
  public static Expr.@Nullable Assignment assignmentTo(Node expression) {
    Node whole = whole(expression);
    Node parent = whole.parent();
    return parent != null && parent.is(Kind.ASSIGNMENT) && whole.previousSibling() == null
        ? new Expr.Assignment(parent)
        : null;
  }

  /** The function in whose body the node is, or else the file. */
  public static Node enclosingFunction(Node inner) {
    Node node = inner;
    for (Node parent = node.parent(); parent != null; parent = node.parent()) {
      if (parent.kind().isFunction() && (node.kind().isStatement() || node.kind().isExpression())) {
        return parent;
      }
      node = parent;
    }
    return node;
  }
}
