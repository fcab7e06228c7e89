package dev.scurry.tools.running;

import dev.scurry.tools.harness.Checkout;
import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "startup", description = "Times a one-line script against a one-line Java program.")
public final class StartupBenchmark implements Callable<Integer> {
  private static final String PROGRAM =
      "class Hello { public static void main(String[] a) { System.out.print(\"hello\"); } }";

  @Option(names = "--runs", description = "Default: 31.")
  int runs = 31;

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path script = scratch.write("hello.nut", "print(\"hello\")");
      Path program = scratch.write("Hello.java", PROGRAM);
      new ProcessBuilder(jdkTool("javac"), program.toString()).inheritIO().start().onExit().join();
      String classes = scratch.folder().toString();

      Contestant scurry = Contestant.of(Checkout.scurry("run", script.toString()));
      Contestant java = Contestant.of(new ProcessBuilder(jdkTool("java"), "-cp", classes, "Hello"));
      boolean allRight = Contestant.race(runs, "hello", scurry, java);
      new Ratios("Scurry", "Java").add("one line", scurry.medianMillis(), java.medianMillis());
      return allRight ? 0 : 1;
    }
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
