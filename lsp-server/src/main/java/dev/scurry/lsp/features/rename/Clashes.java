package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.SpeltAlike;
import dev.scurry.lsp.features.names.TokenPlace;
import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Refuses a new name that is no name, or that would change what some name means. Rather than list
 * the ways in which names can clash, it makes the edits on a copy and sees what they then mean.
 */
final class Clashes {
  private final Family family;
  private final String newName;
  private final Map<Document, List<Change>> changes;
  private final String clash;

  Clashes(Family family, String newName, List<Change> changes) {
    this.family = family;
    this.newName = newName;
    this.changes = Change.byDocument(changes);
    this.clash = "'" + newName + "' is already in use";
  }

  void check(List<Project> projects) throws Refusal {
    for (Document document : changes.keySet()) {
      checkSpelling(document.dialect());
    }
    for (Project project : projects) {
      boolean isBuiltIn =
          changes.keySet().stream()
              .flatMap(document -> project.standardLibrary(document.dialect()).stream())
              .anyMatch(library -> Index.MENTIONS.keysOf(library).contains(newName));
      if (isBuiltIn || !project.find(Index.MENTIONS, newName).isEmpty()) {
        checkOutcome(project);
      }
    }
  }

  private void checkSpelling(Dialect dialect) throws Refusal {
    if (!Mentions.isIdentifier(newName)) {
      throw new Refusal("'" + newName + "' is not a valid name");
    }
    for (Kind kind : Kind.values()) {
      if (kind.spelling().equals(newName) && kind.isKeywordIn(dialect)) {
        throw new Refusal("'" + newName + "' is a keyword in Squirrel " + dialect.label());
      }
    }
    if (Obstacles.isCalledByName(newName)) {
      throw new Refusal("'" + newName + "' has a meaning of its own in Squirrel");
    }
  }

  private void checkOutcome(Project before) throws Refusal {
    List<Document> edited = new ArrayList<>();
    Set<TokenPlace> renamed = new HashSet<>();
    changes.forEach(
        (document, own) ->
            before.document(document.id()).ifPresent(old -> edited.add(apply(old, own, renamed))));
    Project project = before.with(edited);
    SpeltAlike after =
        family.isVariable() && edited.size() == 1
            ? SpeltAlike.inDocument(newName, project, edited.get(0))
            : SpeltAlike.inProjects(newName, List.of(project));
    for (Use use : after.uses()) {
      if (renamed.contains(use.place())) {
        checkRenamed(use, after, renamed);
      } else if (use.known().stream().anyMatch(each -> renamed.contains(TokenPlace.of(each)))
          || (family.isOf(DeclarationKind.CONSTANT, DeclarationKind.ENUM) && isBareSlot(use))) {
        throw new Refusal(clash, use.document(), use.token());
      }
    }
    if (family.isOf(DeclarationKind.FUNCTION)
        && !family.isVariable()
        && Callbacks.isDeclaredAmong(after)) {
      throw new Refusal(clash + ": the game would call it");
    }
  }

  private void checkRenamed(Use use, SpeltAlike after, Set<TokenPlace> renamed) throws Refusal {
    List<Declaration> meant = new ArrayList<>(use.known());
    if (use.declares()) {
      Declaration own = new Declaration(use.document(), use.token());
      meant.addAll(Family.withOverrides(after, List.of(own), use.semantics()).declarations());
      if (own.isVariable() ? isRedeclared(own) : replacesABuiltIn(own, use)) {
        throw new Refusal(clash, use.document(), use.token());
      }
    }
    if (isBareSlot(use)) {
      // The compiler puts a constant in before anything is looked up.
      after.uses().stream()
          .filter(
              other ->
                  other.declares()
                      && (other.token().hasParent(Kind.CONST_DECLARATION)
                          || other.token().hasParent(Kind.ENUM_DECLARATION)))
          .forEach(other -> meant.add(new Declaration(other.document(), other.token())));
    }
    if (meant.stream().anyMatch(each -> !renamed.contains(TokenPlace.of(each)))) {
      throw new Refusal(
          use.declares() ? clash : clash + ", and would hide this one",
          use.document(),
          use.token());
    }
  }

  private boolean replacesABuiltIn(Declaration slot, Use use) {
    return slot.containerName().isEmpty()
        && slot.literal() == null
        && use.semantics().globals(use.document(), newName::equals).stream()
            .anyMatch(global -> global.rank() == Candidate.Rank.BUILT_IN);
  }

  private static boolean isBareSlot(Use use) {
    return use.token().is(Kind.NAME) && use.document().bindings().variable(use.token()) == null;
  }

  /** Notes where the edited tokens then stand. */
  private static Document apply(Document document, List<Change> changes, Set<TokenPlace> renamed) {
    List<Edit> edits = changes.stream().map(Change::edit).toList();
    Document next = document.withText(Edit.applyAll(document.text(), edits));
    int shift = 0;
    for (Edit edit : edits) {
      Node token = next.tree().tokenAt(edit.span().start() + shift);
      if (token.start() <= edit.span().start() + shift) {
        renamed.add(TokenPlace.of(next, token));
      }
      shift += edit.text().length() - (edit.span().end() - edit.span().start());
    }
    return next;
  }

  private static boolean isRedeclared(Declaration declaration) {
    LocalVariable own = declaration.document().bindings().variable(declaration.nameToken());
    return declaration.document().bindings().variables().stream()
        .anyMatch(other -> other.isRedeclaration() && (other == own || other.shadowed() == own));
  }
}
