package dev.scurry.lsp.features;

import dev.scurry.lsp.features.names.Overrides;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import java.util.ArrayList;
import java.util.List;

/** What extends the class at the cursor, or overrides the member there, at any depth. */
public final class Implementations {
  private Implementations() {}

  /** A declaration that nothing extends or overrides is its own implementation. */
  public static List<Target> at(Project project, Document document, int offset) {
    Semantics semantics = Semantics.of(project);
    Overrides overrides = new Overrides(semantics);
    List<Declaration> declarations = Cursor.declarations(semantics, document, offset);
    List<Declaration> found = new ArrayList<>();
    for (Declaration declaration : declarations) {
      found.addAll(overrides.below(declaration));
      found.addAll(overrides.descendants(declaration));
    }
    return Target.all(found.isEmpty() ? declarations : found);
  }
}
