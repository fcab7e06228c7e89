package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A member of a table, class, attribute list or initializer. */
public sealed interface Member extends View {
  static Member of(Node node) {
    return switch (node.kind()) {
      case SLOT -> new Slot(node);
      case COMPUTED_SLOT -> new ComputedSlot(node);
      case METHOD -> new Method(node);
      default -> throw new IllegalArgumentException("not a member: " + node.kind());
    };
  }

  default boolean isStatic() {
    return node().child(Kind.STATIC) != null;
  }

  default Expr.@Nullable Table attributes() {
    return Children.attributes(node());
  }

  /** {@code name = value}. */
  record Slot(Node node) implements Member, Named {
    public Expr value() {
      return Children.lastExpression(node);
    }
  }

  /** {@code [key] = value} or {@code "key": value}. */
  record ComputedSlot(Node node) implements Member {
    public Expr key() {
      return Children.expression(node);
    }

    public Expr value() {
      return Children.lastExpression(node);
    }
  }

  /** {@code function name() {}}, or a constructor, whose name is {@code constructor}. */
  record Method(Node node) implements Member, Named {
    public Function function() {
      return new Function(node);
    }
  }
}
