package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Facts that were read together, at their places in one version of a file. */
final class Layer {
  private final Facts facts;

  /** The node that each of their units is in this version; null if it is gone. */
  private final @Nullable Node[] nodes;

  private int width;

  Layer(Facts facts) {
    this.facts = facts;
    this.nodes = new Node[facts.unitCount()];
  }

  void place(int unit, Node node) {
    nodes[unit] = node;
    width += Units.ownWidthOf(node);
  }

  /** About how much of this version's text it covers. */
  int width() {
    return width;
  }

  @Nullable Node unit(int index) {
    return nodes[index];
  }

  Facts facts() {
    return facts;
  }

  /** Null if the fact holds no longer. */
  @Nullable Node unitOf(int fact) {
    return nodes[facts.unit(fact)];
  }

  /** Whether a fact still holds, or one before it with the same key. */
  boolean hasAny(int last) {
    int fact = last;
    while (fact != Facts.NONE && unitOf(fact) == null) {
      fact = facts.before(fact);
    }
    return fact != Facts.NONE;
  }

  /** How many of those still hold. */
  int count(int last) {
    int count = 0;
    for (int fact = last; fact != Facts.NONE; fact = facts.before(fact)) {
      count += unitOf(fact) == null ? 0 : 1;
    }
    return count;
  }
}
