package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Signs that we lack some of what a project runs beside: a library, the scripts in a map, or
 * another release of its game. A gap shows as more unknown names than slips would account for.
 */
final class Gaps {
  /** Among so many names of another release, some resemble ours by chance. */
  private static final int MOST_BESIDE_A_SLIP = 30;

  private static final Derived<Project, Boolean> LACKS_A_LIBRARY =
      new Derived<>(Gaps::callsUnknownMethods);
  private static final Derived<Project, Long> UNKNOWN_TO_THE_API =
      new Derived<>(Gaps::countUnknownToTheApi);

  private Gaps() {}

  /** Whether the project calls many methods that nothing is known to have. */
  static boolean lacksALibrary(Findings findings) {
    return findings.project().derived(LACKS_A_LIBRARY);
  }

  /** Whether this file, or one that loads it, loads a script that the project doesn't have. */
  static boolean lacksAScript(Findings findings) {
    Project project = findings.project();
    Document document = findings.document();
    return Stream.concat(Stream.of(document), findings.semantics().loadersOf(document).stream())
        .anyMatch(
            file ->
                Loaders.referencesIn(file).stream()
                    .anyMatch(load -> project.resolveScript(file, load.path()).isEmpty()));
  }

  /** Whether the owner is the game's, and what we lack may well give it this member. */
  static boolean mayExtendTheGame(Findings findings, Node member, Type owner, boolean isASlip) {
    if (!isTheGames(findings, owner)) {
      return false;
    }
    if (mayReplaceTheTable(findings, member, owner)) {
      return true;
    }
    long unknown = findings.project().derived(UNKNOWN_TO_THE_API);
    return isASlip
        ? unknown > MOST_BESIDE_A_SLIP
        : unknown > Clusters.MOST_SLIPS
            || Receivers.timesUsed(findings, member) > Clusters.MOST_SLIPS
            || (owner.isInstance() && lacksALibrary(findings));
  }

  /** A script that we lack may put a table of its own in the place of the game's. */
  static boolean mayReplaceTheTable(Findings findings, Node member, Type owner) {
    return Objects.requireNonNull(NamePaths.receiverOf(member)).is(Kind.ROOT_ACCESS)
        && owner.runtimeTypes().contains(RuntimeType.TABLE)
        && isTheGames(findings, owner)
        && lacksAScript(findings);
  }

  private static boolean isTheGames(Findings findings, Type type) {
    return findings.semantics().declarationsOf(type).stream()
        .anyMatch(declaration -> findings.project().apiFileOf(declaration.document()) != null);
  }

  /** Whether an unknown name is used as a library's namespace or class would be. */
  static boolean mayBeALibrarysNamespace(Findings findings, Node name) {
    Node link = NamePaths.nextLink(NamePaths.expressionOf(name));
    return link != null
        && link.is(Kind.MEMBER_ACCESS)
        && (!new KnownSlots(findings.project()).isAKnownMember(NamePaths.name(link))
            || (Words.isCapitalized(name.text()) && lacksALibrary(findings)));
  }

  private static boolean callsUnknownMethods(Project project) {
    Catalog catalog = new Catalog(project);
    KnownSlots slots = new KnownSlots(project);
    return catalog.keys(Relation.CALLED).stream()
        .filter(name -> !slots.isAKnownMember(name))
        .filter(
            name ->
                NamePaths.receiverOf(catalog.first(Relation.CALLED, name, 1).get(0).token())
                    != null)
        .skip(Clusters.MOST_SLIPS)
        .findAny()
        .isPresent();
  }

  private static long countUnknownToTheApi(Project project) {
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
