package dev.scurry.tools.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.tools.harness.Timings;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** A way to run a script, timed again and again, and held to the right output each time. */
final class Contestant {
  /** Runs to the end, and returns what was printed. */
  interface Run {
    String output() throws IOException;
  }

  private final Run run;
  private final Timings timings = new Timings();

  Contestant(Run run) {
    this.run = run;
  }

  /** Times a whole process. */
  static Contestant of(ProcessBuilder command) {
    return new Contestant(
        () -> {
          Process process = command.redirectError(Redirect.INHERIT).start();
          String output = new String(process.getInputStream().readAllBytes(), UTF_8);
          process.onExit().join();
          return output;
        });
  }

  /** Lets them take turns, so that a busy moment slows all alike; false if an output was wrong. */
  static boolean race(int rounds, String expected, Contestant... contestants) throws IOException {
    boolean allRight = true;
    for (int round = 0; round < rounds; round++) {
      for (Contestant contestant : contestants) {
        long start = System.nanoTime();
        String output = contestant.run.output();
        contestant.timings.addSince(start);
        if (!output.equals(expected)) {
          System.out.println("wrong output: " + output.strip() + ", expected " + expected.strip());
          allRight = false;
        }
      }
    }
    return allRight;
  }

  double medianMillis() {
    return timings.median();
  }
}
