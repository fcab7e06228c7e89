package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.doc.DocComment;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * What is known of a name of the game beside its type. We ship a line at most, so a user's own
 * declaration file or library of the same API, which may have the game's whole descriptions, has
 * the word.
 *
 * @param from the file from which the name is looked at
 */
record GameHelp(Project project, Document from) {
  /** The best comment among all that declare the name; {@code own} if there is no better. */
  DocComment commentOn(Declaration declaration, DocComment own) {
    if (!declaration.document().isDeclaration() || declaration.document().isBuiltIn()) {
      return own;
    }
    boolean isUsersOwn = !declaration.document().isBundled() && !own.text().isEmpty();
    return isUsersOwn
        ? own
        : namesakes(declaration).stream()
            .filter(other -> !other.doc().text().isEmpty())
            .filter(other -> own.text().isEmpty() || !other.document().isBundled())
            .min(Comparator.comparing(other -> other.document().isBundled()))
            .map(Declaration::doc)
            .orElse(own);
  }

  /** The name's page in the game's reference; empty if it isn't the game's, or has none. */
  String linkFor(Declaration declaration) {
    boolean isGames =
        declaration.document().isDeclaration()
            && !declaration.isVariable()
            && (isApi(declaration) || namesakes(declaration).stream().anyMatch(this::isApi));
    String owner = declaration.containerName();
    String link =
        from.configuration()
            .platform()
            .reference()
            .linkTo(owner.isEmpty() ? null : owner, declaration.name());
    // A name may be any string, but only a plain one is put in an address.
    return isGames && (owner + declaration.name()).matches("[\\w.]+")
        ? Objects.toString(link, "")
        : "";
  }

  private boolean isApi(Declaration declaration) {
    return project.apiFileOf(declaration.document()) != null;
  }

  private List<Declaration> namesakes(Declaration declaration) {
    return project.find(Index.MENTIONS, declaration.name()).stream()
        .filter(
            other ->
                (other.isDeclaration() || other.isLibrary())
                    && other != declaration.document()
                    && project.sees(from, other))
        .flatMap(
            other ->
                Outline.flat(other).stream()
                    .filter(symbol -> symbol.name().equals(declaration.name()))
                    .map(
                        symbol ->
                            new Declaration(
                                other, other.tree().root().tokenAt(symbol.nameSpan().start()))))
        .filter(other -> other.containerName().equals(declaration.containerName()))
        .toList();
  }
}
