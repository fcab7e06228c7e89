package dev.scurry.lsp.workspace;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The {@link Derived} values of one source. It takes no lock, so that a request never waits for
 * background work: two threads may compute the same value, and both get the first one stored.
 */
final class Memo<S> {
  private final Map<Derived<S, ?>, Object> values = new ConcurrentHashMap<>(4);

  @SuppressWarnings("unchecked") // Each value was computed by its own key.
  <T> T get(Derived<S, T> key, S source) {
    Object known = values.get(key);
    if (known != null) {
      return (T) known;
    }
    T computed = key.computeFrom(source);
    Object earlier = values.putIfAbsent(key, computed);
    return earlier == null ? computed : (T) earlier;
  }
}
