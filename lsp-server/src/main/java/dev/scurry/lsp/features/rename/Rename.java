package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.NamedFunction;
import dev.scurry.lsp.features.names.SpeltAlike;
import dev.scurry.lsp.features.names.TokenPlace;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.stream.Stream;

/** Renames a variable or slot in every project that has it. */
public final class Rename {
  private Rename() {}

  /** The name at the cursor, if it can be renamed. */
  public static Span prepare(Project project, Document document, int offset) throws Refusal {
    Declaration name = nameAt(project, document, offset);
    new Obstacles(familyOf(name.nameToken(), name.document(), project, List.of())).checkOwnership();
    return NamedFunction.at(project, document, offset)
        .map(NamedFunction::span)
        .orElse(name.nameSpan());
  }

  /** Whether renaming the name at the cursor needs no other file. */
  public static boolean isLocal(Project project, Document document, int offset) {
    return NameTokens.nameAt(document, offset)
        .filter(token -> SpeltAlike.staysInItsFile(token, document, project))
        .isPresent();
  }

  /**
   * The changes, of which those with a doubt are the user's to accept.
   *
   * @param all the projects of the workspace, with their files as they are on disk now
   */
  public static List<Change> to(
      String newName, List<Project> all, Project home, Document document, int offset)
      throws Refusal {
    Declaration name = nameAt(home, document, offset);
    Family family = familyOf(name.nameToken(), name.document(), home, all);
    Obstacles obstacles = new Obstacles(family);
    obstacles.checkOwnership();
    if (newName.equals(name.name())) {
      return List.of();
    }
    List<Project> projects =
        Stream.concat(Stream.of(home), all.stream())
            .distinct()
            .filter(family::isVisibleIn)
            .toList();
    List<Change> changes = new Plan(family, projects, newName).changes();
    obstacles.checkFiles(projects, changes);
    new Clashes(family, newName, changes).check(projects);
    return changes;
  }

  /** In a string that names one function, that function's own name. */
  private static Declaration nameAt(Project project, Document document, int offset) throws Refusal {
    return NameTokens.nameAt(document, offset)
        .map(token -> new Declaration(document, token))
        .or(
            () ->
                NamedFunction.at(project, document, offset)
                    .map(NamedFunction::functions)
                    .filter(functions -> functions.size() == 1)
                    .map(functions -> functions.get(0)))
        .orElseThrow(() -> new Refusal("There is no name here to rename"));
  }

  private static Family familyOf(Node token, Document document, Project home, List<Project> all) {
    SpeltAlike namesakes = SpeltAlike.of(token, document, home, all);
    List<Declaration> known = namesakes.meaningAt(TokenPlace.of(document, token));
    if (!known.isEmpty()) {
      return Family.closed(namesakes, known);
    }
    // On a value of unknown type, the user means the one thing of that name, if there is just one.
    List<Declaration> guesses = Semantics.of(home).resolve(document, token).declarations();
    if (guesses.isEmpty()) {
      return Family.closed(namesakes, guesses);
    }
    Family only = Family.closed(namesakes, guesses.subList(0, 1));
    boolean isMeant = only.possibleUses().stream().anyMatch(use -> use.token().equals(token));
    return (isMeant && guesses.stream().allMatch(only::has))
        ? only
        : Family.closed(namesakes, List.of());
  }
}
