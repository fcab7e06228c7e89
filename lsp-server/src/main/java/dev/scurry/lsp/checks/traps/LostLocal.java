package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;

/**
 * {@code local a = 7, b = a}. The C compiler sees a value that is computed and then moved, computes
 * it straight into {@code b}, and so never stores it in {@code a}.
 */
public final class LostLocal implements Check {
  @Override
  public void run(Findings findings) {
    for (Node statement : findings.nodes(Kind.LOCAL_DECLARATION)) {
      if (statement.child(Kind.COMMA) != null) {
        check(findings, new Stmt.Local(statement));
      }
    }
  }

  private static void check(Findings findings, Stmt.Local statement) {
    List<Stmt.Declarator> all = statement.variables();
    int strings = 0;
    for (int i = 0; i + 1 < all.size(); i++) {
      Node name = all.get(i).nameToken();
      Expr value = all.get(i).value();
      Expr copy = all.get(i + 1).value();
      strings = value != null && value.unwrapped().kind() == Kind.STRING ? strings + 1 : 0;
      // Two strings in a row are loaded by one instruction, which the optimizer leaves alone.
      boolean isPaired = strings > 0 && strings % 2 == 0;
      if (name != null
          && value != null
          && copy != null
          && !isPaired
          && copy.unwrapped() instanceof Expr.Name copied
          && copied.name().equals(name.text())
          && isRedirected(value.unwrapped(), findings)
          && isUsedAgain(name, findings)) {
        String message =
            "the C compiler's optimizer stores this value in '%s' alone, and never in '%s'; declare them apart";
        findings.report(
            Code.LOST_LOCAL,
            name,
            message.formatted(all.get(i + 1).name(), name.text()),
            fixes(statement, all.get(i)));
      }
    }
  }

  /** Whether the last instruction of a value is one whose target the optimizer rewrites. */
  private static boolean isRedirected(Expr value, Findings findings) {
    Node last = NamePaths.tip(value.node());
    if (value instanceof Expr.Binary binary) {
      return OperatorKinds.isArithmetic(binary.firstOperator())
          || OperatorKinds.isBitwise(binary.firstOperator());
    }
    if (last.is(Kind.INDEX)) {
      return last.child(Kind.STRING) == null;
    }
    boolean isSquirrel3 = findings.document().dialect().hasLexicalClosures();
    return isSquirrel3 && isConstant(value, findings);
  }

  private static boolean isConstant(Expr value, Findings findings) {
    if (value instanceof Expr.Unary unary) {
      return unary.operator() == Kind.MINUS && Constants.isNumberOrString(unary.operand());
    }
    Node name = NamePaths.nameToken(value.node());
    if (name == null) {
      return Constants.isNumberOrString(value)
          || value.kind() == Kind.TRUE
          || value.kind() == Kind.FALSE;
    }
    return findings.semantics().resolveExactly(findings.document(), name).declarations().stream()
        .filter(declaration -> !declaration.document().isDeclaration())
        .map(Declaration::kind)
        .anyMatch(kind -> kind == DeclarationKind.CONSTANT || kind == DeclarationKind.ENUM_MEMBER);
  }

  private static boolean isUsedAgain(Node name, Findings findings) {
    LocalVariable variable = findings.document().bindings().variable(name);
    return variable != null && variable.uses().size() > 1;
  }

  private static Fix[] fixes(Stmt.Local statement, Stmt.Declarator lost) {
    Node comma = lost.node().nextToken();
    if (comma == null || !comma.is(Kind.COMMA) || !Layout.isInAList(statement.node())) {
      return new Fix[0];
    }
    boolean isSpaced = Character.isWhitespace(comma.tree().text().charAt(comma.end()));
    return new Fix[] {
      Fix.replace("Declare them apart", Span.of(comma), isSpaced ? "; local" : "; local ").safe()
    };
  }
}
