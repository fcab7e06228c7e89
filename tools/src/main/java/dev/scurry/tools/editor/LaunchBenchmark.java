package dev.scurry.tools.editor;

import dev.scurry.tools.harness.Scratch;
import dev.scurry.tools.harness.Timings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "launch",
    description = "Times the language server from its launch to the first diagnostics of a file.")
public final class LaunchBenchmark implements Callable<Integer> {
  @Option(names = "--runs", description = "Default: 7.")
  int runs = 7;

  @Override
  public Integer call() throws IOException {
    try (Scratch small = Scratch.create();
        Scratch longFile = Scratch.create();
        Scratch large = Scratch.create()) {
      boolean sound = measure("a 500-line file", small, GeneratedCode.project(small, 500).get(0));
      sound &=
          measure(
              "a 20,000-line file",
              longFile,
              longFile.write("big.nut", GeneratedCode.file(20_000)));
      sound &=
          measure(
              "a 500-line file of a 300,000-line project",
              large,
              GeneratedCode.project(large, 300_000).get(0));
      return sound ? 0 : 1;
    }
  }

  private boolean measure(String title, Scratch project, Path file) throws IOException {
    String withAnError = Buffer.read(file) + "print(1";
    Timings timings = new Timings();
    boolean found = true;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      try (Editor editor = new Editor(project.folder())) {
        found &= !new Buffer(editor, file, withAnError).diagnostics().isEmpty();
        timings.addSince(start);
      }
    }
    System.out.printf(
        "%s: median %.0f ms, slowest %.0f ms%n", title, timings.median(), timings.max());
    return found;
  }
}
