package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.LiteralValues;
import dev.scurry.syntax.Node;
import dev.scurry.text.Encoding;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** An expression. {@link #of} shows which kind of node has which view. */
public sealed interface Expr extends View {
  static Expr of(Node node) {
    return switch (node.kind()) {
      case NAME -> new Name(node);
      case INTEGER -> new IntegerLiteral(node);
      case FLOAT -> new FloatLiteral(node);
      case STRING -> new StringLiteral(node);
      case NULL, TRUE, FALSE, THIS, BASE, PARENT, VARGC, FILE_KEYWORD, LINE_KEYWORD ->
          new Keyword(node);
      case MISSING -> new Missing(node);
      case ROOT_ACCESS -> new RootAccess(node);
      case VARARG -> new Vararg(node);
      case PARENTHESIZED -> new Parenthesized(node);
      case ARRAY -> new Array(node);
      case TABLE -> new Table(node);
      case FUNCTION_EXPRESSION, LAMBDA -> new FunctionLiteral(node);
      case CLASS_EXPRESSION -> new ClassLiteral(node);
      case RAW_CALL -> new RawCall(node);
      case DELEGATION -> new Delegation(node);
      case CHAIN -> new Chain(node);
      case UNARY -> new Unary(node);
      case PREFIX_UPDATE, POSTFIX_UPDATE -> new Update(node);
      case DELETION -> new Deletion(node);
      case BINARY -> new Binary(node);
      case CONDITIONAL -> new Conditional(node);
      case ASSIGNMENT -> new Assignment(node);
      case SEQUENCE -> new Sequence(node);
      default -> throw new IllegalArgumentException("not an expression: " + node.kind());
    };
  }

  /** This expression without the parentheses around it. */
  default Expr unwrapped() {
    Expr expr = this;
    while (expr instanceof Parenthesized parenthesized) {
      expr = parenthesized.inner();
    }
    return expr;
  }

  /** A bare name. The bindings say whether it is a variable. */
  record Name(Node node) implements Expr {
    public String name() {
      return node.text();
    }
  }

  /** A number or a character. A minus sign before it is a {@link Unary}. */
  record IntegerLiteral(Node node) implements Expr {
    public long value() {
      return LiteralValues.integer(node.text(), node.tree().options());
    }
  }

  record FloatLiteral(Node node) implements Expr {
    /** As a 32-bit float, rounded twice as in C. */
    public float value() {
      return (float) wideValue();
    }

    public double wideValue() {
      return LiteralValues.floating(node.text());
    }
  }

  record StringLiteral(Node node) implements Expr {
    /** The bytes that the script sees. */
    public byte[] value() {
      return LiteralValues.string(node.text(), node.tree().options());
    }

    /** The value as text, for tools. */
    public String text() {
      boolean bytes = node.tree().options().encoding() == Encoding.BYTES;
      return new String(value(), bytes ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }
  }

  /** A keyword that is a value, such as {@code null} or {@code this}. Its kind says which. */
  record Keyword(Node node) implements Expr {}

  record Missing(Node node) implements Expr {}

  /** {@code ::name}. */
  record RootAccess(Node node) implements Expr, Named {
    /** Squirrel 2's {@code ::parent}, which has no name. */
    public boolean isParent() {
      return node.child(Kind.PARENT) != null;
    }
  }

  /** Squirrel 2's {@code vargv[index]}. */
  record Vararg(Node node) implements Expr {
    public Expr index() {
      return Children.expression(node);
    }
  }

  record Parenthesized(Node node) implements Expr {
    public Expr inner() {
      return Children.expression(node);
    }
  }

  record Array(Node node) implements Expr {
    public List<Expr> elements() {
      return Children.expressions(node);
    }
  }

  /** A table, or a list of attributes. */
  record Table(Node node) implements Expr {
    public List<Member> members() {
      return Children.members(node);
    }
  }

  /** An anonymous function or a lambda. */
  record FunctionLiteral(Node node) implements Expr {
    public Function function() {
      return new Function(node);
    }
  }

  record ClassLiteral(Node node) implements Expr {
    public ClassDefinition definition() {
      return new ClassDefinition(node);
    }
  }

  /** {@code rawcall(callee, this, ...)}. */
  record RawCall(Node node) implements Expr {
    public List<Expr> arguments() {
      Node call = node.child(Kind.CALL);
      return call == null ? List.of() : Children.expressions(call);
    }
  }

  /** Squirrel 2's {@code delegate parent : table}. */
  record Delegation(Node node) implements Expr {
    public Expr delegate() {
      return Children.expression(node);
    }

    public Expr table() {
      return Children.lastExpression(node);
    }
  }

  /** An expression and the accesses and calls that follow it, as in {@code a.b[c](d)}. */
  record Chain(Node node) implements Expr {
    public Expr head() {
      return Expr.of(Children.first(node));
    }

    public List<Link> links() {
      List<Link> links = new ArrayList<>(node.childCount() - 1);
      for (Node link = Children.first(node).nextSibling();
          link != null;
          link = link.nextSibling()) {
        links.add(Link.of(link));
      }
      return links;
    }
  }

  /** {@code - ! ~ typeof resume clone}. */
  record Unary(Node node) implements Expr {
    public Kind operator() {
      return Children.first(node).kind();
    }

    public Expr operand() {
      return Children.expression(node);
    }
  }

  /** {@code ++} or {@code --}, before or after its target. */
  record Update(Node node) implements Expr {
    public boolean isPrefix() {
      return node.is(Kind.PREFIX_UPDATE);
    }

    public boolean isIncrement() {
      return node.child(Kind.PLUS_PLUS) != null;
    }

    public Expr target() {
      return Children.expression(node);
    }
  }

  record Deletion(Node node) implements Expr {
    public Expr target() {
      return Children.expression(node);
    }
  }

  /** Two or more operands, joined from the left by operators of one precedence. */
  record Binary(Node node) implements Expr {
    public List<Expr> operands() {
      return Children.expressions(node);
    }

    /** The tokens between the operands. */
    public List<Node> operators() {
      List<Node> operators = new ArrayList<>(node.childCount() / 2);
      for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
        if (!child.kind().isExpression()) {
          operators.add(child);
        }
      }
      return operators;
    }

    public Kind firstOperator() {
      return Children.required(Children.first(node).nextSibling()).kind();
    }
  }

  /** {@code a ? b : c ? d : e}: the value of the first arm whose condition holds. */
  record Conditional(Node node) implements Expr {
    /** One {@code condition ? value}. */
    public record Arm(Expr condition, Expr value) {}

    public List<Arm> arms() {
      List<Expr> parts = Children.expressions(node);
      List<Arm> arms = new ArrayList<>();
      for (int i = 0; i + 2 < parts.size(); i += 2) {
        arms.add(new Arm(parts.get(i), parts.get(i + 1)));
      }
      return arms;
    }

    public Expr otherwise() {
      return Children.lastExpression(node);
    }
  }

  /**
   * {@code = <- += -= *= /= %=}. In valid code the target, like that of an update, is a name,
   * {@code this}, a root access, or a chain that ends in a member access or an index.
   */
  record Assignment(Node node) implements Expr {
    public Expr target() {
      return Children.expression(node);
    }

    public Node operatorToken() {
      return Children.required(Children.first(node).nextSibling());
    }

    public Kind operator() {
      return operatorToken().kind();
    }

    public Expr value() {
      return Children.lastExpression(node);
    }
  }

  /** {@code a, b}. */
  record Sequence(Node node) implements Expr {
    public List<Expr> expressions() {
      return Children.expressions(node);
    }
  }
}
