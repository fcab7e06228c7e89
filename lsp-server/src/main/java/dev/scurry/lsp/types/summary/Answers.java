package dev.scurry.lsp.types.summary;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers what was gathered for each relation and key. Threads may share it. */
final class Answers<T> {
  private final Map<Relation, Map<String, List<T>>> byRelation = new EnumMap<>(Relation.class);

  Answers() {
    for (Relation relation : Relation.values()) {
      byRelation.put(relation, new ConcurrentHashMap<>());
    }
  }

  List<T> get(Relation relation, String key, Supplier<List<T>> gather) {
    Map<String, List<T>> answers = Objects.requireNonNull(byRelation.get(relation));
    List<T> found = answers.get(key);
    if (found == null) {
      found = gather.get();
      answers.put(key, found);
    }
    return found;
  }
}
