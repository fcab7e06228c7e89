package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;

/** {@code <-} on an instance, which can't gain slots and refuses the operator even for its own. */
public final class NewSlotOnInstance implements Check {
  @Override
  public void run(Findings findings) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    for (Node node : findings.nodes(Kind.ASSIGNMENT)) {
      Expr.Assignment assignment = new Expr.Assignment(node);
      if (assignment.operator() != Kind.NEW_SLOT || node.hasErrors()) {
        continue;
      }
      Node target = NamePaths.tip(assignment.target().node());
      Node name = NamePaths.nameToken(target);
      Node receiver = target.kind().isLink() ? target.previousSibling() : null;
      Type owner =
          receiver != null
              ? semantics.typeOf(document, receiver)
              : name == null ? null : semantics.ownerOf(document, name);
      if (owner != null && owner.isInstance() && refusesSlots(findings, owner, node)) {
        report(findings, assignment, owner, name == null ? "" : NamePaths.text(name));
      }
    }
  }

  private static boolean refusesSlots(Findings findings, Type instance, Node assignment) {
    Semantics semantics = findings.semantics();
    return semantics.canSeeAllOf(instance)
        && !has(findings, instance, "_newslot")
        && !semantics.mayRunOnItsClass(findings.document(), assignment);
  }

  private static void report(
      Findings findings, Expr.Assignment assignment, Type owner, String name) {
    Span operator = Span.of(assignment.operatorToken());
    String message = "'<-' can't be used on an instance of " + findings.semantics().label(owner);
    if (has(findings, owner, name)) {
      Fix fix = Fix.replace("Assign with '='", operator, "=").safe();
      findings.report(Code.NEW_SLOT_ON_INSTANCE, operator, message + "; write '='", fix);
    } else {
      String advice = "; declare the member in the class and assign it with '='";
      findings.report(Code.NEW_SLOT_ON_INSTANCE, operator, message + advice);
    }
  }

  private static boolean has(Findings findings, Type type, String name) {
    return findings.semantics().members(type, findings.document()).stream()
        .anyMatch(member -> member.name().equals(name));
  }
}
