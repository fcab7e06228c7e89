package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The facts of some neighbouring pieces of code, at offsets that survive edits elsewhere. */
final class Facts {
  /** A token at an offset within the unit that has that index. */
  record Fact(String detail, int unit, int offset) {}

  private static final int FILTER_BITS = 4_096;

  private final Map<Relation, Map<String, List<Fact>>> facts = new EnumMap<>(Relation.class);

  /** How often each name is used bare or after {@code ::}. */
  final Map<String, Integer> bareNames = new HashMap<>();

  final Set<String> localNames = new HashSet<>();

  /**
   * A bit for each relation and key, so that a lookup in a long file passes over most parts at
   * once.
   */
  private final long[] filter = new long[FILTER_BITS / Long.SIZE];

  private int unit = -1;
  private int unitStart;

  private Facts() {}

  /** Everything in the units. */
  static Facts within(List<Node> units) {
    Facts facts = new Facts();
    for (Node unit : units) {
      facts.begin(unit);
      new FactReader(facts).visit(unit);
    }
    return facts;
  }

  /** What the units themselves say, without the nodes inside them. */
  static Facts atTopOf(List<Node> units) {
    Facts facts = new Facts();
    for (Node unit : units) {
      facts.begin(unit);
      new FactReader(facts).read(unit);
    }
    return facts;
  }

  Map<String, List<Fact>> of(Relation relation) {
    return facts.getOrDefault(relation, Map.of());
  }

  /** What {@link #find} takes beside a relation and key, so that it is worked out once. */
  static int bitOf(Relation relation, String key) {
    return (key.hashCode() * 31 + relation.ordinal()) & (FILTER_BITS - 1);
  }

  List<Fact> find(Relation relation, String key, int bit) {
    return (filter[bit / Long.SIZE] & (1L << bit)) == 0
        ? List.of()
        : of(relation).getOrDefault(key, List.of());
  }

  private void begin(Node next) {
    unit++;
    unitStart = next.fullStart();
  }

  void add(Relation relation, String key, Node token, String detail) {
    int bit = bitOf(relation, key);
    filter[bit / Long.SIZE] |= 1L << bit;
    facts
        .computeIfAbsent(relation, unused -> new HashMap<>())
        .computeIfAbsent(key, unused -> new ArrayList<>(1))
        .add(new Fact(detail, unit, token.start() - unitStart));
  }
}
