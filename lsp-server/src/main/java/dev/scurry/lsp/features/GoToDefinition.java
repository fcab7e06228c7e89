package dev.scurry.lsp.features;

import dev.scurry.lsp.features.names.NamedFunction;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Optional;

/** Where the name, the loader path or the {@code this} at the cursor is declared. */
public final class GoToDefinition {
  private GoToDefinition() {}

  /** The likeliest first. If the receiver is unknown, these are the slots of that name. */
  public static List<Target> at(Project project, Document document, int offset) {
    Optional<Node> name = NameTokens.nameAt(document, offset);
    if (name.isPresent()) {
      List<Declaration> found = Semantics.of(project).resolve(document, name.get()).declarations();
      return Target.all(found);
    }
    Node token = Cursor.token(document, offset);
    if (token.is(Kind.THIS) || token.is(Kind.BASE) || token.is(Kind.PARENT)) {
      return TypeDefinition.at(project, document, offset);
    }
    Optional<NamedFunction> named = NamedFunction.at(project, document, offset);
    if (named.isPresent()) {
      return Target.all(named.get().functions());
    }
    return DocumentLinks.of(project, document).stream()
        .filter(link -> link.span().touches(Span.at(offset)))
        .map(link -> Target.startOf(link.target()))
        .toList();
  }
}
