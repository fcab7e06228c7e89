package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Cancellation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The search behind references, highlights, rename and incoming calls. */
final class Usages {
  /**
   * A token that spells the name.
   *
   * @param meaning the declarations that it surely stands for; empty if that is not known
   */
  record Usage(Document document, Node token, List<Declaration> meaning) {
    Span span() {
      return new Declaration(document, token).nameSpan();
    }

    boolean means(Set<Declaration> targets) {
      return !Collections.disjoint(meaning, targets);
    }

    boolean declares() {
      return Semantics.declares(token) || meaning.contains(new Declaration(document, token));
    }
  }

  private final Project project;
  private final Semantics semantics;

  Usages(Project project, Semantics semantics) {
    this.project = project;
    this.semantics = semantics;
  }

  /** The usages of some declarations of one name, and of the members that override them. */
  List<Usage> of(List<Declaration> declarations, Document from) {
    return of(declarations, documentsFor(declarations, from));
  }

  List<Usage> of(List<Declaration> declarations, List<Document> documents) {
    if (declarations.isEmpty()) {
      return List.of();
    }
    Set<Declaration> targets = new LinkedHashSet<>(declarations);
    declarations.forEach(member -> targets.addAll(new Overrides(semantics).related(member)));
    return named(declarations.get(0).name(), documents).stream()
        .filter(usage -> usage.means(targets))
        .toList();
  }

  /** The files that can hold usages of the declarations. */
  List<Document> documentsFor(List<Declaration> declarations, Document from) {
    if (declarations.stream().allMatch(Declaration::isVariable)) {
      return List.of(from);
    }
    List<Document> documents = project.find(Index.MENTIONS, declarations.get(0).name());
    // A key such as "two words" is not in the index.
    return documents.isEmpty() ? project.documents() : documents;
  }

  /** Every identifier and string that spells the name, whatever it means. */
  List<Usage> named(String name, List<Document> documents) {
    List<Usage> usages = new ArrayList<>();
    for (Document document : documents) {
      for (Node token : Mentions.tokens(document, name)) {
        Cancellation.check();
        usages.add(
            new Usage(document, token, semantics.resolveExactly(document, token).declarations()));
      }
    }
    return usages;
  }
}
