package dev.scurry.tools.running;

import dev.scurry.tools.harness.Timings;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * What one whole process printed and cost. Processor time and memory are read while it runs, so its
 * last moment is missed; memory is known only on Linux.
 */
record Footprint(String output, double millis, double processorMillis, double peakMegabytes) {
  private static final int POLL_MILLIS = 20;

  static Footprint of(ProcessBuilder command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("scurry", ".out");
    try {
      long start = System.nanoTime();
      Process process =
          command.redirectOutput(output.toFile()).redirectError(Redirect.INHERIT).start();
      Duration processor = Duration.ZERO;
      double peak = 0;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        processor = process.info().totalCpuDuration().orElse(processor);
        peak = Math.max(peak, peakMegabytes(process));
      }
      return new Footprint(
          Files.readString(output), Timings.since(start), (double) processor.toMillis(), peak);
    } finally {
      Files.delete(output);
    }
  }

  private static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }
}
