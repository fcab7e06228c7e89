package dev.scurry.lsp.features;

import dev.scurry.lsp.features.Usages.Usage;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;

/** The uses of the name at the cursor: in the whole project, or in its file as highlights. */
public final class References {
  /** A write declares the name or changes its value. */
  public record Reference(Document document, Span span, boolean isDeclaration, boolean isWrite) {}

  private References() {}

  public static List<Reference> inProject(Project project, Document document, int offset) {
    return find(project, document, offset, true);
  }

  public static List<Reference> inDocument(Project project, Document document, int offset) {
    return find(project, document, offset, false);
  }

  private static List<Reference> find(Project project, Document from, int offset, boolean widely) {
    Node token = Semantics.nameAt(from, offset).orElse(null);
    if (token == null) {
      return List.of();
    }
    Semantics semantics = Semantics.of(project);
    Usages usages = new Usages(project, semantics);
    List<Declaration> targets = semantics.resolveExactly(from, token).declarations();
    List<Usage> found;
    if (targets.isEmpty()) {
      String name = Paths.text(token);
      List<Document> documents = widely ? project.find(Index.MENTIONS, name) : List.of(from);
      found = usages.named(name, documents).stream().filter(use -> isAlike(use, token)).toList();
    } else {
      found = widely ? usages.of(targets, from) : usages.of(targets, List.of(from));
    }
    return found.stream()
        .map(use -> new Reference(use.document(), use.span(), use.declares(), isWrite(use)))
        .toList();
  }

  /** A name of the host's has no declaration, so its uses are those that are just as unknown. */
  private static boolean isAlike(Usage usage, Node token) {
    return usage.meaning().isEmpty()
        && Semantics.isName(usage.token())
        && (Paths.receiverOf(usage.token()) == null) == (Paths.receiverOf(token) == null);
  }

  private static boolean isWrite(Usage usage) {
    Node expression = Paths.whole(Paths.expressionOf(usage.token()));
    return usage.declares()
        || Paths.assignmentTo(expression) != null
        || expression.hasParent(Kind.PREFIX_UPDATE)
        || expression.hasParent(Kind.POSTFIX_UPDATE)
        || expression.hasParent(Kind.DELETION);
  }
}
