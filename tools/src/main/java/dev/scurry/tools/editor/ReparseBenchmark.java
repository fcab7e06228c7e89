package dev.scurry.tools.editor;

import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.tools.harness.Timings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "reparse",
    description = "Compares the reparse after a one-character edit with a full parse, once warm.")
public final class ReparseBenchmark implements Callable<Integer> {
  private static final int ROUNDS = 200;
  private static final int EDITS_PER_ROUND = 20;

  @Option(names = "--lines", description = "The size of the generated file. Default: 20000.")
  int lines = 20_000;

  @Option(names = "--file", description = "Edit this script, in place of a generated one.")
  @Nullable Path file;

  private record Result(Timings full, Timings edits, boolean agrees) {}

  @Override
  public Integer call() throws IOException {
    String text = file != null ? Buffer.read(file) : GeneratedCode.file(lines);
    SyntaxTree tree = AutoDialect.parse(text, ParseOptions.of(Dialect.NEWEST));
    boolean agrees = measure(tree).agrees();
    Result warm = measure(tree);
    System.out.printf(
        "%d lines: full parse %.2f ms, reparse %.3f ms (99th percentile %.3f ms), %.0f times faster%n",
        text.lines().count(),
        warm.full().median(),
        warm.edits().median(),
        warm.edits().percentile(99),
        warm.full().median() / warm.edits().median());
    return agrees && warm.agrees() ? 0 : 1;
  }

  /** Each edit puts a letter at a random offset, whether or not that leaves the text valid. */
  private static Result measure(SyntaxTree tree) {
    Random random = new Random(1);
    Timings full = new Timings();
    Timings edits = new Timings();
    boolean agrees = true;
    for (int round = 0; round < ROUNDS; round++) {
      SyntaxTree edited = tree;
      for (int i = 0; i < EDITS_PER_ROUND; i++) {
        int offset = random.nextInt(tree.text().length() + 1);
        long start = System.nanoTime();
        edited = tree.edit(offset, offset, "x");
        edits.addSince(start);
      }
      long start = System.nanoTime();
      SyntaxTree fresh = SyntaxTree.parse(edited.text(), tree.options());
      full.addSince(start);
      agrees &= fresh.errors().equals(edited.errors());
    }
    return new Result(full, edits, agrees);
  }
}
