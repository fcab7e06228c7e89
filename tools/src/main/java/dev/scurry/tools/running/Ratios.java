package dev.scurry.tools.running;

import java.util.DoubleSummaryStatistics;

/** Prints a table of times against a baseline's, row by row. */
final class Ratios {
  private final DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();

  Ratios(String measured, String baseline) {
    System.out.printf("%-14s %12s %12s %7s%n", "", measured, baseline, "ratio");
  }

  void add(String name, double millis, double baselineMillis) {
    double ratio = millis / baselineMillis;
    logarithms.accept(Math.log(ratio));
    System.out.printf("%-14s %9.0f ms %9.0f ms %7.2f%n", name, millis, baselineMillis, ratio);
  }

  void summarize() {
    System.out.printf(
        "geometric mean %.2f, highest %.2f%n",
        Math.exp(logarithms.getAverage()), Math.exp(logarithms.getMax()));
  }
}
