package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads names out of expressions such as {@code a.b["c"]}. Here, as in all of inference, a link of
 * a chain stands for the chain up to and including that link.
 */
public final class Paths {
  private static final Set<String> RAW_WRITERS = Set.of("rawset", "newmember", "rawnewmember");
  private static final Set<String> RAW_READERS = Set.of("rawget", "rawin", "rawdelete");

  private static final Set<String> ELEMENT_WRITERS =
      Set.of("append", "push", "insert", "extend", "resize", "apply");

  /** Methods whose result is, for our purposes, their receiver. */
  private static final Set<String> TRANSPARENT = Set.of("setdelegate", "bindenv", "weakref");

  private Paths() {}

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
        String method = calleeName(parent);
        boolean raw = RAW_WRITERS.contains(method) || RAW_READERS.contains(method);
        yield raw && token.equals(argument(parent, 0)) ? callReceiver(parent) : null;
      }
      case BINARY -> {
        Node operator = token.nextSibling();
        yield operator != null && operator.is(Kind.IN) ? operator.nextSibling() : null;
      }
      default -> null;
    };
  }

  public static boolean isRawWriter(String method) {
    return RAW_WRITERS.contains(method);
  }

  public static boolean isElementWriter(String method) {
    return ELEMENT_WRITERS.contains(method);
  }

  public static Node callee(Node call) {
    return new Link.Call(call).receiver();
  }

  public static String calleeName(Node call) {
    Node callee = call.previousSibling();
    return callee == null ? "" : name(callee);
  }

  /** The {@code a} of {@code a.f()}. */
  public static @Nullable Node callReceiver(Node call) {
    Node callee = call.previousSibling();
    boolean isMember = callee != null && (callee.is(Kind.MEMBER_ACCESS) || callee.is(Kind.INDEX));
    return callee != null && isMember ? callee.previousSibling() : null;
  }

  public static @Nullable Node argument(Node call, int index) {
    int remaining = index;
    for (Node child = call.firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind().isExpression() && remaining-- == 0) {
        return child;
      }
    }
    return null;
  }

  /** Which argument of its call an expression is, from 0. */
  public static int argumentIndex(Node argument) {
    int index = 0;
    for (Node n = whole(argument).previousSibling(); n != null; n = n.previousSibling()) {
      index += n.kind().isExpression() ? 1 : 0;
    }
    return index;
  }

  /** The link that is applied to an expression next. */
  public static @Nullable Node nextLink(Node expression) {
    Node whole = whole(expression);
    return whole.hasParent(Kind.CHAIN) ? whole.nextSibling() : null;
  }

  /** The call, if the expression is followed by {@code .method(...)}. */
  public static @Nullable Node methodCallOn(Node expression) {
    Node access = nextLink(expression);
    Node call = access != null && access.is(Kind.MEMBER_ACCESS) ? access.nextSibling() : null;
    return call != null && call.is(Kind.CALL) ? call : null;
  }

  /** The assignment whose target the expression is. */
  public static Expr.@Nullable Assignment assignmentTo(Node expression) {
    Node whole = whole(expression);
    Node parent = whole.parent();
    return parent != null && parent.is(Kind.ASSIGNMENT) && whole.previousSibling() == null
        ? new Expr.Assignment(parent)
        : null;
  }

  /** The name token of the variable or slot that a value is first stored in. */
  public static @Nullable Node holder(Node value) {
    if (value.is(Kind.CLASS_DECLARATION)) {
      return nameToken(new Stmt.ClassDeclaration(value).target().node());
    }
    if (value.kind().isStatement() || value.is(Kind.METHOD)) {
      return new Function(value).nameToken();
    }
    Node carrier = carrier(value);
    Node parent = carrier.parent();
    if (parent == null) {
      return null;
    }
    return switch (parent.kind()) {
      case VARIABLE, SLOT, PARAMETER -> parent.child(Kind.IDENTIFIER);
      case COMPUTED_SLOT -> stringKey(parent);
      case ASSIGNMENT -> nameToken(new Expr.Assignment(parent).target().node());
      default -> null;
    };
  }

  /** The outermost expression that passes a value on unchanged, such as {@code a || value}. */
  public static Node carrier(Node value) {
    Node node = whole(value);
    for (Node outer = passedOnBy(node); outer != null; outer = passedOnBy(node)) {
      node = whole(outer);
    }
    return node;
  }

  private static @Nullable Node passedOnBy(Node node) {
    Node parent = node.parent();
    if (parent == null) {
      return null;
    }
    Node call = methodCallOn(node);
    if (call != null) {
      return TRANSPARENT.contains(calleeName(call)) ? call : null;
    }
    boolean passes =
        switch (parent.kind()) {
          case CONDITIONAL -> true;
          case BINARY -> new Expr.Binary(parent).firstOperator() == Kind.OR_OR;
          case DELEGATION -> node.end() == parent.end();
          case CALL -> node.is(Kind.TABLE) && isDerivation(parent);
          default -> false;
        };
    return passes ? parent : null;
  }

  /** Whether a call has the form {@code f("path", {...})}, in which a loader makes a child. */
  public static boolean isDerivation(Node call) {
    Node table = call.child(Kind.TABLE);
    return table != null && pathArgument(call) != null && table.equals(argument(call, 1));
  }

  /** The first argument if it is a string, or the string that ends it, as in {@code dir + "a"}. */
  public static @Nullable Node pathArgument(Node call) {
    Node argument = argument(call, 0);
    Node path = argument != null && argument.is(Kind.BINARY) ? argument.lastChild() : argument;
    return path != null && path.is(Kind.STRING) ? path : null;
  }

  /** The token that names a member of a literal; null if its key is computed. */
  public static @Nullable Node memberName(Node member) {
    return member.is(Kind.COMPUTED_SLOT) ? stringKey(member) : member.child(Kind.IDENTIFIER);
  }

  private static @Nullable Node stringKey(Node computedSlot) {
    Node key = new Member.ComputedSlot(computedSlot).key().node();
    return key.is(Kind.STRING) ? key : null;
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

  /** The last part of a script's path, without its extension. */
  public static String stem(String path) {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return file.endsWith(".nut") ? file.substring(0, file.length() - ".nut".length()) : file;
  }
}
