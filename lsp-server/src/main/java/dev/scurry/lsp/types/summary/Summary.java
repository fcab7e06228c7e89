package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.Shape;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one version of a file.
 *
 * <p>A long file is cut into units (statements or members) and these are grouped into parts. A
 * part's facts are remembered under the shapes of its units, so an edit collects one part again.
 */
final class Summary {
  private static final Derived<Document, Summary> OF = new Derived<>(Summary::new);

  /** A node that is wider than this is cut into its children. */
  private static final int WIDEST_UNIT = 8_000;

  /** Files that are shorter than this are quicker to read again than to remember. */
  private static final int LONG_FILE = 30_000;

  /** A part ends, on average, after this many characters. */
  private static final int PART_WIDTH = 4_000;

  private static final Comparator<Occurrence> BY_OFFSET =
      Comparator.comparingInt(Occurrence::offset);

  private record Part(List<Node> units, Facts facts) {
    /** In the spine the first unit is the whole file. */
    boolean overlaps(int from, int to) {
      Node first = units.get(0);
      return first.fullStart() <= to
          && Math.max(first.end(), units.get(units.size() - 1).end()) >= from;
    }
  }

  /** Leaves out the first unit, which is the key and must stay collectable. */
  private record Remembered(List<Shape> laterUnits, Facts facts) {}

  private static final Map<Shape, Remembered> REMEMBERED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Document document;
  private final List<Part> parts = new ArrayList<>();

  /** Only a long file has this, as a short one answers with a single lookup. */
  private final @Nullable Answers<Occurrence> answers;

  private Summary(Document document) {
    this.document = document;
    Node root = document.tree().root();
    this.answers = root.end() < LONG_FILE ? null : new Answers<>();
    if (answers == null) {
      List<Node> units = root.children();
      parts.add(new Part(units, Facts.within(units)));
      return;
    }
    List<Node> spine = new ArrayList<>();
    List<Node> pending = new ArrayList<>();
    cut(root, spine, pending);
    endPart(pending);
    parts.add(new Part(spine, Facts.atTopOf(spine)));
  }

  static Summary of(Document document) {
    return document.derived(OF);
  }

  private void cut(Node node, List<Node> spine, List<Node> pending) {
    spine.add(node);
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      int width = child.end() - child.fullStart();
      if (child.childCount() == 0) {
        continue;
      }
      if (width > WIDEST_UNIT) {
        cut(child, spine, pending);
        continue;
      }
      pending.add(child);
      // The unit itself decides whether a part ends with it, so that other parts keep their ends.
      if (System.identityHashCode(child.shape()) % PART_WIDTH < width) {
        endPart(pending);
      }
    }
  }

  private void endPart(List<Node> pending) {
    if (pending.isEmpty()) {
      return;
    }
    List<Node> units = List.copyOf(pending);
    pending.clear();
    List<Shape> later = new ArrayList<>(units.size());
    for (int i = 1; i < units.size(); i++) {
      later.add(units.get(i).shape());
    }
    Shape first = units.get(0).shape();
    Remembered known = REMEMBERED.get(first);
    if (known == null || !known.laterUnits().equals(later)) {
      known = new Remembered(later, Facts.within(units));
      REMEMBERED.put(first, known);
    }
    parts.add(new Part(units, known.facts()));
  }

  /** The facts with that key, in the order of the text. */
  List<Occurrence> find(Relation relation, String key) {
    return answers == null
        ? gather(relation, key)
        : answers.get(relation, key, () -> gather(relation, key));
  }

  private List<Occurrence> gather(Relation relation, String key) {
    return between(relation, key, 0, Integer.MAX_VALUE);
  }

  /** The facts with that key between two offsets, in the order of the text. */
  List<Occurrence> between(Relation relation, String key, int from, int to) {
    List<Occurrence> found = new ArrayList<>();
    int bit = Facts.bitOf(relation, key);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      List<Facts.Fact> facts = part.facts().find(relation, key, bit);
      if (!facts.isEmpty() && part.overlaps(from, to)) {
        addAll(part, facts, from, to, found);
      }
    }
    if (found.size() > 1) {
      found.sort(BY_OFFSET);
    }
    return found;
  }

  /** The facts of any key between two offsets, in no order. */
  List<Occurrence> between(Relation relation, int from, int to) {
    List<Occurrence> found = new ArrayList<>();
    for (Part part : parts) {
      if (part.overlaps(from, to)) {
        part.facts()
            .of(relation)
            .values()
            .forEach(facts -> addAll(part, facts, from, to + 1L, found));
      }
    }
    return found;
  }

  private void addAll(
      Part part, List<Facts.Fact> facts, int from, long to, List<Occurrence> found) {
    for (int i = 0; i < facts.size(); i++) {
      Facts.Fact fact = facts.get(i);
      Node unit = part.units().get(fact.unit());
      int offset = unit.fullStart() + fact.offset();
      if (from <= offset && offset < to) {
        found.add(new Occurrence(document, fact.detail(), unit, offset));
      }
    }
  }

  /** Adds to {@code counts} how often each detail occurs with that key. */
  void countDetails(Relation relation, String key, Map<String, Integer> counts) {
    int bit = Facts.bitOf(relation, key);
    for (Part part : parts) {
      part.facts()
          .find(relation, key, bit)
          .forEach(fact -> counts.merge(fact.detail(), 1, Integer::sum));
    }
  }

  /** How often each name is used that the file has no local of. */
  Map<String, Integer> freeNames() {
    Map<String, Integer> counts = new HashMap<>();
    parts.forEach(
        part -> part.facts().bareNames.forEach((name, n) -> counts.merge(name, n, Integer::sum)));
    parts.forEach(part -> part.facts().localNames.forEach(counts::remove));
    return counts;
  }

  /** A view, so that asking an edited file for one key does not gather them all. */
  Set<String> keys(Relation relation) {
    if (parts.size() == 1) {
      return parts.get(0).facts().of(relation).keySet();
    }
    return new AbstractSet<>() {
      @Override
      public boolean contains(Object key) {
        String name = key.toString();
        int bit = Facts.bitOf(relation, name);
        for (int i = 0; i < parts.size(); i++) {
          if (!parts.get(i).facts().find(relation, name, bit).isEmpty()) {
            return true;
          }
        }
        return false;
      }

      @Override
      public Iterator<String> iterator() {
        return all().iterator();
      }

      @Override
      public int size() {
        return all().size();
      }

      private Set<String> all() {
        Set<String> keys = new HashSet<>();
        parts.forEach(part -> keys.addAll(part.facts().of(relation).keySet()));
        return keys;
      }
    };
  }
}
