package dev.scurry.tools.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.tools.harness.Checkout;
import dev.scurry.tools.harness.Scratch;
import dev.scurry.tools.harness.Timings;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "indexing",
    description = {
      "Times `scurry check` and the server's indexing, whole process, in a 512 MB heap.",
      "With no folder it generates a project and a single file, each at two sizes."
    })
public final class IndexingBenchmark implements Callable<Integer> {
  private static final int PAUSE_MILLIS = 50;

  @Option(names = "--lines", description = "The size of the larger project. Default: 300000.")
  int lines = 300_000;

  @Parameters(paramLabel = "FOLDER", description = "A project to measure instead.")
  List<Path> folders = List.of();

  private record Cost(double checkMillis, double indexMillis, double megabytes) {}

  private boolean sound = true;

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (Path folder : folders) {
      measure(folder.toString(), folder);
    }
    if (folders.isEmpty()) {
      compare("project", generated(lines / 10, false), generated(lines, false));
      compare("file", generated(20_000, true), generated(200_000, true));
    }
    return sound ? 0 : 1;
  }

  private static void compare(String what, Cost small, Cost large) {
    System.out.printf(
        "ten times the %s: check %.1f times, indexing %.1f times, memory %.1f times%n",
        what,
        large.checkMillis() / small.checkMillis(),
        large.indexMillis() / small.indexMillis(),
        large.megabytes() / small.megabytes());
  }

  private Cost generated(int size, boolean oneFile) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      if (oneFile) {
        scratch.write("big.nut", GeneratedCode.file(size));
      } else {
        GeneratedCode.project(scratch, size);
      }
      return measure(size + (oneFile ? "-line file" : "-line project"), scratch.folder());
    }
  }

  private Cost measure(String title, Path folder) throws IOException, InterruptedException {
    double checkMillis = check(folder);
    Path file = ScriptFiles.under(List.of(folder)).get(0);
    long start = System.nanoTime();
    try (Editor editor = new Editor(folder)) {
      Buffer buffer = new Buffer(editor, file.resolveSibling("unsaved.nut"), "[].");
      Timings answers = new Timings();
      do {
        long asked = System.nanoTime();
        editor.ask("textDocument/completion", buffer.paramsAt(buffer.text().length()));
        answers.addSince(asked);
        Thread.sleep(PAUSE_MILLIS);
      } while (!editor.isIndexed());
      Cost cost = new Cost(checkMillis, Timings.since(start), editor.liveMegabytes());
      System.out.printf(
          "%s: check %.0f ms; indexing %.0f ms, %.0f MB live; %d completions meanwhile, median %.0f ms, slowest %.0f ms%n",
          title,
          cost.checkMillis(),
          cost.indexMillis(),
          cost.megabytes(),
          answers.count(),
          answers.median(),
          answers.max());
      editor.faults().forEach(System.out::println);
      sound &= editor.faults().isEmpty();
      return cost;
    }
  }

  private double check(Path folder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process check =
        Checkout.scurryIn512Megabytes("check", folder.toString())
            .redirectOutput(Redirect.DISCARD)
            .start();
    String log = new String(check.getErrorStream().readAllBytes(), UTF_8);
    check.waitFor();
    if (log.contains("Error") || log.contains("Exception")) {
      System.out.print(log);
      sound = false;
    }
    return Timings.since(start);
  }
}
