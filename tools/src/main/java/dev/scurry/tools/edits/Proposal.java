package dev.scurry.tools.edits;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.features.CodeActions;
import dev.scurry.lsp.features.names.TokenPlace;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.features.refactor.Doubt;
import dev.scurry.lsp.features.refactor.Refactoring;
import dev.scurry.lsp.features.rename.Refusal;
import dev.scurry.lsp.features.rename.Rename;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An edit that the language server offered, or one that it refused, which has no changes.
 *
 * @param kind such as {@code Rename variable} or {@code Extract variable}
 * @param oldName what {@link #NEW_NAME} stands for, if this is a rename
 */
record Proposal(String kind, String place, List<Change> changes, String oldName) {
  static final String NEW_NAME = "zqRenamed";

  /** One rename for each thing that has a name. */
  static List<Proposal> renames(Project project) {
    List<Proposal> proposals = new ArrayList<>();
    Set<TokenPlace> covered = new HashSet<>();
    for (Document document : scripts(project)) {
      for (Node token : nodes(document.tree().root()).filter(NameTokens::isName).toList()) {
        Declaration declaration = new Declaration(document, token);
        boolean isVariable =
            token.is(Kind.IDENTIFIER) && document.bindings().variable(token) != null;
        boolean isRenamable = Mentions.isIdentifier(declaration.name());
        if ((isVariable || NameTokens.declares(token))
            && isRenamable
            && !covered.contains(new TokenPlace(document.id(), declaration.nameSpan().start()))) {
          Proposal proposal =
              rename(
                  project, declaration, isVariable ? "Rename variable" : kindOfSlot(declaration));
          Doubt own =
              proposal.changes.stream()
                  .filter(
                      change ->
                          change.document() == document
                              && change.edit().span().equals(declaration.nameSpan()))
                  .findFirst()
                  .map(Change::doubt)
                  .orElse(null);
          proposal.changes.stream()
              .filter(change -> Objects.equals(change.doubt(), own))
              .forEach(
                  change ->
                      covered.add(
                          new TokenPlace(change.document().id(), change.edit().span().start())));
          proposals.add(proposal);
        }
      }
    }
    return proposals;
  }

  private static String kindOfSlot(Declaration slot) {
    Node value = slot.value();
    boolean isCode = value != null && (value.kind().isFunction() || value.kind().isClass());
    return isCode ? "Rename slot with code" : "Rename slot with data";
  }

  private static Proposal rename(Project project, Declaration declaration, String kind) {
    int offset = declaration.nameSpan().start();
    String place = describe(declaration.document(), offset) + " " + declaration.name();
    try {
      return new Proposal(
          kind,
          place,
          Rename.to(NEW_NAME, List.of(), project, declaration.document(), offset),
          declaration.name());
    } catch (Refusal refusal) {
      return new Proposal(kind, place + ": " + refusal.getMessage(), List.of(), "");
    }
  }

  static List<Proposal> preferredFixes(Project project) {
    List<Proposal> proposals = new ArrayList<>();
    for (Document document : scripts(project)) {
      for (CodeActions.Action action :
          CodeActions.in(project, document, new Span(0, document.text().length()))) {
        if (action.isPreferred()) {
          String place =
              describe(document, action.diagnostic().span().start()) + " " + action.fix().title();
          proposals.add(
              new Proposal(
                  "Preferred fix", place, Change.certain(document, action.fix().edits()), ""));
        }
      }
    }
    return proposals;
  }

  /** What is offered for some selections, each of an expression or of neighbouring statements. */
  static List<Proposal> refactorings(Project project, int selections, Random random) {
    List<Map.Entry<Document, Node>> starts = new ArrayList<>();
    for (Document document : scripts(project)) {
      nodes(document.tree().root())
          .filter(
              node ->
                  node.kind().isStatement() || node.kind().isExpression() || node.kind().isLink())
          .forEach(node -> starts.add(Map.entry(document, node)));
    }
    Collections.shuffle(starts, random);
    List<Proposal> proposals = new ArrayList<>();
    for (Map.Entry<Document, Node> start : starts.subList(0, Math.min(selections, starts.size()))) {
      Span span = selection(start.getValue(), random);
      for (Refactoring offer : Refactoring.of(project, start.getKey(), span)) {
        proposals.add(
            new Proposal(
                offer.title(),
                describe(start.getKey(), span.start()) + " +" + (span.end() - span.start()),
                offer.changes(),
                ""));
      }
    }
    return proposals;
  }

  private static Span selection(Node node, Random random) {
    if (node.kind().isLink()) {
      return new Span(requireNonNull(node.parent()).start(), node.end());
    }
    int end = node.end();
    for (Node next = node.nextSibling();
        next != null && next.kind().isStatement() && random.nextBoolean();
        next = next.nextSibling()) {
      end = next.end();
    }
    return new Span(Math.min(node.start(), end), end);
  }

  private static List<Document> scripts(Project project) {
    return project.documents().stream()
        .filter(each -> !each.isLibrary() && !each.isDeclaration())
        .toList();
  }

  private static Stream<Node> nodes(Node node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(Proposal::nodes));
  }

  static String describe(Document document, int offset) {
    return document.id().name()
        + ":"
        + (document.lines().line(offset) + 1)
        + ":"
        + (document.lines().column(offset) + 1);
  }

  List<Change> certainChanges() {
    return changes.stream().filter(change -> change.doubt() == null).toList();
  }
}
