package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of one version of a file. */
final class Summary {
  private static final Derived<Document, Summary> OF =
      new Derived<>(
          document -> new Summary(document, Layers.of(document.tree().root())),
          (earlier, document) ->
              new Summary(document, earlier.layers.after(document.tree().root())));

  private static final int LONG_FILE = 30_000;

  private final Document document;
  private final Layers layers;

  /** Only a long file has this, as a short one has few facts with any key. */
  private final @Nullable Answers<Occurrence> answers;

  Summary(Document document, Layers layers) {
    this.document = document;
    this.layers = layers;
    this.answers = document.text().length() < LONG_FILE ? null : new Answers<>();
  }

  static Summary of(Document document) {
    return document.derived(OF);
  }

  /** The facts with that key, in the order of the text. */
  List<Occurrence> find(Relation relation, String key) {
    return answers == null
        ? gather(relation, key)
        : answers.get(relation, key, this, Summary::gather);
  }

  private List<Occurrence> gather(Relation relation, String key) {
    return between(relation, key, 0, Integer.MAX_VALUE);
  }

  /** The facts with that key from one offset up to another, in the order of the text. */
  List<Occurrence> between(Relation relation, String key, int from, int to) {
    List<Occurrence> found = new ArrayList<>();
    for (int i = 0; i < layers.all.size(); i++) {
      Layer layer = layers.all.get(i);
      Facts facts = layer.facts();
      for (int fact = facts.last(relation, key); fact != Facts.NONE; fact = facts.before(fact)) {
        addIfBetween(layer, fact, from, to, found);
      }
    }
    Collections.reverse(found);
    return inOrder(found);
  }

  /** Likewise, the facts of any key. */
  List<Occurrence> between(Relation relation, int from, int to) {
    List<Occurrence> found = new ArrayList<>();
    for (Layer layer : layers.all) {
      Facts facts = layer.facts();
      for (int i = 0; i < facts.unitCount(); i++) {
        Node unit = layer.unit(i);
        int end =
            unit != null && unit.fullStart() < to && from < unit.end() ? facts.firstOf(i + 1) : 0;
        for (int fact = facts.firstOf(i); fact < end; fact++) {
          if (facts.isOf(fact, relation)) {
            addIfBetween(layer, fact, from, to, found);
          }
        }
      }
    }
    return inOrder(found);
  }

  private void addIfBetween(Layer layer, int fact, int from, int to, List<Occurrence> found) {
    Node unit = layer.unitOf(fact);
    if (unit != null) {
      int offset = unit.fullStart() + layer.facts().offset(fact);
      if (from <= offset && offset < to) {
        found.add(new Occurrence(document, layer.facts().detail(fact), unit, offset));
      }
    }
  }

  private static List<Occurrence> inOrder(List<Occurrence> found) {
    if (found.size() > 1) {
      found.sort(Summary::compare);
    }
    return found;
  }

  /** A unit and one within it may speak of one token, and which was read first must not show. */
  private static int compare(Occurrence a, Occurrence b) {
    return a.offset() != b.offset()
        ? a.offset() - b.offset()
        : Units.widthOf(b.unit()) - Units.widthOf(a.unit());
  }

  /** Adds to {@code counts} how often each detail occurs with that key. */
  void countDetails(Relation relation, String key, Map<String, Integer> counts) {
    for (Layer layer : layers.all) {
      Facts facts = layer.facts();
      for (int fact = facts.last(relation, key); fact != Facts.NONE; fact = facts.before(fact)) {
        if (layer.unitOf(fact) != null) {
          counts.merge(facts.detail(fact), 1, Integer::sum);
        }
      }
    }
  }

  /** How often each name is used that the file has no local of. */
  Map<String, Integer> freeNames() {
    Map<String, Integer> counts = new HashMap<>();
    for (Layer layer : layers.all) {
      Facts facts = layer.facts();
      facts.forEachKey(
          Relation.BARE, last -> counts.merge(facts.key(last), layer.count(last), Integer::sum));
    }
    counts.values().removeIf(count -> count == 0);
    keys(Relation.LOCAL).forEach(counts::remove);
    return counts;
  }

  /** A view, so that asking an edited file for one key does not gather them all. */
  Set<String> keys(Relation relation) {
    return new AbstractSet<>() {
      @Override
      public boolean contains(Object key) {
        for (int i = 0; i < layers.all.size(); i++) {
          Layer layer = layers.all.get(i);
          if (layer.hasAny(layer.facts().last(relation, key.toString()))) {
            return true;
          }
        }
        return false;
      }

      @Override
      public Iterator<String> iterator() {
        return gatherKeys(relation).iterator();
      }

      @Override
      public int size() {
        return gatherKeys(relation).size();
      }
    };
  }

  private Collection<String> gatherKeys(Relation relation) {
    Collection<String> keys = layers.all.size() == 1 ? new ArrayList<>() : new HashSet<>();
    for (Layer layer : layers.all) {
      layer
          .facts()
          .forEachKey(
              relation,
              last -> {
                if (layer.hasAny(last)) {
                  keys.add(layer.facts().key(last));
                }
              });
    }
    return keys;
  }
}
