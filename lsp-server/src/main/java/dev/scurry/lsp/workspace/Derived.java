package dev.scurry.lsp.workspace;

import java.util.function.Function;

/**
 * Names a value that is computed from an immutable source on first use and then kept with it. The
 * key's identity is what counts, so keep it in a constant.
 */
public final class Derived<S, T> {
  private final Function<S, T> computation;

  public Derived(Function<S, T> computation) {
    this.computation = computation;
  }

  T computeFrom(S source) {
    return computation.apply(source);
  }
}
