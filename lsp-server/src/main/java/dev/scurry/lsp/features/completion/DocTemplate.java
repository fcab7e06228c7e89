package dev.scurry.lsp.features.completion;

import dev.scurry.lsp.features.Description;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the rest of a doc comment that was just opened above a function. */
final class DocTemplate {
  private DocTemplate() {}

  static Optional<Completion.Item> at(Document document, Comment comment, int offset) {
    String text = document.text();
    if (offset != comment.start() + 3 || !text.startsWith("/**", comment.start())) {
      return Optional.empty();
    }
    int lineEnd = document.lines().lineEnd(document.lines().line(offset));
    String rest = text.substring(offset, lineEnd).strip();
    if (!rest.isEmpty() && !rest.equals("*/")) {
      return Optional.empty();
    }
    // An open comment swallows the code below it, so that is read without the comment.
    Document without =
        document.withText(text.substring(0, comment.start()) + text.substring(lineEnd));
    return documentedAt(without, comment.start())
        .map(DocTemplate::tagsOf)
        .map(
            tags ->
                new Completion.Item(
                    "/** */",
                    Completion.Aside.NONE,
                    Completion.ItemKind.SNIPPET,
                    new Span(comment.start(), lineEnd),
                    "/**\n * $1" + tags + "\n */",
                    true,
                    false,
                    false,
                    () -> new Description("", "A comment with the function's parameters.")));
  }

  private static Optional<Node> documentedAt(Document document, int offset) {
    Node first = document.tree().tokenAt(offset);
    Node unit = first;
    while (unit != null && !unit.kind().isStatement() && !unit.kind().isMember()) {
      unit = unit.parent();
    }
    if (unit == null || unit.start() != first.start()) {
      return Optional.empty();
    }
    // The function may be the value of a slot, an assignment or a local.
    for (Node node = unit; node != null; node = lastPart(node)) {
      if (node.kind().isFunction()) {
        return Optional.of(node);
      }
    }
    return Optional.empty();
  }

  private static @Nullable Node lastPart(Node node) {
    Node last = node.lastChild();
    return (last != null && (last.is(Kind.SEMICOLON) || last.is(Kind.COMMA)))
        ? last.previousSibling()
        : last;
  }

  private static String tagsOf(Node function) {
    StringBuilder tags = new StringBuilder();
    int stop = 2;
    for (Function.Parameter parameter : new Function(function).parameters()) {
      tags.append("\n * @param {${").append(stop++).append(":any}} ").append(parameter.name());
    }
    if (function.is(Kind.LAMBDA) || returnsAValue(function)) {
      tags.append("\n * @returns {${").append(stop).append(":any}}");
    }
    return tags.toString();
  }

  private static boolean returnsAValue(Node code) {
    return code.is(Kind.RETURN_STATEMENT)
        ? code.children().stream().anyMatch(part -> part.kind().isExpression())
        : code.children().stream()
            .anyMatch(part -> !part.kind().isFunction() && returnsAValue(part));
  }
}
