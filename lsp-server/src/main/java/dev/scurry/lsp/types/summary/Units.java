package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a file into the pieces that an edit leaves alone or has read again: mostly statements and
 * members. A wide node is a unit without its inner nodes, which are units of their own.
 */
final class Units {
  private static final int WIDEST = 4_000;

  private Units() {}

  /** In the order of the text. */
  static List<Node> of(Node root) {
    List<Node> units = new ArrayList<>();
    collect(root, units);
    return units;
  }

  private static void collect(Node node, List<Node> units) {
    units.add(node);
    Node first = isCut(node) ? node.firstChild() : null;
    for (Node child = first; child != null; child = child.nextSibling()) {
      if (child.childCount() > 0) {
        collect(child, units);
      }
    }
  }

  static boolean isCut(Node unit) {
    return widthOf(unit) > WIDEST;
  }

  static int widthOf(Node unit) {
    return unit.end() - unit.fullStart();
  }

  /** About how much text there is to read in it. */
  static int ownWidthOf(Node unit) {
    return isCut(unit) ? unit.childCount() : widthOf(unit);
  }
}
