package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The members that a project uses on receivers of each name, such as every {@code actor} or {@code
 * getSkills()}. Authors name alike what is alike, so this stands in for a type that is unknown.
 */
public final class Receivers {
  /** How often a member must be used to count as one that exists. */
  public static final int ESTABLISHED = 3;

  private static final Derived<Project, Map<String, Map<String, Integer>>> COUNTS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private Receivers() {}

  /** The name by which the receiver of a member is known. */
  public static String keyOf(Node member) {
    return NamePaths.key(Objects.requireNonNull(NamePaths.receiverOf(member)));
  }

  /** Whether a bare name is a method and also its class or an enum, which may be what is meant. */
  public static boolean hasTwoMeanings(Findings findings, Node name) {
    if (!name.is(Kind.NAME)) {
      return false;
    }
    Semantics semantics = findings.semantics();
    boolean isAConstant =
        semantics.catalog().find(Relation.GLOBAL, name.text()).stream()
            .anyMatch(global -> global.detail().equals(Relation.CONSTANT));
    return semantics.resolveExactly(findings.document(), name).declarations().stream()
        .anyMatch(
            slot ->
                slot.containerName().equals(name.text())
                    || (isAConstant && !slot.containerName().isEmpty()));
  }

  /** How often this member is used on receivers of this one's name. */
  public static int timesUsed(Findings findings, Node member) {
    return membersOf(findings, keyOf(member)).getOrDefault(member.text(), 0);
  }

  /** How often each member is used. */
  public static Map<String, Integer> membersOf(Findings findings, String receiver) {
    Map<String, Map<String, Integer>> known = findings.project().derived(COUNTS);
    Map<String, Integer> counts = known.get(receiver);
    if (counts == null) {
      counts = findings.semantics().catalog().countDetails(Relation.USED, receiver);
      known.put(receiver, counts);
    }
    return counts;
  }
}
