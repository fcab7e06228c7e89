package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the parts of a node out of its children. */
final class Children {
  private Children() {}

  /** A part that the parser always supplies, even in broken code. */
  static <T> T required(@Nullable T part) {
    if (part == null) {
      throw new IllegalStateException("the parser left out a required part");
    }
    return part;
  }

  static Node first(Node parent) {
    return required(parent.firstChild());
  }

  /** The first expression among a node and its later siblings. */
  static @Nullable Expr expressionFrom(@Nullable Node first) {
    for (Node node = first; node != null; node = node.nextSibling()) {
      if (node.kind().isExpression()) {
        return Expr.of(node);
      }
    }
    return null;
  }

  static @Nullable Expr optionalExpression(@Nullable Node parent) {
    return parent == null ? null : expressionFrom(parent.firstChild());
  }

  static Expr expression(Node parent) {
    return required(optionalExpression(parent));
  }

  static Expr lastExpression(Node parent) {
    Node node = parent.lastChild();
    while (node != null && !node.kind().isExpression()) {
      node = node.previousSibling();
    }
    return Expr.of(required(node));
  }

  static List<Expr> expressions(Node parent) {
    List<Expr> found = new ArrayList<>();
    for (Node child = parent.firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind().isExpression()) {
        found.add(Expr.of(child));
      }
    }
    return found;
  }

  static @Nullable Stmt lastStatement(Node parent) {
    for (Node child = parent.lastChild(); child != null; child = child.previousSibling()) {
      if (child.kind().isStatement()) {
        return Stmt.of(child);
      }
    }
    return null;
  }

  static Stmt body(Node parent) {
    return required(lastStatement(parent));
  }

  static List<Stmt> statements(Node parent) {
    List<Stmt> found = new ArrayList<>();
    for (Node child = parent.firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind().isStatement()) {
        found.add(Stmt.of(child));
      }
    }
    return found;
  }

  static List<Member> members(@Nullable Node parent) {
    List<Member> found = new ArrayList<>();
    Node child = parent == null ? null : parent.firstChild();
    for (; child != null; child = child.nextSibling()) {
      if (child.kind().isMember()) {
        found.add(Member.of(child));
      }
    }
    return found;
  }

  static Expr.@Nullable Table attributes(Node parent) {
    Node attributes = parent.child(Kind.ATTRIBUTES);
    return attributes == null ? null : new Expr.Table(attributes);
  }
}
