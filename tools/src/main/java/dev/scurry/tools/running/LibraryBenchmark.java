package dev.scurry.tools.running;

import dev.scurry.tools.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "libraries",
    description =
        "Times libraries that others wrote against the C interpreter, with the drivers in"
            + " testdata/benchmarks/libraries. The first line of each names what it needs.")
public final class LibraryBenchmark implements Callable<Integer> {
  private static final Path DRIVERS = Checkout.ROOT.resolve("testdata/benchmarks/libraries");
  private static final String NEEDS = "// needs: ";
  private static final String LOOP_ONLY = "-Dscurry.translationThreshold=" + Integer.MAX_VALUE;
  private static final List<String> RULE_COUNTS = List.of("20", "200", "2000");

  @Parameters(paramLabel = "FOLDER", description = "Holds a clone of each library.")
  Path folder = Path.of("");

  @Option(names = "--squirrel", required = true, description = "The path of C Squirrel 3.2's sq.")
  Path squirrel = Path.of("");

  @Option(names = "--runs", description = "Default: 3.")
  int runs = 3;

  @Option(names = "--scale", description = "How many times as long each runs. Default: 1.")
  int scale = 1;

  @Option(names = "--against-loop", description = "Also runs each with translation off.")
  boolean againstLoop;

  private boolean allRight = true;

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.printf(
        "%-20s %8s %8s %6s %10s %14s%s%n",
        "", "Scurry", "C", "ratio", "processor", "peak MB", againstLoop ? "  to the loop" : "");
    DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
    for (Path driver : drivers()) {
      String name = new Workload(driver).name();
      String first = Files.readAllLines(driver).get(0);
      if (!first.startsWith(NEEDS)) {
        for (String count : RULE_COUNTS) {
          race(name + " " + count, List.of(driver.toString(), "" + scale, count));
        }
      } else if (isThere(first.substring(NEEDS.length()))) {
        logarithms.accept(Math.log(race(name, List.of(driver.toString(), "" + scale))));
      } else {
        System.out.printf("%-20s skipped: it %s%n", name, first.substring("// ".length()));
      }
    }
    if (logarithms.getCount() > 0) {
      System.out.printf(
          "%d libraries: geometric mean %.2f, highest %.2f%n",
          logarithms.getCount(), Math.exp(logarithms.getAverage()), Math.exp(logarithms.getMax()));
    }
    return allRight ? 0 : 1;
  }

  private static List<Path> drivers() throws IOException {
    try (Stream<Path> files = Files.list(DRIVERS)) {
      return files.sorted().toList();
    }
  }

  /** The needs are folders, and then in parentheses where they come from. */
  private boolean isThere(String needs) {
    return Stream.of(needs.replaceFirst(" *\\(.*", "").split(" "))
        .allMatch(name -> Files.isDirectory(folder.resolve(name)));
  }

  /** Prints a row, and returns its ratio. The programs take turns, so a busy moment slows all. */
  private double race(String name, List<String> arguments)
      throws IOException, InterruptedException {
    List<Footprint> ours = new ArrayList<>();
    List<Footprint> theirs = new ArrayList<>();
    List<Footprint> looped = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      theirs.add(run(new ProcessBuilder(squirrel.toAbsolutePath().toString()), arguments));
      ours.add(run(scurry(), arguments));
      if (againstLoop) {
        ProcessBuilder loop = scurry();
        loop.environment().put("JDK_JAVA_OPTIONS", LOOP_ONLY);
        looped.add(run(loop, arguments));
      }
    }
    Footprint scurry = median(ours);
    Footprint c = median(theirs);
    if (Stream.concat(ours.stream(), looped.stream())
        .anyMatch(run -> !run.output().equals(c.output()))) {
      System.out.println(name + ": the outputs differ; C printed " + c.output().strip());
      allRight = false;
    }
    double ratio = scurry.millis() / c.millis();
    System.out.printf(
        "%-20s %6.2f s %6.2f s %6.2f %10.2f %7.0f to %3.0f%s%n",
        name,
        scurry.millis() / 1000,
        c.millis() / 1000,
        ratio,
        scurry.processorMillis() / c.processorMillis(),
        scurry.peakMegabytes(),
        c.peakMegabytes(),
        againstLoop ? "%13.2f".formatted(scurry.millis() / median(looped).millis()) : "");
    return ratio;
  }

  private static ProcessBuilder scurry() {
    return Checkout.scurry("run", "--dialect", "3.2");
  }

  private Footprint run(ProcessBuilder command, List<String> arguments)
      throws IOException, InterruptedException {
    command.command().addAll(arguments);
    return Footprint.of(command.directory(folder.toFile()));
  }

  private static Footprint median(List<Footprint> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Footprint::millis))
        .toList()
        .get(runs.size() / 2);
  }
}
