package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import java.util.List;

/** Why a rename would not be safe, in words for the user. */
public final class Refusal extends Exception {
  private static final int MOST_PLACES = 8;

  Refusal(String message) {
    super(message);
  }

  Refusal(String message, Document document, Node place) {
    this(message + " (" + describe(document, place.start()) + ")");
  }

  /** For a client that cannot ask about the doubtful changes. */
  public static Refusal toConfirm(List<Change> changes) {
    List<String> places =
        changes.stream()
            .filter(change -> change.doubt() != null)
            .map(change -> describe(change.document(), change.edit().span().start()))
            .distinct()
            .toList();
    String more =
        places.size() > MOST_PLACES ? "; and " + (places.size() - MOST_PLACES) + " more" : "";
    return new Refusal(
        "Cannot rename safely: these places may have to change too, and this editor cannot ask about each: "
            + String.join("; ", places.subList(0, Math.min(places.size(), MOST_PLACES)))
            + more);
  }

  private static String describe(Document document, int offset) {
    return document.id().name() + ", line " + (document.lines().line(offset) + 1);
  }
}
