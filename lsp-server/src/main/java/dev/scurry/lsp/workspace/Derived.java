package dev.scurry.lsp.workspace;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names a value that is computed from an immutable source on first use and then kept with it. Each
 * key takes a slot in every source, so keep it in a constant.
 */
public final class Derived<S, T> {
  private static final AtomicInteger SLOTS = new AtomicInteger();

  final int slot = SLOTS.getAndIncrement();

  private final Function<S, T> computation;
  private final @Nullable BiFunction<T, S, T> update;

  public Derived(Function<S, T> computation) {
    this.computation = computation;
    this.update = null;
  }

  /** {@code update} gives the same more quickly, from the value for any other version. */
  public Derived(Function<S, T> computation, BiFunction<T, S, T> update) {
    this.computation = computation;
    this.update = update;
  }

  boolean isIncremental() {
    return update != null;
  }

  T computeFrom(S source, @Nullable T earlier) {
    return update == null || earlier == null
        ? computation.apply(source)
        : update.apply(earlier, source);
  }
}
