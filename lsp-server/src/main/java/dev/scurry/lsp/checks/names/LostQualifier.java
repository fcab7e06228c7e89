package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * {@code clamp(x)}, where only {@code Util} has a {@code clamp} and this file writes {@code Util.}.
 */
final class LostQualifier {
  private LostQualifier() {}

  /** {@code uses} are all the places in the file where nothing declares the name. */
  static Optional<Suspicion> suspicion(Findings findings, Node name, List<Node> uses) {
    Catalog catalog = findings.semantics().catalog();
    String text = name.text();
    if (uses.size() > Clusters.MOST_SLIPS
        || Uses.isTried(name)
        || catalog.has(Relation.GLOBAL, text)
        || catalog.count(Relation.MEMBER, text) + catalog.count(Relation.ADDED, text) != 1) {
      return Optional.empty();
    }
    return Stream.of(Relation.MEMBER, Relation.ADDED)
        .flatMap(relation -> catalog.find(relation, text).stream())
        .filter(slot -> !slot.document().isDeclaration() && slot.document() != findings.document())
        .map(slot -> new Declaration(slot.document(), slot.token()).containerName())
        .filter(home -> isAlwaysWritten(findings, home, text))
        .findFirst()
        .map(home -> Suspicion.near(Code.UNDECLARED_NAME, home + "." + text).weak());
  }

  /** A file that reaches other members bare may well run with the namespace as {@code this}. */
  private static boolean isAlwaysWritten(Findings findings, String home, String member) {
    Catalog catalog = findings.semantics().catalog();
    Document document = findings.document();
    if (!catalog.has(Relation.GLOBAL, home)
        || catalog.find(document, Relation.USED, home).size() < Receivers.ESTABLISHED) {
      return false;
    }
    Set<String> members = Receivers.membersOf(findings, home).keySet();
    return members.contains(member)
        && findings.nodes(Kind.NAME).stream()
            .filter(other -> members.contains(other.text()) && !other.text().equals(member))
            .allMatch(other -> findings.semantics().isDeclared(document, other));
  }
}
