package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Node;
import java.util.List;

/** The classes and tables that the value at the cursor may be. */
public final class TypeDefinition {
  private TypeDefinition() {}

  public static List<Target> at(Project project, Document document, int offset) {
    return Target.all(declarations(Semantics.of(project), document, offset));
  }

  static List<Declaration> declarations(Semantics semantics, Document document, int offset) {
    Node token = Cursor.token(document, offset);
    if (!token.touches(offset)) {
      return List.of();
    }
    Node expression = NamePaths.expressionOf(token);
    boolean isRead =
        (expression.kind().isExpression() || expression.kind().isLink())
            && !(NameTokens.isName(token) && NameTokens.declares(token));
    List<Type> types =
        isRead
            ? List.of(semantics.typeOf(document, expression))
            : semantics.resolveExactly(document, token).declarations().stream()
                .map(semantics::typeOf)
                .toList();
    return types.stream()
        .flatMap(type -> semantics.declarationsOf(type).stream())
        .distinct()
        .toList();
  }
}
