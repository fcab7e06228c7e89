package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import java.util.List;

/**
 * A place to jump to.
 *
 * @param whole the declaration, for a preview
 * @param name where the cursor lands
 */
public record Target(Document document, Span whole, Span name) {
  public static Target of(Declaration declaration) {
    return new Target(declaration.document(), Span.of(declaration.node()), declaration.nameSpan());
  }

  static Target startOf(Document document) {
    return new Target(document, Span.at(0), Span.at(0));
  }

  static List<Target> all(List<Declaration> declarations) {
    return declarations.stream().distinct().map(Target::of).toList();
  }
}
