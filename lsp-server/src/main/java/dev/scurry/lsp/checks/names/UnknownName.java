package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.loading.Inclusions;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A bare or {@code ::} name that nothing declares. It is taken for the game's, unless there is
 * evidence against that, a method assigns it, or {@code strictGlobals} is set.
 */
public final class UnknownName implements Check {

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    Set<Node> explained = new HashSet<>();
    document.bindings().unlistedUses().forEach(use -> explained.add(use.name()));
    Map<String, List<Node>> unknown = new LinkedHashMap<>();
    for (Node name : namesOfSlots(findings)) {
      if (!explained.contains(name)
          && !findings.hasReported(name)
          && !document.configuration().globals().contains(name.text())
          && !findings.semantics().isDeclared(document, name)) {
        unknown.computeIfAbsent(name.text(), unused -> new ArrayList<>()).add(name);
      }
    }
    NameEvidence evidence = new NameEvidence(findings, unknown.keySet());
    unknown.forEach(
        (text, uses) -> {
          if (!findings.semantics().catalog().has(Relation.TESTED, text)
              && !Damage.mayHide(findings.project(), document, text)
              && !isFromPreprocessor(findings, text)) {
            uses.forEach(use -> check(findings, use, evidence.against(use, uses)));
          }
        });
  }

  /** A free variable of Squirrel 2 copies a slot, if there is no local of its name. */
  private static List<Node> namesOfSlots(Findings findings) {
    List<Node> names = new ArrayList<>(findings.nodes(Kind.NAME));
    for (Kind kind : List.of(Kind.ROOT_ACCESS, Kind.FREE_VARIABLES)) {
      findings.nodes(kind).forEach(node -> names.addAll(node.children(Kind.IDENTIFIER)));
    }
    names.removeIf(
        name -> {
          LocalVariable variable = findings.document().bindings().variable(name);
          return variable != null
              && !(name.hasParent(Kind.FREE_VARIABLES) && variable.source() == null);
        });
    return names;
  }

  private static boolean isFromPreprocessor(Findings findings, String name) {
    return name.startsWith("@{")
        || Inclusions.isLocalBeside(findings.project(), findings.document(), name);
  }

  private static void check(Findings findings, Node name, Optional<Suspicion> suspicion) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    Expr.Assignment assignment = NamePaths.assignmentTo(NamePaths.expressionOf(name));
    Type owner = semantics.ownerOf(document, name);
    String opening = "'" + name.text() + "' is not declared";
    if (assignment != null
        && assignment.operator() == Kind.ASSIGN
        && owner.isInstance()
        && semantics.absenceOf(document, name) == Absence.CERTAIN) {
      MissingMember.reportAssignment(
          findings,
          name,
          assignment,
          "'this'",
          owner,
          suspicion.filter(found -> found.code() == Code.MISSPELT_NAME).map(Suspicion::meant));
    } else if (suspicion.isPresent() && suspicion.get().code() == Code.MISSPELT_NAME) {
      suspicion.get().report(findings, name, opening);
    } else if (document.configuration().strictGlobals() && !mayBeAMember(findings, name, owner)) {
      findings.report(Code.UNKNOWN_GLOBAL, name, opening);
    } else {
      suspicion.ifPresent(found -> found.report(findings, name, opening));
    }
  }

  /** Where {@code this} is not wholly known, it may be any value that has such a slot. */
  private static boolean mayBeAMember(Findings findings, Node name, Type owner) {
    Semantics semantics = findings.semantics();
    boolean isInCallback =
        name.is(Kind.NAME) && NamePaths.enclosingFunction(name).hasParent(Kind.CALL);
    return (isInCallback || !semantics.canSeeAllOf(owner))
        && (new KnownSlots(findings.project()).isASlot(name.text())
            || semantics.members(owner, findings.document()).stream()
                .anyMatch(member -> member.name().equals("_get")));
  }
}
