package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A bare or {@code ::} name that nothing declares. It is taken for the host's, unless it is a slip
 * of a name in scope, a method assigns it, or {@code strictGlobals} is set.
 */
public final class UnknownName implements Check {
  /** A slip is seldom made more often than this. */
  private static final int MOST_REPEATS = 3;

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    Set<Node> explained = new HashSet<>();
    document.bindings().unlistedUses().forEach(use -> explained.add(use.name()));
    List<Node> names = new ArrayList<>(findings.nodes(Kind.NAME));
    for (Node access : findings.nodes(Kind.ROOT_ACCESS)) {
      names.addAll(access.children(Kind.IDENTIFIER));
    }
    Map<String, List<Node>> unknown = new LinkedHashMap<>();
    for (Node name : names) {
      if (document.bindings().variable(name) == null
          && !explained.contains(name)
          && !document.configuration().globals().contains(name.text())
          && !findings.semantics().isDeclared(document, name)) {
        unknown.computeIfAbsent(name.text(), unused -> new ArrayList<>()).add(name);
      }
    }
    unknown.forEach(
        (text, uses) -> {
          if (!findings.semantics().catalog().has(Relation.TESTED, text)) {
            boolean isRare = uses.size() <= MOST_REPEATS && isOnlyHere(findings, text);
            uses.forEach(use -> check(findings, use, isRare));
          }
        });
  }

  private static boolean isOnlyHere(Findings findings, String name) {
    Catalog catalog = findings.semantics().catalog();
    return !catalog.has(Relation.MEMBER, name)
        && !catalog.has(Relation.ADDED, name)
        && !catalog.has(Relation.GLOBAL, name)
        && findings.project().find(Index.MENTIONS, name).size() <= 1;
  }

  private static void check(Findings findings, Node name, boolean isRare) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    Optional<String> meant = isRare ? slipOf(findings, name) : Optional.empty();
    Expr.Assignment assignment = Paths.assignmentTo(Paths.expressionOf(name));
    Type owner = semantics.ownerOf(document, name);
    boolean isStrict = document.configuration().strictGlobals();
    String quoted = "'" + name.text() + "'";
    if (assignment != null
        && assignment.operator() == Kind.ASSIGN
        && owner.isInstance()
        && semantics.absenceOf(document, name) == Absence.CERTAIN) {
      MissingMember.reportAssignment(findings, name, assignment, "'this'", owner, meant);
    } else if (meant.isPresent()) {
      String message = quoted + " is not declared" + Spelling.suggestion(meant.get());
      findings.report(Code.MISSPELT_NAME, name, message, Spelling.fix(name, meant.get()));
    } else if (isStrict && semantics.canSeeAllOf(owner)) {
      findings.report(Code.UNKNOWN_GLOBAL, name, quoted + " is not declared");
    }
  }

  private static Optional<String> slipOf(Findings findings, Node name) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    Predicate<String> isNear = other -> Spelling.isSlip(name.text(), other);
    List<Candidate> scope = name.is(Kind.NAME) ? semantics.scope(document, name.end()) : List.of();
    return Stream.concat(
            scope.stream().filter(candidate -> isNear.test(candidate.name())),
            semantics.globals(document, isNear).stream())
        .filter(candidate -> candidate.declaration().get().isPresent())
        .map(Candidate::name)
        .findFirst();
  }
}
