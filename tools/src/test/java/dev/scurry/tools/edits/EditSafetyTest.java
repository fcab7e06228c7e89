package dev.scurry.tools.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.api.Dialect;
import dev.scurry.api.Library;
import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.tools.harness.Scratch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule itself: no edit that Scurry makes unasked changes what a program prints. */
class EditSafetyTest {
  private static final Path PROGRAMS = Path.of(System.getProperty("scurry.root"), "testdata/edits");

  @ParameterizedTest
  @CsvSource({"market, V3_2", "routes, V2_2"})
  void everyEditLeavesTheOutputTheSame(String name, Dialect dialect) throws Exception {
    try (Scratch scratch = Scratch.create()) {
      Path folder = scratch.copyOf(PROGRAMS.resolve(name));
      Project project = Selection.read(List.of(folder)).get(0).project();
      Trial trial = new Trial(() -> run(folder, dialect));
      assertThat(trial.expected()).isNotEmpty().doesNotContain("failed");

      List<Proposal> renames = Proposal.renames(project);
      List<Proposal> others = new ArrayList<>(Proposal.preferredFixes(project));
      others.addAll(Proposal.refactorings(project, 600, new Random(1)));

      assertThat(exactAmong(renames, trial)).isGreaterThan(renames.size() * 3 / 4);
      assertThat(exactAmong(others, trial)).isGreaterThan(100);
    }
  }

  private static int exactAmong(List<Proposal> proposals, Trial trial) throws Exception {
    List<String> broken = new ArrayList<>();
    int exact = 0;
    for (Proposal proposal : proposals) {
      Trial.Outcome outcome = trial.of(proposal);
      exact += outcome == Trial.Outcome.EXACT ? 1 : 0;
      if (outcome == Trial.Outcome.BROKE) {
        broken.add(proposal.kind() + " " + proposal.place());
      }
    }
    assertThat(broken).isEmpty();
    return exact;
  }

  private static String run(Path folder, Dialect dialect) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (Squirrel vm =
        Squirrel.builder()
            .dialect(dialect)
            .libraries(Library.values())
            .workingDirectory(folder)
            .output(output)
            .open()) {
      // An edit that makes a loop endless must fail the test, and not hang it.
      var watchdog =
          CompletableFuture.runAsync(
              vm::interrupt, CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS));
      try {
        vm.load(folder.resolve("main.nut")).call();
      } finally {
        watchdog.cancel(false);
      }
      return output.toString(StandardCharsets.UTF_8);
    } catch (SquirrelException | ScriptInterruptedException fault) {
      return "failed: " + fault.getMessage();
    }
  }
}
