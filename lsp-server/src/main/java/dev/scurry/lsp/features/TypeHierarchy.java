package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import java.util.List;

/** Classes by {@code extends}, and tables by delegation and {@code inherit}, a level at a time. */
public final class TypeHierarchy {
  private final Semantics semantics;

  public TypeHierarchy(Project project) {
    this.semantics = Semantics.of(project);
  }

  /** The class or table that the cursor names, or that the value there is an instance of. */
  public List<Declaration> at(Document document, int offset) {
    return TypeDefinition.declarations(semantics, document, offset).stream()
        .filter(TypeHierarchy::canHaveRelatives)
        .toList();
  }

  public List<Declaration> supertypes(Declaration type) {
    return semantics.bases(type);
  }

  public List<Declaration> subtypes(Declaration type) {
    return semantics.subtypes(type).stream().distinct().toList();
  }

  private static boolean canHaveRelatives(Declaration type) {
    return type.kind() == DeclarationKind.CLASS || Outline.isTable(type);
  }
}
