package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.Reach;
import dev.scurry.lsp.features.names.TokenPlace;
import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The other slots that have the name of those being renamed. */
final class Rivals {
  private final Family family;
  private final List<Project> projects;
  private final List<Use> declaring;

  Rivals(Family family, List<Project> projects) {
    this.family = family;
    this.projects = projects;
    this.declaring =
        family.namesakes().uses().stream()
            .filter(
                use -> use.declares() && !family.isMeantBy(use) && projects.contains(use.project()))
            .toList();
  }

  /** Whether the family is of functions, and the scripts' only slots of that name. */
  boolean areNone() {
    return family.isOf(DeclarationKind.FUNCTION, DeclarationKind.METHOD)
        && declaring.stream()
            .map(Rivals::declarationAt)
            .allMatch(other -> other.isVariable() || other.document().isDeclaration());
  }

  /** Whether a use can mean nothing but the family, because nothing else has the name. */
  boolean excludeAllBut(Use use) {
    if (!projects.contains(use.project()) || family.isVariable() || family.isConstant()) {
      return false;
    }
    boolean hasRival =
        Stream.of(
                use.known().stream(),
                use.referents().namesakes().stream(),
                declaring.stream().map(Rivals::declarationAt))
            .flatMap(declarations -> declarations)
            .anyMatch(other -> !family.has(other) && Reach.allows(use, other));
    if (hasRival || isBuiltInMember(use)) {
      return false;
    }
    // A game's tables have keys that nobody declares, such as those of its events.
    HostKnowledge host = HostKnowledge.of(use.project());
    return host == HostKnowledge.NONE || (host == HostKnowledge.DECLARED && use.isCalled());
  }

  private boolean isBuiltInMember(Use use) {
    return use.project().standardLibrary(use.document().dialect()).stream()
        .flatMap(library -> Mentions.tokens(library, family.namesakes().name()).stream())
        .anyMatch(NameTokens::declares);
  }

  /**
   * The rivals that a renamed use may reach, with all of their own uses. Accepting them all renames
   * every slot of the name, which is safe whichever of them a use means.
   */
  List<Use> entangled(List<Use> possibleUses) {
    if (family.isVariable() || family.isConstant()) {
      return List.of();
    }
    List<Use> open =
        Stream.concat(family.uses().stream(), possibleUses.stream()).filter(Use::isOpen).toList();
    boolean isCopied = family.uses().stream().anyMatch(key -> mayBeCopied(key, family));
    boolean isIndexed = family.uses().stream().anyMatch(Rivals::isIndexedByAValue);
    List<Use> entangled = new ArrayList<>();
    Set<TokenPlace> seen = new HashSet<>();
    for (Use rival : declaring) {
      Declaration declaration = declarationAt(rival);
      if (seen.contains(rival.place()) || declaration.isVariable()) {
        continue;
      }
      Family others = Family.closed(family.namesakes(), List.of(declaration));
      boolean isReached =
          isCopied
              || (isIndexed && isData(rival))
              || (isIndexedByAValue(rival) && family.uses().stream().anyMatch(Rivals::isData))
              || open.stream().anyMatch(use -> Reach.allows(use, declaration))
              || mayBeCopied(rival, others);
      if (isReached) {
        others.declarations().forEach(each -> seen.add(TokenPlace.of(each)));
        if (others.declarations().stream()
            .noneMatch(each -> Obstacles.isForeign(each.document()))) {
          entangled.addAll(others.uses());
        }
      }
    }
    return entangled;
  }

  /** A key that is handed to a script and that nothing reads by name is likely copied by a loop. */
  private static boolean mayBeCopied(Use key, Family others) {
    Node table = declarationAt(key).literal();
    Node call = table == null ? null : Holders.carrier(table).parent();
    return call != null
        && call.is(Kind.CALL)
        && others.uses().stream().allMatch(Use::declares)
        && key.semantics().signatures(key.document(), call).stream()
            .anyMatch(
                callee -> !callee.document().isDeclaration() && copiesKeys(callee.function()));
  }

  private static boolean isData(Use key) {
    return key.declares()
        && key.token().hasParent(Kind.SLOT)
        && declarationAt(key).node().hasParent(Kind.TABLE);
  }

  /** Whether it is a key of a {@code t} that is read as {@code t[k]}, maybe with another's keys. */
  private static boolean isIndexedByAValue(Use key) {
    String table = isData(key) ? declarationAt(key).containerName() : "";
    return !table.isEmpty()
        && key.project().find(Index.MENTIONS, table).stream()
            .flatMap(document -> Mentions.tokens(document, table).stream())
            .map(token -> NamePaths.nextLink(NamePaths.expressionOf(token)))
            .anyMatch(
                link ->
                    link != null
                        && link.is(Kind.INDEX)
                        && link.child(Kind.STRING) == null
                        && link.child(Kind.INTEGER) == null);
  }

  private static boolean copiesKeys(Node code) {
    return code.is(Kind.FOREACH_STATEMENT) || code.children().stream().anyMatch(Rivals::copiesKeys);
  }

  private static Declaration declarationAt(Use use) {
    return new Declaration(use.document(), use.token());
  }
}
