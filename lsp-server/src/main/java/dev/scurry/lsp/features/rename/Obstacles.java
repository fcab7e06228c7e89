package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.text.Encoding;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What stops a rename, whatever the new name is. */
final class Obstacles {
  private static final Set<String> CALLED_BY_NAME =
      Set.of(
          ("constructor _get _set _newslot _delslot _add _sub _mul _div _modulo _unm _typeof"
                  + " _cmp _call _cloned _nexti _tostring _inherited _newmember")
              .split(" "));

  private final Family family;
  private final String name;

  Obstacles(Family family) {
    this.family = family;
    this.name = family.namesakes().name();
  }

  /** Whether the language itself looks for a member of this name. */
  static boolean isCalledByName(String name) {
    return CALLED_BY_NAME.contains(name);
  }

  /** Whether a file describes the host or belongs to a library, and so is not ours to edit. */
  static boolean isForeign(Document document) {
    return document.isLibrary() || document.isDeclaration();
  }

  /** Refuses a name that is not the user's to change. */
  void checkOwnership() throws Refusal {
    if (family.declarations().isEmpty()) {
      throw new Refusal(cannot("its declaration is not known"));
    }
    if (Callbacks.include(family)) {
      throw new Refusal(cannot("the game calls it by that name"));
    }
    for (Declaration declaration : family.declarations()) {
      if (!declaration.isVariable()) {
        checkSlot(declaration);
      }
    }
    for (Use use : family.uses()) {
      if (use.document().isLibrary()) {
        throw new Refusal(cannot("a library has it"), use.document(), use.token());
      }
    }
  }

  private void checkSlot(Declaration slot) throws Refusal {
    Document document = slot.document();
    if (document.isDeclaration() && slot.hasTag("callback")) {
      throw new Refusal(cannot("the game calls it by that name"));
    }
    if (document.isBuiltIn() || isCalledByName(name)) {
      throw new Refusal(cannot("it is built in"));
    }
    if (document.isDeclaration()) {
      throw new Refusal(cannot("it is the host's, as " + document.id().name() + " declares"));
    }
    Node value = slot.value();
    if (name.equals(document.id().stem())
        && value != null
        && (isInheritance(value) || isOwnTable(slot, value))) {
      throw new Refusal(cannot("the game finds it by the name of its file"));
    }
  }

  private static boolean isInheritance(Node value) {
    return NamePaths.tip(value).is(Kind.CALL) && CallSites.isDerivation(NamePaths.tip(value));
  }

  /** The root of such a hierarchy is written {@code this.name <- {...}}. */
  private static boolean isOwnTable(Declaration slot, Node value) {
    Node receiver = NamePaths.receiverOf(slot.nameToken());
    return value.is(Kind.TABLE) && receiver != null && receiver.is(Kind.THIS);
  }

  /** Refuses if a file that matters cannot be read, understood or edited. */
  void checkFiles(List<Project> projects, List<Change> changes) throws Refusal {
    for (Use use : family.namesakes().uses()) {
      if (use.token().ancestor(Kind.SKIPPED) != null && projects.contains(use.project())) {
        throw new Refusal(
            cannot("it stands in code with a syntax error"), use.document(), use.token());
      }
    }
    for (Change change : changes) {
      Document document = change.document();
      boolean isOpen =
          projects.stream().anyMatch(project -> project.openDocuments().contains(document));
      if (!isOpen && hasUncertainColumn(document, change.edit().span().start())) {
        throw new Refusal(
            cannot("a file in a legacy encoding has it; open that file first"),
            document,
            document.tree().tokenAt(change.edit().span().start()));
      }
    }
    if (!family.isVariable()) {
      for (Project project : projects) {
        checkUnread(project);
      }
    }
  }

  private void checkUnread(Project project) throws Refusal {
    for (Document document : project.documents()) {
      Path path = document.id().path();
      if (document.skipReason() != null && path != null && ScriptFiles.mayHold(path, name)) {
        throw new Refusal(
            cannot(
                document.id().name() + " may use it, and was not read: " + document.skipReason()));
      }
    }
  }

  /** We read such a file byte by byte, so the editor may count the line's columns differently. */
  private static boolean hasUncertainColumn(Document document, int offset) {
    String before = document.text().substring(offset - document.lines().column(offset), offset);
    return document.tree().options().encoding() == Encoding.BYTES
        && before.chars().anyMatch(c -> c > Byte.MAX_VALUE);
  }

  private String cannot(String reason) {
    return "Cannot rename '" + name + "' safely: " + reason;
  }
}
