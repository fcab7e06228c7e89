package dev.scurry.lsp.workspace;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Derived} values of one source. It computes under no lock, so that a request never
 * waits for background work: two threads may compute the same value, and both get the first one
 * stored.
 */
final class Memo<S> {
  /** By the slot of their key. The array is replaced, and never changed. */
  private volatile @Nullable Object[] values = {};

  /** The incremental values that were computed last, in this line of versions. */
  private final Map<Derived<S, ?>, Object> latest;

  Memo() {
    this(new ConcurrentHashMap<>(1));
  }

  private Memo(Map<Derived<S, ?>, Object> latest) {
    this.latest = latest;
  }

  /** For the next version of the source. */
  Memo<S> next() {
    return new Memo<>(latest);
  }

  /** For the first of a new line of versions, of which this one will keep nothing alive. */
  Memo<S> branch() {
    return new Memo<>(new ConcurrentHashMap<>(latest));
  }

  @SuppressWarnings("unchecked") // Each value was computed by its own key.
  <T> T get(Derived<S, T> key, S source) {
    Object known = stored(key);
    return (T) (known != null ? known : store(key, key.computeFrom(source, (T) latest.get(key))));
  }

  private @Nullable Object stored(Derived<S, ?> key) {
    @Nullable Object[] all = values;
    return key.slot < all.length ? all[key.slot] : null;
  }

  private synchronized Object store(Derived<S, ?> key, Object value) {
    Object earlier = stored(key);
    if (earlier != null) {
      return earlier;
    }
    @Nullable Object[] all = Arrays.copyOf(values, Math.max(values.length, key.slot + 1));
    all[key.slot] = value;
    values = all;
    if (key.isIncremental()) {
      latest.put(key, value);
    }
    return value;
  }
}
