package dev.scurry.lsp.features.names;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Optional;

/**
 * The name of a function in a string: all of one that a declaration says is such a name, or a word
 * that reads as code.
 *
 * @param functions what it may mean, and never none
 */
public record NamedFunction(Span span, List<Declaration> functions) {
  public static Optional<NamedFunction> at(Project project, Document document, int offset) {
    Node string = document.tree().tokenAt(offset);
    if (!string.is(Kind.STRING) || offset <= string.start() || NameTokens.isName(string)) {
      return Optional.empty();
    }
    Span span = wordAt(document.text(), offset);
    String name = document.text().substring(span.start(), span.end());
    boolean isMeant =
        span.equals(new Declaration(document, string).nameSpan())
            ? Semantics.of(project)
                .expectedOf(document, string)
                .contains(new DocType.StringOf(DocType.StringOf.FUNCTION))
            : CodeInStrings.in(document, name).contains(span);
    List<Declaration> functions =
        (isMeant && !name.isEmpty()) ? functionsNamed(name, project, document) : List.of();
    return functions.isEmpty() ? Optional.empty() : Optional.of(new NamedFunction(span, functions));
  }

  /** Whether a host could find this by its name, and call it. */
  public static boolean canBe(Declaration slot) {
    Node value = slot.value();
    return value != null
        && value.kind().isFunction()
        && !slot.isVariable()
        && !slot.document().isDeclaration();
  }

  /** The host knows in which table to look, and we don't. The string's own file is likeliest. */
  private static List<Declaration> functionsNamed(String name, Project project, Document from) {
    List<Declaration> all =
        SpeltAlike.inProjects(name, List.of(project)).uses().stream()
            .filter(use -> use.declares() && project.sees(from, use.document()))
            .map(use -> new Declaration(use.document(), use.token()))
            .filter(NamedFunction::canBe)
            .toList();
    List<Declaration> near = all.stream().filter(each -> each.document() == from).toList();
    return near.isEmpty() ? all : near;
  }

  private static Span wordAt(String text, int offset) {
    int start = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    int end = offset;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }
}
