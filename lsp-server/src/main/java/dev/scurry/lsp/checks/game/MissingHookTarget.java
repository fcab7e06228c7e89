package dev.scurry.lsp.checks.game;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.checks.source.HookCalls;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;
import java.util.Optional;

/** A hook that replaces a method which neither its script's object nor any ancestor has. */
public final class MissingHookTarget implements Check {
  @Override
  public void run(Findings findings) {
    for (Node function : findings.nodes(Kind.FUNCTION_EXPRESSION)) {
      List<LocalVariable> parameters =
          HookCalls.isAHook(findings.document(), function)
              ? findings.document().bindings().function(function).parameters()
              : List.of();
      // A hook that walks up to an ancestor, as in `o = o[o.SuperName]`, has another object.
      if (!parameters.isEmpty() && !parameters.get(0).isAssigned()) {
        parameters.get(0).uses().forEach(object -> check(findings, object));
      }
    }
  }

  private static void check(Findings findings, Node object) {
    Node access = NamePaths.nextLink(object);
    Node name = access == null ? null : access.child(Kind.IDENTIFIER);
    Expr.Assignment assignment = access == null ? null : NamePaths.assignmentTo(access);
    if (name == null
        || assignment == null
        || assignment.operator() != Kind.ASSIGN
        || findings.hasReported(name)) {
      return;
    }
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    List<Declaration> hooked = semantics.declarationsOf(semantics.typeOf(document, object));
    if (hooked.size() != 1
        || semantics.isDeclared(document, name)
        || mayHave(findings, hooked.get(0), name.text())) {
      return;
    }
    Optional<String> meant =
        Spelling.nearest(
            name.text(),
            semantics.members(semantics.typeOf(hooked.get(0)), document).stream()
                .map(Candidate::name)
                .toList());
    String message =
        "'%s' has no '%s' to hook".formatted(hooked.get(0).name(), name.text())
            + meant.map(Spelling::suggestion).orElse("; '<-' adds one");
    Finding finding =
        findings.report(
            Code.MISSING_SLOT,
            name,
            message,
            meant.stream().map(word -> Spelling.fix(name, word)).toArray(Fix[]::new));
    finding.see(hooked.get(0), "what is hooked");
    finding.restsOnPlatform();
  }

  /** Another hook may add it, and some hooks are given each descendant in turn. */
  private static boolean mayHave(Findings findings, Declaration object, String name) {
    Semantics semantics = findings.semantics();
    Catalog catalog = semantics.catalog();
    return !semantics.canSeeAllOf(semantics.typeOf(object))
        || catalog.has(Relation.ADDED, name)
        || catalog.has(Relation.TESTED, name)
        || Damage.mayHide(findings.project(), findings.document(), name)
        || (catalog.has(Relation.MEMBER, name) && !semantics.subtypes(object).isEmpty());
  }
}
