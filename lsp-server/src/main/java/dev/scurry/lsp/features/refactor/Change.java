package dev.scurry.lsp.features.refactor;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An edit of one document. It is certain if it has no doubt. */
public record Change(Document document, Edit edit, @Nullable Doubt doubt) {
  public static List<Change> certain(Document document, List<Edit> edits) {
    return edits.stream().map(edit -> new Change(document, edit, null)).toList();
  }

  /** The edits of each document, in order. */
  public static Map<Document, List<Change>> byDocument(List<Change> changes) {
    Map<Document, List<Change>> grouped = new TreeMap<>(Comparator.comparing(Document::id));
    changes.stream()
        .sorted(Comparator.comparingInt(change -> change.edit.span().start()))
        .forEach(
            change ->
                grouped.computeIfAbsent(change.document, unused -> new ArrayList<>()).add(change));
    return grouped;
  }
}
