package dev.scurry.dap.control;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results in the console, which the user may open long after. They keep values alive, so old
 * ones lapse.
 */
final class LastingHandles {
  private static final int MAX_KEPT = 20_000;

  private final Map<Integer, Object> things = new LinkedHashMap<>(16, 0.75f, true);

  synchronized void put(int id, Object thing) {
    things.put(id, thing);
    if (things.size() > MAX_KEPT) {
      things.remove(things.keySet().iterator().next());
    }
  }

  synchronized @Nullable Object get(int id) {
    return things.get(id);
  }

  synchronized void clear() {
    things.clear();
  }
}
