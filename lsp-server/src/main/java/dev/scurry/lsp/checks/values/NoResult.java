package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;
import java.util.Objects;

/** The result of a function that returns none. */
public final class NoResult implements Check {
  @Override
  public void run(Findings findings) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    for (Node call : findings.nodes(Kind.CALL)) {
      if (!call.hasParent(Kind.CHAIN)
          || Commonplace.isCall(findings, call)
          || !isUsed(call, document.bindings())) {
        continue;
      }
      List<Signature> likely = semantics.signatures(document, call);
      if (!likely.isEmpty()
          && likely.stream().allMatch(NoResult::forgetsToReturn)
          && semantics.returnsNothing(document, call)) {
        Node name = NamePaths.nameToken(CallSites.callee(call));
        String subject = name == null ? "this function" : Layout.quote(name);
        Finding finding =
            findings.report(
                Code.NO_RESULT,
                name == null ? call : name,
                subject + " returns no value, so this is always null");
        finding.see(likely.get(0), "it is declared here");
      }
    }
  }

  /** To return it, or to drop it in a lambda, only ends the caller. */
  private static boolean isUsed(Node call, Bindings bindings) {
    Node whole = NamePaths.whole(call);
    Node parent = Objects.requireNonNull(whole.parent());
    return switch (parent.kind()) {
      case CHAIN, INDEX, FOREACH_STATEMENT, SWITCH_STATEMENT, ASSIGNMENT, SLOT -> true;
      case CALL ->
          NamePaths.whole(parent).hasParent(Kind.EXPRESSION_STATEMENT) || isUsed(parent, bindings);
      case VARIABLE -> {
        LocalVariable variable = bindings.variable(Objects.requireNonNull(parent.firstChild()));
        yield variable != null && !variable.uses().isEmpty();
      }
      default -> Uses.isTested(call) || Uses.isComputedWith(call);
    };
  }

  /** An empty body, or one that ends by throwing, stands in for a function that comes later. */
  private static boolean forgetsToReturn(Signature signature) {
    Node function = signature.function();
    Node block = function.child(Kind.BLOCK);
    if (block == null || function.hasErrors() || signature.document().isDeclaration()) {
      return false;
    }
    List<Stmt> statements = new Stmt.Block(block).statements();
    return !statements.isEmpty()
        && statements.get(statements.size() - 1).kind() != Kind.THROW_STATEMENT;
  }
}
