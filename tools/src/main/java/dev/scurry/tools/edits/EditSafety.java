package dev.scurry.tools.edits;

import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.features.refactor.Doubt;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "edits",
    description =
        "Makes each rename, preferred fix and some refactorings in a copy of a project, and compares what a command prints.")
public final class EditSafety implements Callable<Integer> {
  private static final int PATIENCE_SECONDS = 30;

  @Option(names = "--selections", description = "How many to refactor (default: ${DEFAULT-VALUE}).")
  int selections = 300;

  @Option(names = "--only", description = "Try only the kinds of edit whose title has this text.")
  String only = "";

  @Option(names = "--verbose", description = "List all that is not exact, and not only what broke.")
  boolean verbose;

  @Parameters(index = "0", paramLabel = "FOLDER")
  Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "Runs the project, in its folder.")
  List<String> command = List.of();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path copy = scratch.copyOf(folder);
      Project project = Selection.read(List.of(copy)).get(0).project();
      Trial trial = new Trial(() -> run(copy));
      if (!run(copy).equals(trial.expected())) {
        System.err.println(
            "The command prints something else each time, so nothing can be compared.");
        return 2;
      }
      System.out.println("The command prints " + trial.expected().lines().count() + " lines.");
      List<Proposal> proposals = new ArrayList<>(Proposal.renames(project));
      proposals.addAll(Proposal.preferredFixes(project));
      proposals.addAll(Proposal.refactorings(project, selections, new Random(1)));
      proposals.removeIf(proposal -> !proposal.kind().contains(only));
      Map<String, Map<Trial.Outcome, Integer>> counts = new TreeMap<>();
      for (Proposal proposal : proposals) {
        Trial.Outcome outcome = trial.of(proposal);
        counts
            .computeIfAbsent(proposal.kind(), unused -> new EnumMap<>(Trial.Outcome.class))
            .merge(outcome, 1, Integer::sum);
        if (outcome == Trial.Outcome.BROKE || (verbose && outcome != Trial.Outcome.EXACT)) {
          System.out.println(
              outcome + " " + proposal.kind() + " " + proposal.place() + " " + doubts(proposal));
        }
      }
      counts.forEach((kind, outcomes) -> System.out.println(kind + ": " + outcomes));
      return counts.values().stream().anyMatch(each -> each.containsKey(Trial.Outcome.BROKE))
          ? 1
          : 0;
    }
  }

  /** The first place of each doubt. */
  private static Map<String, String> doubts(Proposal proposal) {
    Map<String, String> doubts = new TreeMap<>();
    for (Change change : proposal.changes()) {
      Doubt doubt = change.doubt();
      if (doubt != null) {
        doubts.putIfAbsent(
            doubt.label(), Proposal.describe(change.document(), change.edit().span().start()));
      }
    }
    return doubts;
  }

  /** Addresses differ from run to run, and an edit may move lines. */
  private String run(Path copy) throws IOException, InterruptedException {
    Path output = copy.resolveSibling("output");
    Process process =
        new ProcessBuilder(command)
            .directory(copy.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    return Files.readString(output, StandardCharsets.ISO_8859_1)
            .replaceAll("(0x)+\\p{XDigit}+|line \\[?\\d+", "")
        + process.exitValue();
  }
}
