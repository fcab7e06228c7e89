package dev.scurry.tools.harness;

import java.util.ArrayList;
import java.util.List;

/** A series of durations, in milliseconds. */
public final class Timings {
  private final List<Double> millis = new ArrayList<>();

  /** The milliseconds since a reading of {@link System#nanoTime}. */
  public static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  public void addSince(long start) {
    millis.add(since(start));
  }

  public int count() {
    return millis.size();
  }

  public double first() {
    return millis.get(0);
  }

  public double median() {
    return percentile(50);
  }

  public double max() {
    return percentile(100);
  }

  /** By nearest rank. */
  public double percentile(int percent) {
    List<Double> sorted = millis.stream().sorted().toList();
    return sorted.get((percent * sorted.size() + 99) / 100 - 1);
  }
}
