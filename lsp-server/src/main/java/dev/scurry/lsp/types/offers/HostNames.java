package dev.scurry.lsp.types.offers;

import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The names that a project uses and never declares. They must be the host's. */
public final class HostNames {
  /** What a use in the same file counts as, against one in another. */
  private static final int IN_FILE = 20;

  private static final int MOST_NAMES = 200;

  private final Inference in;

  public HostNames(Inference inference) {
    this.in = inference;
  }

  public List<Candidate> near(Document from, int offset, Predicate<String> wanted) {
    Node typed = from.tree().tokenAt(offset - 1);
    Map<String, Integer> scores = new HashMap<>();
    for (Document document : in.project.documents()) {
      if (!document.isDeclaration() && in.project.sees(from, document)) {
        int weight = document == from ? IN_FILE : 1;
        in.catalog
            .freeNames(document)
            .forEach((name, uses) -> scores.merge(name, weight * uses, Integer::sum));
      }
    }
    // The word being typed is no use of itself.
    scores.computeIfPresent(
        typed.text(), (name, score) -> score > IN_FILE ? score - IN_FILE : null);
    return scores.entrySet().stream()
        .filter(use -> wanted.test(use.getKey()))
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .filter(name -> isUndeclared(name, from))
        .limit(MOST_NAMES)
        .map(this::candidate)
        .toList();
  }

  private boolean isUndeclared(String name, Document from) {
    return !in.slots.isNamedInSightOf(name, from)
        && !name.equals("vargv")
        && !in.library.globals(from.dialect()).containsKey(name);
  }

  private Candidate candidate(String name) {
    return new Candidate(
        name, Candidate.Rank.GUESS, Optional::empty, in.catalog.has(Relation.CALLED, name), "");
  }
}
