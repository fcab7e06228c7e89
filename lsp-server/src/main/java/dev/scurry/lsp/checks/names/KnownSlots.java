package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Which names are slots of any table or class, in a project's scripts or in its declarations. */
final class KnownSlots {
  private static final String OTHER_MEMBERS = "OtherMember";

  /** One edit of a name of five letters or more spares this many at one of its ends. */
  private static final int END = 2;

  private static final Derived<Project, Map<String, List<String>>> SLOTS_BY_END =
      new Derived<>(KnownSlots::slotsByEnd);

  private final Project project;
  private final Catalog catalog;

  KnownSlots(Project project) {
    this.project = project;
    this.catalog = new Catalog(project);
  }

  /** Whether any script or declaration file gives any table or class a slot of that name. */
  boolean isASlot(String name) {
    return catalog.has(Relation.MEMBER, name) || isCreated(name);
  }

  boolean isOnlyOfLocalTables(String name) {
    return !isCreated(name)
        && catalog.find(Relation.MEMBER, name).stream().allMatch(KnownSlots::isOfALocalTable);
  }

  /**
   * Whether only APIs' types have it, and tables without methods that are made far from the use.
   */
  boolean isOnlyOfData(String name, Node use) {
    return !isCreated(name)
        && catalog.find(Relation.MEMBER, name).stream()
            .allMatch(slot -> slot.document().isDeclaration() || isOfData(slot, use));
  }

  private static boolean isOfData(Occurrence slot, Node use) {
    Node table = new Declaration(slot.document(), slot.token()).literal();
    if (table == null || !table.is(Kind.TABLE)) {
      return false;
    }
    Node maker = NamePaths.enclosingFunction(table);
    boolean isAround = maker.tree() == use.tree() && Span.of(maker).contains(Span.of(use));
    return !isAround
        && table.children().stream()
            .noneMatch(
                member -> member.is(Kind.METHOD) || member.child(Kind.FUNCTION_EXPRESSION) != null);
  }

  private static boolean isOfALocalTable(Occurrence slot) {
    Node table = new Declaration(slot.document(), slot.token()).literal();
    Node holder = table != null && table.is(Kind.TABLE) ? Holders.holder(table) : null;
    return holder != null && new Declaration(slot.document(), holder).isVariable();
  }

  /** The slots that may be one slip from a name: that leaves its first or last letters alone. */
  Stream<String> slotsNear(String name) {
    Map<String, List<String>> slots = project.derived(SLOTS_BY_END);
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
        || project.find(Index.MENTIONS, name).stream().anyMatch(Document::isDeclaration)
        || isBuiltIn(name);
  }

  boolean isBuiltIn(String name) {
    return project.standardLibrary(Dialect.NEWEST).stream()
        .anyMatch(library -> Index.MENTIONS.keysOf(library).contains(name));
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
