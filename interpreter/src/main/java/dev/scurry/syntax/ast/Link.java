package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;

/** One step of an {@link Expr.Chain}. */
public sealed interface Link extends View {
  static Link of(Node node) {
    return switch (node.kind()) {
      case MEMBER_ACCESS -> new Access(node);
      case INDEX -> new Index(node);
      case CALL -> new Call(node);
      case INITIALIZER -> new Initializer(node);
      default -> throw new IllegalArgumentException("not a link: " + node.kind());
    };
  }

  /** What this link is applied to: the link before it, or the head of the chain. */
  default Node receiver() {
    return Children.required(node().previousSibling());
  }

  /** {@code .name}. */
  record Access(Node node) implements Link, Named {
    /** Squirrel 2's {@code .parent}, which has no name. */
    public boolean isParent() {
      return node.child(Kind.PARENT) != null;
    }
  }

  /** {@code [key]}. */
  record Index(Node node) implements Link {
    public Expr key() {
      return Children.expression(node);
    }
  }

  /** {@code (arguments)}. */
  record Call(Node node) implements Link {
    public List<Expr> arguments() {
      return Children.expressions(node);
    }
  }

  /** The braces in {@code f() { x = 1 }}, which set existing slots of the call's result. */
  record Initializer(Node node) implements Link {
    public List<Member> members() {
      return Children.members(node);
    }
  }
}
