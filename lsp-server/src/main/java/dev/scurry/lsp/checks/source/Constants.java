package dev.scurry.lsp.checks.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Stmt;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells when two expressions are sure to have one value, as {@code 16} and {@code 0x10} are. */
public final class Constants {
  private Constants() {}

  /** A text that is equal for equal values. Null unless it is a literal or a path of names. */
  public static @Nullable String keyOf(Expr expression) {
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

  /** Whether two pieces of code are one constant, or the same but for layout and separators. */
  public static boolean areAlike(Node a, Node b) {
    String key = a.kind().isExpression() ? keyOf(Expr.of(a)) : null;
    if (key != null && b.kind().isExpression()) {
      return key.equals(keyOf(Expr.of(b)));
    }
    if (a.kind() != b.kind() || a.kind().isToken()) {
      return a.kind() == b.kind() && a.text().equals(b.text());
    }
    List<Node> left = partsOf(a);
    List<Node> right = partsOf(b);
    return left.size() == right.size()
        && IntStream.range(0, left.size()).allMatch(i -> areAlike(left.get(i), right.get(i)));
  }

  private static List<Node> partsOf(Node node) {
    return node.children().stream()
        .filter(part -> !part.is(Kind.COMMA) && !part.is(Kind.SEMICOLON))
        .toList();
  }

  /** The key of the string that a slot's name stands for. */
  public static String keyOfName(String name) {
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

  public static boolean isNumberOrString(Expr expression) {
    Kind kind = expression.kind();
    return kind == Kind.INTEGER || kind == Kind.FLOAT || kind == Kind.STRING;
  }

  /** Whether two values do the same. Empty functions of one name only document overloads. */
  public static boolean areInterchangeable(Node a, Node b) {
    return areAlike(a, b) || (isAnEmptyFunction(a) && isAnEmptyFunction(b));
  }

  private static boolean isAnEmptyFunction(Node node) {
    Node block = node.kind().isFunction() ? node.child(Kind.BLOCK) : null;
    return block != null && new Stmt.Block(block).statements().isEmpty();
  }
}
