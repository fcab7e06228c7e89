package dev.scurry.tools.running;

import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stepping",
    description =
        "Times recording against a run without debugging, and going back against the run so far.")
public final class SteppingBenchmark implements Callable<Integer> {
  private static final String ENDING =
      "\nlocal last = { value = 0 }\nlast.value = 1\nlast.value = 2\n";

  private static final String TENTH =
      """
      function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) }
      local all = []
      while (clock() < 0.1) all.append({ n = fib(12) })
      """;

  @Option(names = "--runs", description = "Default: 3.")
  int runs = 3;

  @Option(
      names = "--wall",
      description = "Use the time that passes, not the adapter's processor time.")
  boolean usesWallClock;

  @Parameters(description = "Scripts. Default: testdata/benchmarks, and one that runs for 0.1 s.")
  List<Path> scripts = List.of();

  @Override
  public Integer call() throws IOException {
    System.out.printf(
        "%-12s %9s %9s %6s %10s %6s %12s %6s%n",
        "ms", "plain", "recorded", "ratio", "step back", "ratio", "last write", "ratio");
    if (scripts.isEmpty()) {
      measure("0.1 s", TENTH);
    }
    for (Workload workload : Workload.of(scripts)) {
      measure(workload.name(), Files.readString(workload.script()));
    }
    return 0;
  }

  private void measure(String name, String text) throws IOException {
    List<Double> plain = new ArrayList<>();
    List<Double> recorded = new ArrayList<>();
    List<Double> back = new ArrayList<>();
    List<Double> search = new ArrayList<>();
    try (Scratch scratch = Scratch.create()) {
      Path script = scratch.write("main.nut", text + ENDING);
      int lastLine = (int) (text + ENDING).lines().count();
      for (int run = 0; run < runs; run++) {
        try (AdapterProcess session = new AdapterProcess(script, lastLine)) {
          plain.add(time(session, () -> session.launch(true)));
        }
        try (AdapterProcess session = new AdapterProcess(script, lastLine)) {
          recorded.add(time(session, () -> session.launch(false)));
          back.add(time(session, session::stepBack));
          session.watch("last.value");
          search.add(time(session, session::reverseContinue));
        }
      }
    }
    double forward = median(recorded);
    System.out.printf(
        "%-12s %9.0f %9.0f %6.2f %10.0f %6.2f %12.0f %6.2f%n",
        name,
        median(plain),
        forward,
        forward / median(plain),
        median(back),
        median(back) / forward,
        median(search),
        median(search) / forward);
  }

  private double time(AdapterProcess session, Runnable action) {
    long start = now(session);
    action.run();
    return (now(session) - start) / 1e6;
  }

  private long now(AdapterProcess session) {
    return usesWallClock ? System.nanoTime() : session.processorTime().toNanos();
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }
}
