package dev.scurry.lsp.features;

import dev.scurry.lsp.features.names.NamedFunction;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Resolution;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Optional;

/** What the name under the mouse is: its declaration, its type there, and its documentation. */
public record Hover(Span span, Description description) {
  private static final String GUESSED = "A guess by name: the type of the receiver is not known.";

  public static Optional<Hover> at(Project project, Document document, int offset) {
    Semantics semantics = Semantics.of(project);
    Optional<Node> name = NameTokens.nameAt(document, offset);
    if (name.isPresent()) {
      return describe(semantics, document, name.get())
          .map(description -> new Hover(Span.of(name.get()), description));
    }
    Node token = Cursor.token(document, offset);
    boolean isSelf = token.is(Kind.THIS) || token.is(Kind.BASE) || token.is(Kind.PARENT);
    if (!isSelf || !token.touches(offset)) {
      Descriptions descriptions = new Descriptions(semantics, document);
      return NamedFunction.at(project, document, offset)
          .map(named -> new Hover(named.span(), descriptions.of(named.functions().get(0))));
    }
    Type type = semantics.typeOf(document, NamePaths.expressionOf(token));
    String code = token.text() + ": " + semantics.label(type);
    return Optional.of(new Hover(Span.of(token), new Description(code, "")));
  }

  private static Optional<Description> describe(Semantics semantics, Document document, Node name) {
    Resolution resolution = semantics.resolve(document, name);
    Optional<Description> field =
        resolution.isExact() ? Optional.empty() : describeField(semantics, document, name);
    if (field.isPresent() || resolution.declarations().isEmpty()) {
      return field;
    }
    Declaration own = new Declaration(document, name);
    Declaration declaration =
        resolution.declarations().contains(own) ? own : resolution.declarations().get(0);
    Descriptions descriptions = new Descriptions(semantics, document);
    if (!resolution.isExact()) {
      Description guess = descriptions.of(declaration);
      return Optional.of(new Description(guess.code(), (guess.text() + "\n\n" + GUESSED).strip()));
    }
    // At a use, a variable may be narrowed.
    return Optional.of(
        name.is(Kind.NAME) && declaration.isVariable()
            ? descriptions.of(declaration, semantics.typeOf(document, name))
            : descriptions.of(declaration));
  }

  /** A field of a written type, such as that of an event, has no declaration. */
  private static Optional<Description> describeField(
      Semantics semantics, Document document, Node name) {
    return semantics.members(semantics.ownerOf(document, name), document).stream()
        .filter(field -> field.name().equals(NamePaths.text(name)) && !field.type().isEmpty())
        .map(field -> new Description(field.name() + ": " + field.type(), ""))
        .findFirst();
  }
}
