package dev.scurry.lsp.features;

import dev.scurry.lsp.features.Usages.Usage;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Edit;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Renames a variable or slot everywhere, or not at all. Rather than list the ways in which a new
 * name can clash, it makes the edits on a copy of the project and checks that the name then has
 * exactly the usages that it had before.
 */
public final class Rename {
  /** Why a rename would not be safe, in words for the user. */
  public static final class Refusal extends Exception {
    Refusal(String message) {
      super(message);
    }

    Refusal(String message, Document document, Node place) {
      this(
          message
              + " (%s, line %d)"
                  .formatted(document.id().name(), document.lines().line(place.start()) + 1));
    }
  }

  private Rename() {}

  /** The name at the cursor, if it can be renamed. */
  public static Span prepare(Project project, Document document, int offset) throws Refusal {
    Node token = nameAt(document, offset);
    new RenameGroup(project, document, token).checkSafety();
    return new Declaration(document, token).nameSpan();
  }

  /** The edits of each file, in order. */
  public static Map<Document, List<Edit>> to(
      String newName, Project project, Document document, int offset) throws Refusal {
    Node token = nameAt(document, offset);
    RenameGroup group = new RenameGroup(project, document, token);
    group.checkSafety();
    Map<Document, List<Edit>> edits = new LinkedHashMap<>();
    if (newName.equals(Paths.text(token))) {
      return edits;
    }
    for (Usage usage : group.usages()) {
      checkName(newName, usage.document());
      editsOf(usage.document(), edits).add(new Edit(usage.span(), newName));
    }
    checkOutcome(newName, project, edits);
    for (Target mention : DocMentions.of(group.declarations(), project)) {
      editsOf(mention.document(), edits).add(new Edit(mention.name(), newName));
    }
    edits.values().forEach(own -> own.sort(Comparator.comparingInt(edit -> edit.span().start())));
    return edits;
  }

  private static List<Edit> editsOf(Document document, Map<Document, List<Edit>> edits) {
    return edits.computeIfAbsent(document, unused -> new ArrayList<>());
  }

  private static Node nameAt(Document document, int offset) throws Refusal {
    return Semantics.nameAt(document, offset)
        .orElseThrow(() -> new Refusal("There is no name here to rename"));
  }

  private static void checkName(String name, Document document) throws Refusal {
    if (!Mentions.isIdentifier(name)) {
      throw new Refusal("'" + name + "' is not a valid name");
    }
    for (Kind kind : Kind.values()) {
      if (kind.spelling().equals(name) && kind.isKeywordIn(document.dialect())) {
        throw new Refusal("'" + name + "' is a keyword in Squirrel " + document.dialect().label());
      }
    }
    if (RenameGroup.isCalledByName(name)) {
      throw new Refusal("'" + name + "' has a meaning of its own in Squirrel");
    }
  }

  private static void checkOutcome(String newName, Project project, Map<Document, List<Edit>> edits)
      throws Refusal {
    List<Document> renamed = new ArrayList<>();
    List<Usage> expected = new ArrayList<>();
    edits.forEach(
        (document, own) -> {
          Document next = document.withText(Edit.applyAll(document.text(), own));
          renamed.add(next);
          int shift = 0;
          for (Edit edit : own) {
            expected.add(
                new Usage(next, next.tree().tokenAt(edit.span().start() + shift), List.of()));
            shift += newName.length() - (edit.span().end() - edit.span().start());
          }
        });
    Usage first = expected.get(0);
    RenameGroup after = new RenameGroup(project.with(renamed), first.document(), first.token());
    String clash = "'" + newName + "' is already in use";
    Set<Node> missing = new HashSet<>();
    expected.forEach(usage -> missing.add(usage.token()));
    for (Usage usage : after.usages()) {
      if (!missing.remove(usage.token())) {
        throw new Refusal(clash, usage.document(), usage.token());
      }
    }
    for (Usage usage : expected) {
      if (missing.contains(usage.token())) {
        throw new Refusal(clash + ", and would hide this one", usage.document(), usage.token());
      }
    }
    for (Declaration declaration : after.declarations()) {
      if (declaration.document().isLibrary() || isRedeclared(declaration)) {
        throw new Refusal(clash, declaration.document(), declaration.nameToken());
      }
    }
  }

  private static boolean isRedeclared(Declaration declaration) {
    if (!declaration.isVariable()) {
      return false;
    }
    Variable own = declaration.document().bindings().variable(declaration.nameToken());
    return declaration.document().bindings().variables().stream()
        .anyMatch(other -> other.isRedeclaration() && (other == own || other.shadowed() == own));
  }
}
