package dev.scurry.stdlib;

/**
 * The numbers of {@code rand} in the GNU C library, so that a seeded script repeats its run on the
 * C interpreter: each is the sum of those 3 and 31 places before it, without the lowest bit.
 */
final class RandomSequence {
  static final int DEFAULT_SEED = 1;

  private static final int LONG_LAG = 31;
  private static final int SHORT_LAG = 3;
  private static final int DISCARDED = 10 * LONG_LAG;

  private final int[] history = new int[LONG_LAG];
  private int recent;

  RandomSequence(int seed) {
    history[0] = seed == 0 ? DEFAULT_SEED : seed;
    for (int i = 1; i < LONG_LAG; i++) {
      history[i] = Math.floorMod(16_807L * history[i - 1], Integer.MAX_VALUE);
    }
    for (int i = 0; i < DISCARDED; i++) {
      next();
    }
  }

  int next() {
    int oldest = (recent + SHORT_LAG) % LONG_LAG;
    history[oldest] += history[recent];
    recent = (recent + 1) % LONG_LAG;
    return history[oldest] >>> 1;
  }
}
