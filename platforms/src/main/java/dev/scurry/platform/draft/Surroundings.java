package dev.scurry.platform.draft;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Small questions about the code around a node. */
final class Surroundings {
  private Surroundings() {}

  static Node parent(Node node) {
    return Objects.requireNonNull(node.parent());
  }

  static boolean isCalled(Node node) {
    Node next = node.nextSibling();
    return next != null && next.is(Kind.CALL);
  }

  static List<Expr> argumentsAfter(Node callee) {
    Node next = callee.nextSibling();
    return next != null && next.is(Kind.CALL) ? new Link.Call(next).arguments() : List.of();
  }

  /** The first argument of the call that follows a node, if it is a string literal. */
  static @Nullable String firstString(Node callee) {
    List<Expr> arguments = argumentsAfter(callee);
    return !arguments.isEmpty() && arguments.get(0) instanceof Expr.StringLiteral literal
        ? literal.text()
        : null;
  }

  /** The expression that ends with a name or a link; null if its chain goes on. */
  private static @Nullable Node expressionEndingAt(Node node) {
    if (!node.hasParent(Kind.CHAIN)) {
      return node;
    }
    return node.nextSibling() == null ? node.parent() : null;
  }

  static boolean isTargetOf(Node node, Kind operator) {
    Node whole = expressionEndingAt(node);
    Node next = whole == null ? null : whole.nextSibling();
    return next != null && next.is(operator) && next.hasParent(Kind.ASSIGNMENT);
  }

  /** Whether {@code <-} or {@code class} makes the slot that a name or link stands for. */
  static boolean isCreated(Node node) {
    Node whole = expressionEndingAt(node);
    return isTargetOf(node, Kind.NEW_SLOT)
        || (whole != null && whole.hasParent(Kind.CLASS_DECLARATION));
  }

  /** Whether a receiver is {@code getroottable()} or {@code getconsttable()}, or a local of it. */
  static boolean isGlobalTable(Node receiver, Bindings bindings) {
    LocalVariable local = receiver.is(Kind.NAME) ? bindings.variable(receiver) : null;
    if (local != null && local.declaration().hasParent(Kind.VARIABLE)) {
      Expr value = new Stmt.Declarator(parent(local.declaration())).value();
      return value != null && isGlobalTableCall(value.node());
    }
    return isGlobalTableCall(receiver);
  }

  private static boolean isGlobalTableCall(Node node) {
    Node call = node.is(Kind.CHAIN) ? node.lastChild() : node;
    Node callee = call != null && call.is(Kind.CALL) ? call.previousSibling() : null;
    String name = callee == null ? "" : nameOf(callee);
    return name.equals("getroottable") || name.equals("getconsttable");
  }

  /** The name that a bare name, {@code ::name} or {@code .name} ends with; else empty. */
  static String nameOf(Node node) {
    return switch (node.kind()) {
      case NAME -> node.text();
      case ROOT_ACCESS -> new Expr.RootAccess(node).name();
      case MEMBER_ACCESS -> new Link.Access(node).name();
      case CHAIN -> nameOf(Objects.requireNonNull(node.lastChild()));
      default -> "";
    };
  }

  /** What a parameter that receives this argument might be called; empty if nothing shows. */
  static String suggestedName(Expr argument) {
    String name = nameOf(argument.unwrapped().node()).replaceFirst("^_+", "");
    if (name.isEmpty() || !Character.isLetter(name.charAt(0)) || NameHints.isConstant(name)) {
      return argument.kind() == Kind.FUNCTION_EXPRESSION ? "callback" : "";
    }
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Whether the {@code this} at a node is likely one of the project's tables or instances. */
  static boolean isInMethod(Node node) {
    for (Node around = node.parent(); around != null; around = around.parent()) {
      if (around.kind().isFunction() && isMethod(around)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMethod(Node function) {
    if (function.is(Kind.FUNCTION_DECLARATION)) {
      return new Stmt.FunctionDeclaration(function).path().size() > 1;
    }
    Node holder = parent(function);
    return function.is(Kind.METHOD)
        || holder.kind().isMember()
        || (holder.is(Kind.ASSIGNMENT)
            && new Expr.Assignment(holder).target() instanceof Expr.Chain);
  }
}
