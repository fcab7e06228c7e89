package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Operators;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How a whole project uses a name. A game's names are used all over, and a mistake in one place.
 */
final class Census {
  /** A slip is seldom made more often than this. */
  static final int MOST_REPEATS = 3;

  private static final String OTHER_MEMBERS = "OtherMember";

  /** Files to look at before deciding, as each has to be bound. */
  private static final int SAMPLE = 40;

  private record Names(Set<String> free, Set<String> variables) {}

  private static final Derived<Document, Names> NAMES = new Derived<>(Census::namesIn);

  /** The words that more than one name has. */
  private static final Derived<Project, Set<String>> VOCABULARY =
      new Derived<>(Census::vocabularyOf);

  /** One edit of a name of five letters or more spares this many at one of its ends. */
  private static final int END = 2;

  private static final Derived<Project, Map<String, List<String>>> SLOTS_BY_END =
      new Derived<>(Census::slotsByEnd);

  private final Findings findings;
  private final Catalog catalog;

  Census(Findings findings) {
    this.findings = findings;
    this.catalog = findings.semantics().catalog();
  }

  /** Whether any script or declaration file gives any table or class a slot of that name. */
  boolean isASlot(String name) {
    return catalog.has(Relation.MEMBER, name) || isCreated(name);
  }

  boolean isOnlyOfLocalTables(String name) {
    return !isCreated(name)
        && catalog.find(Relation.MEMBER, name).stream().allMatch(Census::isOfALocalTable);
  }

  private static boolean isOfALocalTable(Occurrence slot) {
    Node table = new Declaration(slot.document(), slot.token()).literal();
    Node holder = table != null && table.is(Kind.TABLE) ? Holders.holder(table) : null;
    return holder != null && new Declaration(slot.document(), holder).isVariable();
  }

  /** The slots that may be one slip from a name: that leaves its first or last letters alone. */
  Stream<String> slotsNear(String name) {
    Map<String, List<String>> slots = findings.project().derived(SLOTS_BY_END);
    return endsOf(name).stream()
        .flatMap(end -> slots.getOrDefault(end, List.of()).stream())
        .distinct();
  }

  private static Map<String, List<String>> slotsByEnd(Project project) {
    Catalog catalog = new Catalog(project);
    Map<String, List<String>> slots = new HashMap<>();
    for (Relation relation : List.of(Relation.MEMBER, Relation.ADDED, Relation.GLOBAL)) {
      for (String slot : catalog.keys(relation)) {
        endsOf(slot)
            .forEach(end -> slots.computeIfAbsent(end, unused -> new ArrayList<>()).add(slot));
      }
    }
    return slots;
  }

