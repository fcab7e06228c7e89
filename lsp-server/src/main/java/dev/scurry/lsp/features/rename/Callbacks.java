package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.SpeltAlike;
import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Function;
import java.util.Objects;

/** The functions that scripts define and the game calls by name. */
final class Callbacks {
  /** So many callbacks with one prefix, such as {@code OnEvent_}, suggest that there are others. */
  private static final int SERIES = 3;

  private Callbacks() {}

  /** A global function or class counts, and so does a function in a table that no script calls. */
  static boolean include(Family family) {
    boolean isHandedOver =
        family.uses().stream().allMatch(Use::declares)
            && family.declarations().stream()
                .noneMatch(each -> each.node().hasParent(Kind.CLASS_BODY))
            && family.isOf(DeclarationKind.FUNCTION, DeclarationKind.METHOD);
    return !family.isVariable()
        && (family.isOf(DeclarationKind.FUNCTION, DeclarationKind.CLASS) || isHandedOver)
        && isDeclaredAmong(family.namesakes());
  }

  static boolean isDeclaredAmong(SpeltAlike namesakes) {
    return namesakes.uses().stream()
        .filter(use -> use.document().isDeclaration() && use.declares())
        .map(use -> new Declaration(use.document(), use.token()))
        .anyMatch(
            declaration -> declaration.containerName().isEmpty() && declaration.hasTag("callback"));
  }

  /** Whether a name starts as a series of callbacks does, like that of a mod's own event. */
  static boolean resemble(String name, Project project) {
    String prefix = name.substring(0, name.indexOf('_') + 1);
    return prefix.length() > 1
        && project.documents().stream()
                .filter(Document::isDeclaration)
                .flatMap(
                    document ->
                        document.tree().root().children(Kind.FUNCTION_DECLARATION).stream()
                            .map(function -> new Function(function).nameToken())
                            .filter(Objects::nonNull)
                            .filter(token -> token.text().startsWith(prefix))
                            .map(token -> new Declaration(document, token)))
                .filter(function -> function.hasTag("callback"))
                .count()
            >= SERIES;
  }
}
