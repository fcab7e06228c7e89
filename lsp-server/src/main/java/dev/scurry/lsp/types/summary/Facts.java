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

  private final Map<Relation, Map<String, List<Fact>>> facts = new EnumMap<>(Relation.class);

  /** How often each name is used bare or after {@code ::}. */
  final Map<String, Integer> bareNames = new HashMap<>();

  final Set<String> localNames = new HashSet<>();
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

  private void begin(Node next) {
    unit++;
    unitStart = next.fullStart();
  }

  void add(Relation relation, String key, Node token, String detail) {
    facts
        .computeIfAbsent(relation, unused -> new HashMap<>())
        .computeIfAbsent(key, unused -> new ArrayList<>(1))
        .add(new Fact(detail, unit, token.start() - unitStart));
  }
}
