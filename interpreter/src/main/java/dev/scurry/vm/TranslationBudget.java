package dev.scurry.vm;

import dev.scurry.runtime.Prototype;

/**
 * Decides what is worth translating, and when. A translation is several times slower than the
 * {@link FastLoop} until HotSpot has optimized it, which takes the time of some hundred thousand
 * instructions for each one translated. So a function must first have run about that long, and
 * translations come no faster than HotSpot gets through them.
 */
public final class TranslationBudget {
  private static final int DEFAULT_THRESHOLD = 50_000;

  /** HotSpot's time for each translated instruction, as measured on real libraries. */
  private static final long NANOS_PER_INSTRUCTION = 1_000_000;

  /** How much of the time in which HotSpot had nothing of ours to do can be drawn on at once. */
  private static final long MAX_CREDIT_NANOS = 200_000_000;

  /**
   * How often a function's instructions must have run, on average. With zero, all is translated at
   * once. The property is for tests and benchmarks.
   */
  public int threshold = Integer.getInteger("scurry.translationThreshold", DEFAULT_THRESHOLD);

  /** Whether translated code notes each position as the loop does, for a profiler to read. */
  public boolean keepsPositions;

  private long busyUntil = System.nanoTime() - MAX_CREDIT_NANOS;

  TranslationBudget() {}

  /** Whether to translate the function now, in which case the cost is booked. */
  boolean grants(Prototype function) {
    int size = Math.min(function.code.length, Translator.MAX_INSTRUCTIONS);
    return function.heat >= (long) threshold * size && (threshold == 0 || books(function, size));
  }

  private boolean books(Prototype function, int size) {
    long now = System.nanoTime();
    if (busyUntil - now > 0) {
      // The hottest of those that wait will be the first to ask again.
      function.heat -= function.heat / 8;
      return false;
    }
    busyUntil = now - Math.min(now - busyUntil, MAX_CREDIT_NANOS) + size * NANOS_PER_INSTRUCTION;
    return true;
  }
}
