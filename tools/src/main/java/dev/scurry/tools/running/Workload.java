package dev.scurry.tools.running;

import dev.scurry.tools.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A script, beside which a {@code .out} file holds what it must print. */
record Workload(Path script) {
  /** The scripts given, or else all in {@code testdata/benchmarks}. */
  static List<Workload> of(List<Path> scripts) throws IOException {
    if (!scripts.isEmpty()) {
      return scripts.stream().map(Workload::new).toList();
    }
    try (Stream<Path> files = Files.list(Checkout.ROOT.resolve("testdata/benchmarks"))) {
      return files
          .filter(file -> file.toString().endsWith(".nut"))
          .sorted()
          .map(Workload::new)
          .toList();
    }
  }

  String name() {
    return script.getFileName().toString().replaceFirst("\\.nut$", "");
  }

  String expected() throws IOException {
    return Files.readString(script.resolveSibling(name() + ".out"));
  }
}
