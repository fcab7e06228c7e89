package dev.scurry.tools.running;

import dev.scurry.tools.harness.Checkout;
import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "debugged",
    description = "Times scripts under the debugger, with an unreached breakpoint, against `run`.")
public final class DebuggedBenchmark implements Callable<Integer> {
  private static final String UNREACHED = "if (vargv.len() > 0)\n  print(\"unreached\")\n";
  private static final int UNREACHED_LINE = 2;

  @Option(names = "--runs", description = "Default: 5.")
  int runs = 5;

  @Parameters(description = "Scripts, each with a .out file. Default: testdata/benchmarks.")
  List<Path> scripts = List.of();

  @Override
  public Integer call() throws IOException {
    Ratios ratios = new Ratios("debugged", "plain");
    boolean allRight = true;
    for (Workload workload : Workload.of(scripts)) {
      try (Scratch scratch = Scratch.create()) {
        Path script = scratch.write("main.nut", UNREACHED + Files.readString(workload.script()));
        Contestant debugged = new Contestant(() -> debug(script));
        Contestant plain = Contestant.of(Checkout.scurry("run", script.toString()));
        allRight &= Contestant.race(runs, workload.expected(), debugged, plain);
        ratios.add(workload.name(), debugged.medianMillis(), plain.medianMillis());
      }
    }
    ratios.summarize();
    return allRight ? 0 : 1;
  }

  /** A whole session, from the start of the adapter to the end of the script. */
  private static String debug(Path script) throws IOException {
    try (AdapterProcess session = new AdapterProcess(script, UNREACHED_LINE)) {
      session.launch(false);
      return session.printed();
    }
  }
}
