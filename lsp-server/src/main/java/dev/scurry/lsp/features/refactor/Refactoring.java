package dev.scurry.lsp.features.refactor;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that can be done with the selected code. */
public record Refactoring(String title, List<Change> changes) {
  static Refactoring of(String title, Document document, @Nullable Doubt doubt, Edit... edits) {
    return new Refactoring(
        title, Stream.of(edits).map(edit -> new Change(document, edit, doubt)).toList());
  }

  public static List<Refactoring> of(Project project, Document document, Span selection) {
    if (selection.start() == selection.end()
        || document.isDeclaration()
        || !document.tree().errors().isEmpty()) {
      return List.of();
    }
    List<Refactoring> offers = new ArrayList<>();
    Fragment.expression(document, selection).flatMap(ExtractVariable::from).ifPresent(offers::add);
    Fragment.statements(document, selection)
        .or(() -> Fragment.expression(document, selection))
        .ifPresent(fragment -> offers.addAll(ExtractFunction.from(project, fragment)));
    return offers;
  }

  public boolean isCertain() {
    return changes.stream().allMatch(change -> change.doubt() == null);
  }
}
