package dev.scurry.lsp.features.names;

import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Referents;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Set;

/**
 * An identifier or string that spells a name, as one project sees it.
 *
 * @param referents nothing known, for a string that is not used as a key
 */
public record Use(
    Project project, Semantics semantics, Document document, Node token, Referents referents) {
  public Span span() {
    return new Declaration(document, token).nameSpan();
  }

  public TokenPlace place() {
    return TokenPlace.of(document, token);
  }

  public List<Declaration> known() {
    return referents.known();
  }

  public boolean declares() {
    return isName()
        && (NameTokens.declares(token) || known().contains(new Declaration(document, token)));
  }

  /** False for a string that is only passed around. */
  public boolean isName() {
    return NameTokens.isName(token);
  }

  /** Whether it is a string that a declaration says is the name of a function. */
  public boolean namesAFunction() {
    return semantics
        .expectedOf(document, token)
        .contains(new DocType.StringOf(DocType.StringOf.FUNCTION));
  }

  /** Whether it is a string that a declaration says is one of the host's own names, or a path. */
  boolean namesSomethingElse() {
    return semantics.expectedOf(document, token).stream()
        .anyMatch(
            type ->
                type instanceof DocType.StringOf string
                    && !Set.of(DocType.StringOf.FUNCTION, DocType.StringOf.CODE)
                        .contains(string.content()));
  }

  public boolean isCalled() {
    return Uses.isCalled(NamePaths.expressionOf(token));
  }

  /** Whether it may mean a slot that inference did not reach. */
  public boolean isOpen() {
    return isName() && !referents.isComplete() && !NameTokens.declares(token);
  }

  /** Whether it is the {@code b} of {@code A.b}, where no script declares {@code A}. */
  public boolean isMemberOfTheHost() {
    Node receiver = NamePaths.receiverOf(token);
    Node name = receiver == null ? null : NamePaths.nameToken(receiver);
    return known().isEmpty()
        && receiver != null
        && name != null
        && (receiver.is(Kind.NAME) || receiver.is(Kind.ROOT_ACCESS))
        && document.bindings().variable(name) == null
        && semantics.resolve(document, name).declarations().stream()
            .allMatch(owner -> owner.document().isDeclaration());
  }
}
