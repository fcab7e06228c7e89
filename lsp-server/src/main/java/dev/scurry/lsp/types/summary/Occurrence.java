package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import java.util.List;

/** A fact at its place in one version of a document. */
public record Occurrence(Document document, String detail, Node unit, int offset) {
  public Node token() {
    return unit.tokenAt(offset);
  }

  /** Those within a node, of a list that is in the order of one document's text. */
  public static List<Occurrence> within(Node node, List<Occurrence> sorted) {
    return sorted.subList(firstFrom(sorted, node.fullStart()), firstFrom(sorted, node.end()));
  }

  /** So many of such a list, which are those that follow an offset if enough do. */
  public static List<Occurrence> following(List<Occurrence> sorted, int offset, int count) {
    int first = Math.max(0, Math.min(firstFrom(sorted, offset), sorted.size() - count));
    return sorted.subList(first, Math.min(sorted.size(), first + count));
  }

  private static int firstFrom(List<Occurrence> sorted, int offset) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).offset < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
