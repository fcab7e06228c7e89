package dev.scurry.lsp.features.names;

import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.features.Target;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The uses of the name at the cursor: in all projects, or in its file as highlights. */
public final class References {
  /** A write declares the name or changes its value. */
  public record Reference(Document document, Span span, boolean isDeclaration, boolean isWrite) {}

  private References() {}

  /** With the probable uses, so that live code does not look dead. */
  public static List<Reference> inProjects(
      List<Project> all, Project home, Document document, int offset) {
    return NameTokens.nameAt(document, offset)
        .map(token -> List.of(new Declaration(document, token)))
        .or(() -> NamedFunction.at(home, document, offset).map(NamedFunction::functions))
        .orElse(List.of())
        .stream()
        .flatMap(name -> inProjects(all, home, name.document(), name.nameToken()).stream())
        .distinct()
        .toList();
  }

  private static List<Reference> inProjects(
      List<Project> all, Project home, Document document, Node token) {
    return find(SpeltAlike.of(token, document, home, all), home, document, token, true);
  }

  public static List<Reference> inDocument(Project project, Document document, int offset) {
    return NameTokens.nameAt(document, offset)
        .map(
            token ->
                find(
                    SpeltAlike.inDocument(NamePaths.text(token), project, document),
                    project,
                    document,
                    token,
                    false))
        .orElse(List.of());
  }

  private static List<Reference> find(
      SpeltAlike namesakes, Project home, Document from, Node token, boolean withProbable) {
    Semantics semantics = Semantics.of(home);
    List<Declaration> targets = semantics.resolve(from, token).declarations();
    List<Use> found = new ArrayList<>();
    List<Target> inCode = List.of();
    if (targets.isEmpty()) {
      namesakes.uses().stream()
          .filter(use -> use.project() == home && isAlike(use, token))
          .forEach(found::add);
    } else {
      Family family = Family.withOverrides(namesakes, targets, semantics);
      found.addAll(family.uses());
      family.possibleUses().stream()
          .filter(use -> use.known().isEmpty() && (withProbable || use.token().equals(token)))
          .forEach(found::add);
      if (withProbable && family.isOf(DeclarationKind.FUNCTION, DeclarationKind.METHOD)) {
        found.addAll(family.strings());
        inCode = family.isVariable() ? List.of() : CodeInStrings.in(home, namesakes.name());
      }
    }
    return Stream.concat(
            found.stream()
                .map(
                    use -> new Reference(use.document(), use.span(), use.declares(), isWrite(use))),
            inCode.stream().map(code -> new Reference(code.document(), code.name(), false, false)))
        .sorted(
            Comparator.comparing((Reference each) -> each.document().id())
                .thenComparingInt(each -> each.span().start()))
        .toList();
  }

  /** A name of the host's has no declaration, so its uses are those that are just as unknown. */
  private static boolean isAlike(Use use, Node token) {
    return use.known().isEmpty()
        && use.isName()
        && (NamePaths.receiverOf(use.token()) == null) == (NamePaths.receiverOf(token) == null);
  }

  private static boolean isWrite(Use use) {
    Node expression = NamePaths.expressionOf(use.token());
    return use.declares()
        || Uses.isWritten(expression)
        || NamePaths.whole(expression).hasParent(Kind.DELETION);
  }
}
