package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Stmt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A function, class, constant or enum that one list of statements declares twice. */
public final class DuplicateDeclaration implements Check {
  /** {@code path} is the same for {@code function A::b} and {@code A.b <- function}. */
  private record Declared(String path, Node name, Node value, Node statement) {
    boolean isConstant() {
      return statement.is(Kind.CONST_DECLARATION) || statement.is(Kind.ENUM_DECLARATION);
    }
  }

  @Override
  public void run(Findings findings) {
    check(findings, findings.document().tree().root());
    findings.nodes(Kind.BLOCK).forEach(block -> check(findings, block));
  }

  private static void check(Findings findings, Node list) {
    Map<String, Declared> seen = new HashMap<>();
    for (Node statement = list.firstChild();
        statement != null;
        statement = statement.nextSibling()) {
      Declared later = declaredBy(statement);
      Declared earlier = later == null ? null : seen.put(later.path(), later);
      if (later != null
          && earlier != null
          && (later.isConstant() || !isUsedBetween(earlier, later))) {
        report(findings, earlier, later);
      }
    }
  }

  private static @Nullable Declared declaredBy(Node statement) {
    return switch (statement.kind()) {
      case FUNCTION_DECLARATION -> {
        Node name = new Function(statement).nameToken();
        String path =
            new Stmt.FunctionDeclaration(statement)
                .path().stream().map(Node::text).collect(Collectors.joining("."));
        yield name == null ? null : new Declared(path, name, statement, statement);
      }
      case CONST_DECLARATION, ENUM_DECLARATION -> {
        Node name = statement.child(Kind.IDENTIFIER);
        yield name == null
            ? null
            : new Declared("const " + name.text(), name, statement, statement);
      }
      case CLASS_DECLARATION ->
          slot(new Stmt.ClassDeclaration(statement).target(), statement, statement);
      case EXPRESSION_STATEMENT ->
          new Stmt.Expression(statement).expression() instanceof Expr.Assignment assignment
                  && assignment.operator() == Kind.NEW_SLOT
                  && (assignment.value().kind().isFunction() || assignment.value().kind().isClass())
              ? slot(assignment.target(), assignment.value().node(), statement)
              : null;
      default -> null;
    };
  }

  private static @Nullable Declared slot(Expr target, Node value, Node statement) {
    Node name = NamePaths.nameToken(target.node());
    return name == null || Constants.keyOf(target) == null
        ? null
        : new Declared(target.node().text(), name, value, statement);
  }

  /** Then the earlier one has served, has been saved, or went with a table that was replaced. */
  private static boolean isUsedBetween(Declared earlier, Declared later) {
    Set<String> names = new HashSet<>(List.of(later.path().split("[.:]+")));
    for (Node between = earlier.statement().nextSibling();
        between != null && !between.equals(later.statement());
        between = between.nextSibling()) {
      if (declaredBy(between) == null && mentions(between, names)) {
        return true;
      }
    }
    // As in `class A extends A`.
    Node base = later.value().child(Kind.EXTENDS_CLAUSE);
    return base != null && mentions(base, names);
  }

  private static boolean mentions(Node node, Set<String> names) {
    if (node.kind().isToken()) {
      return NameTokens.isName(node) && names.contains(NamePaths.text(node));
    }
    return !node.kind().isFunction()
        && node.children().stream().anyMatch(child -> mentions(child, names));
  }

  private static void report(Findings findings, Declared earlier, Declared later) {
    boolean isHarmless = Constants.areInterchangeable(earlier.value(), later.value());
    String message =
        isHarmless
            ? "%s is already declared in the same way on line %d"
            : "%s replaces the one declared on line %d";
    Finding finding =
        findings.report(
            Code.DUPLICATE_DECLARATION,
            later.name(),
            message.formatted(Layout.quote(later.name()), findings.lineOf(earlier.name())));
    finding.see(earlier.name(), "the earlier declaration");
    if (isHarmless) {
      finding.makeAHint();
    }
  }
}
