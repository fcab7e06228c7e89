package dev.scurry.vm.fast;

import dev.scurry.runtime.Feedback;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.translator.Translator;

/**
 * Decides what is worth translating, and when. A translation is slower than the {@link FastLoop}
 * until HotSpot has optimized it. So a function must first have run for a while, and be a real part
 * of what is left to the loop; and translations come no faster than HotSpot gets through them.
 */
public final class TranslationBudget {
  private static final int DEFAULT_THRESHOLD = 10_000;

  /** Of a long function, seldom more than this many instructions are hot. */
  private static final int HOT_PART = 100;

  /**
   * Work that is spread evenly over more instructions than this is better off in the loop, which
   * stays in the processor's cache.
   */
  private static final int MAX_SPREAD = 2000;

  /** A hot function is watched for this fraction of the time that it took to become so. */
  private static final int WATCHED_FRACTION = 100;

  /** Each translation doubles the heat that the next one needs, but only this often. */
  private static final int MAX_DOUBLINGS = 3;

  /** HotSpot's time for each translated instruction, as measured on real libraries. */
  private static final long NANOS_PER_INSTRUCTION = 500_000;

  /** How much of the time in which HotSpot had nothing of ours to do can be drawn on at once. */
  private static final long MAX_CREDIT_NANOS = 200_000_000;

  /**
   * How often a function's instructions must have run, on average. With zero, all that runs twice
   * is translated. The property is for tests and benchmarks.
   */
  public int threshold = Integer.getInteger("scurry.translationThreshold", DEFAULT_THRESHOLD);

  /** Whether translated code notes each position as the loop does, for a profiler to read. */
  public boolean keepsPositions;

  /** How many instructions the loop has run. */
  private long looped;

  private final Vm vm;
  private long busyUntil = System.nanoTime() - MAX_CREDIT_NANOS;

  public TranslationBudget(Vm vm) {
    this.vm = vm;
  }

  void noteLooped(Prototype function, int instructions) {
    function.heat += instructions;
    looped += instructions;
  }

  boolean isHot(Prototype function) {
    Feedback feedback = function.feedback;
    if (feedback == null) {
      return function.heat >= firstHeat(function);
    }
    long needed = Math.max(firstHeat(function), (long) threshold * feedback.seenCount());
    return function.heat >= needed << Math.min(feedback.translationCount, MAX_DOUBLINGS);
  }

  /** Moves on with a frame whose function is hot, and has no routine that can start there. */
  void attend(SqThread thread, Frame frame) {
    Prototype function = frame.closure.prototype;
    if (threshold > 0 && function.heat * MAX_SPREAD < (looped - function.coldAt) * size(function)) {
      coolDown(function);
      return;
    }
    Feedback feedback = function.feedback;
    if (feedback == null) {
      feedback = new Feedback(function.code.length);
      function.feedback = feedback;
      watchAnew(function, feedback);
    }
    if (feedback.isSeen(frame.pc)) {
      reconsider(function, feedback);
    }
    if (function.translationAt(frame.pc) == null) {
      Watcher.step(thread, frame, feedback);
    }
  }

  /** Translates the function, if the time for that has come. */
  void reconsider(Prototype function, Feedback feedback) {
    if (feedback.toWatch > 0 || !isHot(function)) {
      return;
    }
    if (!feedback.hasNews) {
      watchAnew(function, feedback);
    } else if (threshold == 0 || books(feedback.seenCount())) {
      Translator.translate(function, feedback, vm);
      feedback.translationCount++;
      feedback.hasNews = false;
      watchAnew(function, feedback);
    }
    // Of those that were refused, the hottest will be the first to ask again.
    coolDown(function);
  }

  private void coolDown(Prototype function) {
    function.heat = 0;
    function.coldAt = looped;
  }

  private void watchAnew(Prototype function, Feedback feedback) {
    feedback.toWatch = (int) (firstHeat(function) / WATCHED_FRACTION);
  }

  private long firstHeat(Prototype function) {
    return (long) threshold * size(function);
  }

  private static int size(Prototype function) {
    return Math.min(function.code.length, HOT_PART);
  }

  private boolean books(int instructions) {
    long now = System.nanoTime();
    if (busyUntil - now > 0) {
      return false;
    }
    long idle = Math.min(now - busyUntil, MAX_CREDIT_NANOS);
    busyUntil = now - idle + instructions * NANOS_PER_INSTRUCTION;
    return true;
  }
}
