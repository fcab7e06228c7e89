package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How a whole project uses a name. A game's names are used all over, and a mistake in one place.
 */
final class Census {

  /** Files to look at before deciding, as each has to be bound. */
  private static final int SAMPLE = 40;

  private record Names(Set<String> free, Set<String> variables) {}

  private static final Derived<Document, Names> NAMES = new Derived<>(Census::namesIn);

  /** The words that more than one name has. */
  private static final Derived<Project, Set<String>> VOCABULARY =
      new Derived<>(Census::vocabularyOf);

  private final Findings findings;
  private final KnownSlots slots;

  Census(Findings findings) {
    this.findings = findings;
    this.slots = new KnownSlots(findings.project());
  }

  KnownSlots slots() {
    return slots;
  }

  QuotedNames strings() {
    return new QuotedNames(findings);
  }

  /** The members that are used on receivers of that name, and that nothing is known to have. */
  List<String> straysOn(String receiver) {
    return Receivers.membersOf(findings, receiver).keySet().stream()
        .filter(member -> !slots.isAKnownMember(member))
        .toList();
  }

  /**
   * How many scripts mention the name, counting no further than one past {@link
   * Clusters#MOST_SLIPS}.
   */
  long scriptsWith(String name) {
    return findings.project().find(Index.MENTIONS, name).stream()
        .filter(file -> !file.isDeclaration())
        .limit(Clusters.MOST_SLIPS + 1)
        .count();
  }

  boolean isOnlyHere(String name) {
    return scriptsWith(name) <= 1;
  }

  /** A mistake stays within a few functions, however often it is repeated there. */
  static boolean areFew(List<Node> uses) {
    return uses.size() <= Clusters.MOST_SLIPS
        || uses.stream().map(NamePaths::enclosingFunction).distinct().count()
            <= Clusters.MOST_SLIPS;
  }

  /** Whether other files too use the name with no variable for it, too often for a mistake. */
  boolean isFreeElsewhere(String name) {
    List<Names> others = othersWith(name);
    long free = others.stream().filter(names -> names.free().contains(name)).count();
    long bound = others.stream().filter(names -> names.variables().contains(name)).count();
    return free > Clusters.MOST_SLIPS || free * Clusters.MOST_SLIPS > bound;
  }

  boolean isMostlyAVariable(String name) {
    List<Names> others = othersWith(name);
    return others.stream().filter(names -> names.free().contains(name)).count()
        < others.stream().filter(names -> names.variables().contains(name)).count();
  }

  boolean isAVariableElsewhere(String name) {
    return othersWith(name).stream().anyMatch(names -> names.variables().contains(name));
  }

  /** A slip makes nonsense of a word. {@code addPage} is no slip of {@code addRage}. */
  boolean garblesAWord(String written, String meant) {
    List<String> changed = new ArrayList<>(Words.of(written));
    changed.removeAll(Words.of(meant));
    return changed.isEmpty()
        || Words.count(written) != Words.count(meant)
        || !findings.project().derived(VOCABULARY).containsAll(changed);
  }

  private static Set<String> vocabularyOf(Project project) {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>();
    for (String name : project.keys(Index.MENTIONS)) {
      Words.of(name).stream().filter(word -> !seen.add(word)).forEach(repeated::add);
    }
    return repeated;
  }

  private List<Names> othersWith(String name) {
    return findings.project().find(Index.MENTIONS, name).stream()
        .filter(other -> other != findings.document() && !other.isDeclaration())
        .limit(SAMPLE)
        .map(other -> other.derived(NAMES))
        .toList();
  }

  private static Names namesIn(Document document) {
    Bindings bindings = document.bindings();
    Set<String> free = new HashSet<>();
    collectFree(document.tree().root(), bindings, free);
    return new Names(
        Set.copyOf(free),
        Set.copyOf(bindings.variables().stream().map(LocalVariable::name).toList()));
  }

  private static void collectFree(Node node, Bindings bindings, Set<String> free) {
    if (node.is(Kind.ROOT_ACCESS) || (node.is(Kind.NAME) && bindings.variable(node) == null)) {
      free.add(NamePaths.name(node));
    }
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      collectFree(child, bindings, free);
    }
  }
}
