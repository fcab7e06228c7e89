package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Colours names by what they mean. Keywords and literals are left to the editor's grammar. */
public final class SemanticTokens {
  /** What a name stands for. */
  public enum Role {
    NAMESPACE,
    CLASS,
    ENUM,
    ENUM_MEMBER,
    FUNCTION,
    METHOD,
    PROPERTY,
    PARAMETER,
    VARIABLE
  }

  /** What else is worth showing about it. */
  public enum Trait {
    DECLARATION,
    READONLY,
    STATIC,
    DEPRECATED,
    DEFAULT_LIBRARY
  }

  public record Token(Span span, Role role, Set<Trait> traits) {}

  private record Style(Role role, Set<Trait> traits) {}

  private final Document document;
  private final Span range;
  private final Semantics semantics;
  private final Map<Declaration, Style> styles = new HashMap<>();
  private final List<Token> tokens = new ArrayList<>();

  private SemanticTokens(Project project, Document document, Span range) {
    this.document = document;
    this.range = range;
    this.semantics = Semantics.cautious(project);
  }

  public static List<Token> in(Project project, Document document, Span range) {
    SemanticTokens colouring = new SemanticTokens(project, document, range);
    colouring.visit(document.tree().root());
    return colouring.tokens;
  }

  private void visit(Node node) {
    Cancellation.check();
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (!Span.of(child).touches(range)) {
        continue;
      }
      if (child.is(Kind.NAME) || child.is(Kind.IDENTIFIER)) {
        colour(child);
      } else if (child.childCount() > 0) {
        visit(child);
      }
    }
  }

  private void colour(Node name) {
    List<Declaration> meaning = semantics.resolveExactly(document, name).declarations();
    if (meaning.isEmpty()) {
      colourByShape(name);
      return;
    }
    Declaration own = new Declaration(document, name);
    boolean declares = meaning.contains(own);
    Style style = styles.computeIfAbsent(declares ? own : meaning.get(0), SemanticTokens::styleOf);
    Set<Trait> traits = style.traits();
    if (declares) {
      traits = EnumSet.of(Trait.DECLARATION);
      traits.addAll(style.traits());
    }
    tokens.add(new Token(Span.of(name), style.role(), traits));
  }

  /**
   * Of the host's names we know only how they are used. A bare one that is not called stays plain.
   */
  private void colourByShape(Node name) {
    Node next = NamePaths.nextLink(NamePaths.expressionOf(name));
    boolean isCalled = next != null && next.is(Kind.CALL);
    if (name.hasParent(Kind.MEMBER_ACCESS)) {
      tokens.add(new Token(Span.of(name), isCalled ? Role.METHOD : Role.PROPERTY, Set.of()));
    } else if (isCalled) {
      tokens.add(new Token(Span.of(name), Role.FUNCTION, Set.of()));
    }
  }

  private static Style styleOf(Declaration declaration) {
    DeclarationKind kind = declaration.kind();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (kind == DeclarationKind.CONSTANT || kind == DeclarationKind.ENUM_MEMBER) {
      traits.add(Trait.READONLY);
    }
    if (declaration.isStatic()) {
      traits.add(Trait.STATIC);
    }
    if (declaration.isDeprecated()) {
      traits.add(Trait.DEPRECATED);
    }
    if (declaration.document().isBuiltIn()) {
      traits.add(Trait.DEFAULT_LIBRARY);
    }
    Role role =
        switch (kind) {
          case LOCAL, CONSTANT -> Role.VARIABLE;
          case GLOBAL -> Outline.isTable(declaration) ? Role.NAMESPACE : Role.VARIABLE;
          case PARAMETER -> Role.PARAMETER;
          case FIELD -> Role.PROPERTY;
          case FUNCTION -> Role.FUNCTION;
          case METHOD, CONSTRUCTOR -> Role.METHOD;
          case CLASS -> Role.CLASS;
          case ENUM -> Role.ENUM;
          case ENUM_MEMBER -> Role.ENUM_MEMBER;
        };
    return new Style(role, traits);
  }
}