  private static List<String> endsOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.length() < END || !Mentions.isIdentifier(name)
        ? List.of()
        : List.of(lower.substring(0, END) + "-", "-" + lower.substring(lower.length() - END));
  }

  boolean isAScriptsSlot(String name) {
    return Stream.of(Relation.MEMBER, Relation.ADDED, Relation.GLOBAL)
        .flatMap(relation -> catalog.find(relation, name).stream())
        .anyMatch(slot -> !slot.document().isDeclaration());
  }

  /** Whether a statement makes such a slot, in a table that may be any. */
  boolean isCreated(String name) {
    return catalog.has(Relation.ADDED, name) || catalog.has(Relation.GLOBAL, name);
  }

  /** Whether anything at all may answer to the name as a member. An API may list bare names. */
  boolean isAKnownMember(String name) {
    return isASlot(name)
        || findings.project().find(Index.MENTIONS, name).stream().anyMatch(Document::isDeclaration)
        || isBuiltIn(name);
  }

  boolean isBuiltIn(String name) {
    return findings.project().standardLibrary(Dialect.NEWEST).stream()
        .anyMatch(library -> Index.MENTIONS.keysOf(library).contains(name));
  }

  /** The members that are used on receivers of that name, and that nothing is known to have. */
  List<String> straysOn(String receiver) {
    return Receivers.membersOf(findings, receiver).keySet().stream()
        .filter(member -> !isAKnownMember(member))
        .toList();
  }

  /** Whether more methods are called, and not known, than mistakes would account for. */
  boolean lacksALibrary() {
    return catalog.keys(Relation.CALLED).stream()
        .filter(name -> !isAKnownMember(name))
        .filter(
            name ->
                Paths.receiverOf(catalog.first(Relation.CALLED, name, 1).get(0).token()) != null)
        .skip(MOST_REPEATS)
        .findAny()
        .isPresent();
  }

  /** How many scripts mention the name, counting no further than one past {@link #MOST_REPEATS}. */
  long scriptsWith(String name) {
    return findings.project().find(Index.MENTIONS, name).stream()
        .filter(file -> !file.isDeclaration())
        .limit(MOST_REPEATS + 1)
        .count();
  }

  boolean isOnlyHere(String name) {
    return scriptsWith(name) <= 1;
  }

  /** A mistake stays within a few functions, however often it is repeated there. */
  static boolean areFew(List<Node> uses) {
    return uses.size() <= MOST_REPEATS
        || uses.stream().map(Paths::enclosingFunction).distinct().count() <= MOST_REPEATS;
  }

  /** Whether a string in this file holds the name, as a key or as code that makes the slot. */
  boolean isQuotedHere(String name) {
    return isQuotedIn(findings.document(), name);
  }

  /** The same for any script. It reads them all, so ask last. */
  boolean isMadeByAString(String name) {
    return findings.project().documents().stream()
        .anyMatch(script -> !script.isDeclaration() && isQuotedIn(script, name));
  }

  private boolean isQuotedIn(Document script, String name) {
    String text = script.text();
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length())) {
      Node token = script.tree().tokenAt(at);
      if (token.is(Kind.STRING) && token.start() < at && isKeyOrTarget(token, name, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean isKeyOrTarget(Node string, String name, int at) {
    String rest = string.tree().text().substring(at + name.length(), string.end());
    return (Paths.text(string).equals(name) && !isOnlyRead(string))
        || rest.stripLeading().startsWith("<-");
  }

  /**
   * A string that is compared, or given to the game as {@code "player"} often is, makes no slot.
   */
  private boolean isOnlyRead(Node string) {
    Node parent = Objects.requireNonNull(string.parent());
    return switch (parent.kind()) {
      case CASE_CLAUSE -> true;
      case BINARY -> Operators.isEquality(new Expr.Binary(parent).firstOperator());
      case CALL ->
          isASlot(CallSites.calleeName(parent)) && !isAScriptsSlot(CallSites.calleeName(parent));
      default -> false;
    };
  }

  /** Whether other files too use the name with no variable for it, too often for a mistake. */
  boolean isFreeElsewhere(String name) {
    List<Names> others = othersWith(name);
    long free = others.stream().filter(names -> names.free().contains(name)).count();
    long bound = others.stream().filter(names -> names.variables().contains(name)).count();
    return free > MOST_REPEATS || free * MOST_REPEATS > bound;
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
        Set.copyOf(free), Set.copyOf(bindings.variables().stream().map(Variable::name).toList()));
  }

  private static void collectFree(Node node, Bindings bindings, Set<String> free) {
    if (node.is(Kind.ROOT_ACCESS) || (node.is(Kind.NAME) && bindings.variable(node) == null)) {
      free.add(Paths.name(node));
    }
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      collectFree(child, bindings, free);
    }
  }

  /** Whether a partial API lists the rest of its game's member names. */
  boolean knowsTheOtherMembers() {
    return catalog.has(Relation.GLOBAL, OTHER_MEMBERS);
  }

  /** Whether one of the game's objects has the member, though no type of its API says which. */
  boolean isAnOtherMember(String name) {
    return catalog.find(Relation.GLOBAL, OTHER_MEMBERS).stream()
        .anyMatch(set -> Index.MENTIONS.keysOf(set.document()).contains(name));
  }
}
