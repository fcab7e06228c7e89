package dev.scurry.lsp.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells when two expressions are sure to have one value, as {@code 16} and {@code 0x10} are. */
final class Constants {
  private Constants() {}

  /** A text that is equal for equal values. Null unless it is a literal or a path of names. */
  static @Nullable String keyOf(Expr expression) {
    Expr value = expression.unwrapped();
    if (value instanceof Expr.StringLiteral string) {
      return keyOfName(new String(string.value(), ISO_8859_1));
    } else if (value instanceof Expr.IntegerLiteral integer) {
      return Long.toString(integer.value());
    } else if (value instanceof Expr.FloatLiteral number) {
      return Float.toString(number.value());
    } else if (value instanceof Expr.Unary unary && unary.operator() == Kind.MINUS) {
      String operand = keyOf(unary.operand());
      return operand == null ? null : "-" + operand;
    } else if (value instanceof Expr.Chain chain) {
      return keyOfPath(chain);
    }
    return switch (value.kind()) {
      case NAME, ROOT_ACCESS, THIS, TRUE, FALSE, NULL -> value.node().text();
      default -> null;
    };
  }

  /** The key of the string that a slot's name stands for. */
  static String keyOfName(String name) {
    return '"' + name;
  }

  private static @Nullable String keyOfPath(Expr.Chain chain) {
    String head = keyOf(chain.head());
    if (head == null) {
      return null;
    }
    StringJoiner path = new StringJoiner(".", "(", ")").add(head);
    for (Link link : chain.links()) {
      if (!(link instanceof Link.Access access)) {
        return null;
      }
      path.add(access.name());
    }
    return path.toString();
  }
}
