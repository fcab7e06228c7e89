package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. {@link #of} shows which kind of node has which view. */
public sealed interface Stmt extends View {
  static Stmt of(Node node) {
    return switch (node.kind()) {
      case EMPTY_STATEMENT -> new Empty(node);
      case EXPRESSION_STATEMENT -> new Expression(node);
      case BLOCK -> new Block(node);
      case LOCAL_DECLARATION -> new Local(node);
      case LOCAL_FUNCTION -> new LocalFunction(node);
      case FUNCTION_DECLARATION -> new FunctionDeclaration(node);
      case CLASS_DECLARATION -> new ClassDeclaration(node);
      case CONST_DECLARATION -> new Const(node);
      case ENUM_DECLARATION -> new Enumeration(node);
      case IF_STATEMENT -> new If(node);
      case WHILE_STATEMENT -> new While(node);
      case DO_STATEMENT -> new DoWhile(node);
      case FOR_STATEMENT -> new For(node);
      case FOREACH_STATEMENT -> new Foreach(node);
      case SWITCH_STATEMENT -> new Switch(node);
      case TRY_STATEMENT -> new Try(node);
      case THROW_STATEMENT -> new Throw(node);
      case RETURN_STATEMENT -> new Return(node);
      case YIELD_STATEMENT -> new Yield(node);
      case BREAK_STATEMENT -> new Break(node);
      case CONTINUE_STATEMENT -> new Continue(node);
      default -> throw new IllegalArgumentException("not a statement: " + node.kind());
    };
  }

  /** The top-level statements. */
  static List<Stmt> allIn(SyntaxTree tree) {
    return Children.statements(tree.root());
  }

  record Empty(Node node) implements Stmt {}

  record Expression(Node node) implements Stmt {
    public Expr expression() {
      return Children.expression(node);
    }
  }

  record Block(Node node) implements Stmt {
    public List<Stmt> statements() {
      return Children.statements(node);
    }
  }

  /** {@code name} or {@code name = value}, in a {@code local} or an {@code enum}. */
  record Declarator(Node node) implements Named {
    public @Nullable Expr value() {
      return Children.optionalExpression(node);
    }

    private static List<Declarator> allIn(Node parent, Kind kind) {
      List<Declarator> all = new ArrayList<>();
      for (Node child : parent.children(kind)) {
        all.add(new Declarator(child));
      }
      return all;
    }
  }

  record Local(Node node) implements Stmt {
    public List<Declarator> variables() {
      return Declarator.allIn(node, Kind.VARIABLE);
    }
  }

  record LocalFunction(Node node) implements Stmt, Named {
    public Function function() {
      return new Function(node);
    }
  }

  /** {@code function a::b::c() {}}. */
  record FunctionDeclaration(Node node) implements Stmt {
    /** The parts of the name. The first is always a slot of {@code this}, never a variable. */
    public List<Node> path() {
      return node.children(Kind.IDENTIFIER);
    }

    public Function function() {
      return new Function(node);
    }
  }

  record ClassDeclaration(Node node) implements Stmt {
    /** The slot that is created: a name, a root access or a chain. */
    public Expr target() {
      return Children.expression(node);
    }

    public ClassDefinition definition() {
      return new ClassDefinition(node);
    }
  }

  record Const(Node node) implements Stmt, Named {
    /** A literal, {@code true}, {@code false}, or a minus sign and a number. */
    public Expr value() {
      return Children.expression(node);
    }
  }

  record Enumeration(Node node) implements Stmt, Named {
    /** Those without a value count up from 0, whatever values the others have. */
    public List<Declarator> members() {
      return Declarator.allIn(node, Kind.ENUM_MEMBER);
    }
  }

  /** An {@code if} with all its {@code else if} links. */
  record If(Node node) implements Stmt {
    /** One {@code if (condition) body}. */
    public record Branch(Node node) implements View {
      public Expr condition() {
        return Children.expression(node);
      }

      public Stmt body() {
        return Children.body(node);
      }
    }

    public List<Branch> branches() {
      List<Branch> branches = new ArrayList<>();
      for (Node branch : node.children(Kind.BRANCH)) {
        branches.add(new Branch(branch));
      }
      return branches;
    }

    public @Nullable Stmt otherwise() {
      return Children.lastStatement(node);
    }
  }

  record While(Node node) implements Stmt {
    public Expr condition() {
      return Children.expression(node);
    }

    public Stmt body() {
      return Children.body(node);
    }
  }

  record DoWhile(Node node) implements Stmt {
    public Stmt body() {
      return Children.body(node);
    }

    public Expr condition() {
      return Children.expression(node);
    }
  }

  record For(Node node) implements Stmt {
    /** A local declaration, a local function or an expression statement. */
    public @Nullable Stmt initializer() {
      List<Stmt> statements = Children.statements(node);
      return statements.size() > 1 ? statements.get(0) : null;
    }

    public @Nullable Expr condition() {
      return afterSemicolon(0);
    }

    public @Nullable Expr update() {
      return afterSemicolon(1);
    }

    public Stmt body() {
      return Children.body(node);
    }

    private @Nullable Expr afterSemicolon(int index) {
      List<Node> semicolons = node.children(Kind.SEMICOLON);
      Node next = index < semicolons.size() ? semicolons.get(index).nextSibling() : null;
      return next != null && next.kind().isExpression() ? Expr.of(next) : null;
    }
  }

  record Foreach(Node node) implements Stmt {
    /** The name of the key, if there are two names. */
    public @Nullable Node key() {
      List<Node> names = node.children(Kind.IDENTIFIER);
      return names.size() > 1 ? names.get(0) : null;
    }

    public @Nullable Node value() {
      List<Node> names = node.children(Kind.IDENTIFIER);
      return names.isEmpty() ? null : names.get(names.size() - 1);
    }

    public Expr container() {
      return Children.expression(node);
    }

    public Stmt body() {
      return Children.body(node);
    }
  }

  record Switch(Node node) implements Stmt {
    /** A label and its statements, which are a scope. */
    public record Case(Node node) implements View {
      /** Null for {@code default}, which comes last. */
      public @Nullable Expr value() {
        return Children.optionalExpression(node);
      }

      public List<Stmt> statements() {
        return Children.statements(node);
      }
    }

    public Expr subject() {
      return Children.expression(node);
    }

    public List<Case> cases() {
      List<Case> cases = new ArrayList<>();
      for (Node clause : node.children(Kind.CASE_CLAUSE)) {
        cases.add(new Case(clause));
      }
      return cases;
    }
  }

  record Try(Node node) implements Stmt {
    public Stmt body() {
      return Children.body(node);
    }

    /** The name of the caught value. */
    public @Nullable Node variable() {
      Node clause = node.child(Kind.CATCH_CLAUSE);
      return clause == null ? null : clause.child(Kind.IDENTIFIER);
    }

    public @Nullable Stmt handler() {
      Node clause = node.child(Kind.CATCH_CLAUSE);
      return clause == null ? null : Children.body(clause);
    }
  }

  record Throw(Node node) implements Stmt {
    public Expr value() {
      return Children.expression(node);
    }
  }

  record Return(Node node) implements Stmt {
    public @Nullable Expr value() {
      return Children.optionalExpression(node);
    }
  }

  record Yield(Node node) implements Stmt {
    public @Nullable Expr value() {
      return Children.optionalExpression(node);
    }
  }

  record Break(Node node) implements Stmt {}

  record Continue(Node node) implements Stmt {}
}
