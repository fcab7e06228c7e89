package dev.scurry.lsp.types.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers what was gathered for each relation and key. Threads may share it. */
final class Answers<T> {
  /** It is given its source, since making a closure would cost more than most lookups do. */
  interface Gatherer<S, T> {
    List<T> gather(S source, Relation relation, String key);
  }

  private final List<Map<String, List<T>>> byRelation = new ArrayList<>();

  Answers() {
    for (int i = Relation.values().length; i > 0; i--) {
      byRelation.add(new ConcurrentHashMap<>());
    }
  }

  <S> List<T> get(Relation relation, String key, S source, Gatherer<S, T> gatherer) {
    Map<String, List<T>> answers = byRelation.get(relation.ordinal());
    List<T> found = answers.get(key);
    if (found == null) {
      found = gatherer.gather(source, relation, key);
      answers.put(key, found);
    }
    return found;
  }
}
