package dev.scurry.lsp.types.summary;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers the facts that were gathered for each relation and key. Threads may share it. */
final class Answers {
  private final Map<Relation, Map<String, List<Occurrence>>> byRelation =
      new EnumMap<>(Relation.class);

  Answers() {
    for (Relation relation : Relation.values()) {
      byRelation.put(relation, new ConcurrentHashMap<>());
    }
  }

  List<Occurrence> get(Relation relation, String key, Supplier<List<Occurrence>> gather) {
    Map<String, List<Occurrence>> answers = Objects.requireNonNull(byRelation.get(relation));
    List<Occurrence> found = answers.get(key);
    if (found == null) {
      found = gather.get();
      answers.put(key, found);
    }
    return found;
  }
}
