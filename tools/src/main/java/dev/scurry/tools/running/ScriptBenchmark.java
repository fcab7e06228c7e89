package dev.scurry.tools.running;

import dev.scurry.tools.harness.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "scripts", description = "Times whole runs of scripts against the C interpreter.")
public final class ScriptBenchmark implements Callable<Integer> {
  @Option(names = "--squirrel", required = true, description = "The path of C Squirrel 3.2's sq.")
  String squirrel = "";

  @Option(names = "--runs", description = "Default: 5.")
  int runs = 5;

  @Parameters(description = "Scripts, each with a .out file. Default: testdata/benchmarks.")
  List<Path> scripts = List.of();

  @Override
  public Integer call() throws IOException {
    Ratios ratios = new Ratios("Scurry", "C");
    boolean allRight = true;
    for (Workload workload : Workload.of(scripts)) {
      String script = workload.script().toString();
      Contestant scurry = Contestant.of(Checkout.scurry("run", script));
      Contestant c = Contestant.of(new ProcessBuilder(squirrel, script));
      allRight &= Contestant.race(runs, workload.expected(), scurry, c);
      ratios.add(workload.name(), scurry.medianMillis(), c.medianMillis());
    }
    ratios.summarize();
    return allRight ? 0 : 1;
  }
}
