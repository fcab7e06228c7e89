package dev.scurry.tools;

import java.util.ArrayList;
import java.util.List;

/** A series of durations, in milliseconds. */
final class Timings {
  private final List<Double> millis = new ArrayList<>();

  /** The milliseconds since a reading of {@link System#nanoTime}. */
  static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  void addSince(long start) {
    millis.add(since(start));
  }

  int count() {
    return millis.size();
  }

  double first() {
    return millis.get(0);
  }

  double median() {
    return percentile(50);
  }

  double max() {
    return percentile(100);
  }

  /** By nearest rank. */
  double percentile(int percent) {
    List<Double> sorted = millis.stream().sorted().toList();
    return sorted.get((percent * sorted.size() + 99) / 100 - 1);
  }
}
