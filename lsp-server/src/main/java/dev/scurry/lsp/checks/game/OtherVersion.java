package dev.scurry.lsp.checks.game;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Project;

/** Tells when a project is for a fork of its game, or for a version that we don't know. */
public final class OtherVersion {
  /** A working project has no more mistakes than this in the names of the game's members. */
  private static final int MOST_MISTAKES = 3;

  /** Among so many names of another version, some resemble ours by chance. */
  private static final int MOST_BESIDE_A_SLIP = 30;

  private static final Derived<Project, Long> UNKNOWN_MEMBERS = new Derived<>(OtherVersion::count);

  private OtherVersion() {}

  /** Whether the type is the game's, and the project uses many members that the API lacks. */
  public static boolean mayExtend(Findings findings, Type type, boolean isASlip) {
    Project project = findings.project();
    return findings.semantics().declarationsOf(type).stream()
            .anyMatch(declaration -> project.apiFileOf(declaration.document()) != null)
        && project.derived(UNKNOWN_MEMBERS) > (isASlip ? MOST_BESIDE_A_SLIP : MOST_MISTAKES);
  }

  private static long count(Project project) {
    Catalog catalog = new Catalog(project);
    return catalog.keys(Relation.USED).stream()
        .filter(
            receiver ->
                catalog.find(Relation.GLOBAL, receiver).stream()
                    .anyMatch(global -> project.apiFileOf(global.document()) != null))
        .flatMap(receiver -> catalog.find(Relation.USED, receiver).stream())
        .map(Occurrence::detail)
        .distinct()
        .filter(name -> !catalog.has(Relation.MEMBER, name) && !catalog.has(Relation.ADDED, name))
        .count();
  }
}
