package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** {@code a.apend(2)}, and {@code t.x = 1} where there is no slot {@code x} to assign. */
public final class MissingMember implements Check {
  @Override
  public void run(Findings findings) {
    for (Node access : findings.nodes(Kind.MEMBER_ACCESS)) {
      Node name = access.child(Kind.IDENTIFIER);
      if (name != null
          && !access.hasErrors()
          && !NameTokens.declares(name)
          && !Commonplace.isMember(findings, name)
          && !Uses.isTried(access)) {
        check(findings, name);
      }
    }
  }

  private static void check(Findings findings, Node name) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    Absence absence = semantics.absenceOf(document, name);
    if (absence == Absence.DOUBTFUL
        || findings.hasReported(name)
        || Damage.mayHide(findings.project(), document, name.text())) {
      return;
    }
    Type owner = semantics.ownerOf(document, name);
    if (UnseenMembers.mayInclude(findings, name, owner)) {
      return;
    }
    List<Candidate> members = semantics.members(owner, document);
    Optional<String> meant =
        Spelling.nearest(
            name.text(),
            members.stream()
                .map(Candidate::name)
                .filter(other -> !Uses.isWithinFunction(name, other))
                .toList());
    Expr.Assignment assignment = NamePaths.assignmentTo(NamePaths.expressionOf(name));
    boolean isSlip = meant.isPresent() && Spelling.isSlip(name.text(), meant.get());
    // Some hosts give strings and arrays more methods. Those show up in more than one file.
    boolean mayBeTheHosts =
        meant.isEmpty()
            && members.stream().allMatch(member -> member.rank() == Candidate.Rank.BUILT_IN)
            && semantics.declarationsOf(owner).isEmpty()
            && findings.project().find(Index.MENTIONS, name.text()).size() > 1;
    if (mayBeTheHosts
        || (!isSlip && absence == Absence.LIKELY)
        || Gaps.mayExtendTheGame(findings, name, owner, isSlip)) {
      return;
    }
    Node receiver = Objects.requireNonNull(NamePaths.receiverOf(name));
    String subject =
        receiver.kind().isLink() ? "this " + semantics.label(owner) : Layout.quote(receiver);
    if (assignment != null && assignment.operator() == Kind.ASSIGN) {
      reportAssignment(findings, name, assignment, subject, owner, meant);
    } else {
      String message = subject + " has no member '" + name.text() + "'";
      Finding finding =
          findings.report(
              Code.UNKNOWN_MEMBER,
              name,
              message + meant.map(Spelling::suggestion).orElse(""),
              meant.stream().map(word -> Spelling.fix(name, word)).toArray(Fix[]::new));
      finding.restsOn(owner, semantics);
      if (!isSlip && isMostlyAtOdds(findings, name, members)) {
        findings.clusters().add(finding, "the type of " + Receivers.keyOf(name), name.text());
      }
    }
  }

  /** Whether the type lacks most of what is used on such receivers, and so may be the wrong one. */
  private static boolean isMostlyAtOdds(Findings findings, Node name, List<Candidate> members) {
    Set<String> used = Receivers.membersOf(findings, Receivers.keyOf(name)).keySet();
    long found = members.stream().map(Candidate::name).distinct().filter(used::contains).count();
    return 2 * found < used.size();
  }

  static void reportAssignment(
      Findings findings,
      Node name,
      Expr.Assignment assignment,
      String subject,
      Type owner,
      Optional<String> meant) {
    List<Fix> fixes = new ArrayList<>();
    meant.ifPresent(word -> fixes.add(Spelling.fix(name, word)));
    String advice = "; declare it in the class";
    if (!owner.isInstance()) {
      advice = "; '<-' creates one";
      fixes.add(
          Fix.replace("Create the slot with '<-'", Span.of(assignment.operatorToken()), "<-"));
    }
    String message = subject + " has no slot '" + name.text() + "' to assign";
    findings
        .report(
            Code.MISSING_SLOT,
            name,
            message + meant.map(Spelling::suggestion).orElse(advice),
            fixes.toArray(Fix[]::new))
        .restsOn(owner, findings.semantics());
  }
}
