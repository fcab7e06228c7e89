package dev.scurry.tools.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.api.Program;
import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.cli.setup.RunSetup;
import dev.scurry.dap.session.SetupChoice.Wishes;
import dev.scurry.lsp.features.CallableFunctions;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.platform.run.PlatformRun;
import dev.scurry.platform.run.RunOptions;
import dev.scurry.platform.run.Setup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "platforms",
    description =
        "Runs each script of some projects as `scurry run --platform auto` does, and lists those"
            + " that fail. A script that gets no platform is counted, and not run.")
public final class PlatformRuns implements Callable<Integer> {
  private static final long SEED = 1;

  @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "A project.")
  List<Path> folders = List.of();

  @Option(names = "--sample", paramLabel = "N", description = "Runs so many of each, at random.")
  int sample = Integer.MAX_VALUE;

  @Option(names = "--only", paramLabel = "TEXT", description = "What a script's path must contain.")
  String only = "";

  @Option(names = "--patience", paramLabel = "S", description = "Real seconds for one script.")
  int patience = 60;

  @Option(names = "--calls", description = "Runs each function, as \"Debug\" above it does.")
  boolean callsFunctions;

  private record Run(Path script, @Nullable String call) {}

  @Override
  public Integer call() throws IOException {
    for (Path folder : folders) {
      List<Run> runs = sampleOf(callsFunctions ? functionsIn(folder) : scriptsIn(folder));
      Map<String, Integer> platforms = new TreeMap<>();
      int ended = 0;
      for (Run run : runs) {
        RunOptions options = new RunOptions(run.call(), null, false);
        Wishes wishes = new Wishes(null, "auto", false, folder, options);
        Setup setup = new RunSetup().of(new Program(run.script(), List.of(), List.of()), wishes);
        PlatformRun standIns = setup.standIns();
        platforms.merge(
            standIns == null ? "none" : standIns.project().platform.name(), 1, Integer::sum);
        String failure = standIns == null ? "no platform" : failureOf(setup);
        if (failure == null) {
          ended++;
        } else {
          System.out.printf(
              "  %s%s: %s%n",
              folder.toAbsolutePath().relativize(run.script().toAbsolutePath()),
              run.call() == null ? "" : " " + run.call(),
              failure.replace(folder.toAbsolutePath() + "/", ""));
        }
      }
      System.out.printf(
          "%s: %d of %d ran to their end, on %s%n",
          folder.getFileName(), ended, runs.size(), platforms);
    }
    return 0;
  }

  private List<Run> sampleOf(List<Run> all) {
    List<Run> runs = new ArrayList<>(all);
    runs.removeIf(run -> !run.script().toString().contains(only));
    Collections.shuffle(runs, new Random(SEED));
    return runs.stream().limit(sample).sorted(Comparator.comparing(Run::script)).toList();
  }

  private static List<Run> scriptsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".nut") && !file.toString().endsWith(".d.nut"))
          .filter(Files::isRegularFile)
          .sorted()
          .map(file -> new Run(file, null))
          .toList();
    }
  }

  private static List<Run> functionsIn(Path folder) {
    List<Run> runs = new ArrayList<>();
    for (Selection selection : Selection.read(List.of(folder))) {
      for (Document document : selection.documents()) {
        for (CallableFunctions.Callable function : CallableFunctions.in(document)) {
          runs.add(new Run(Objects.requireNonNull(document.id().path()), function.call()));
        }
      }
    }
    return runs;
  }

  /** The first line of the error; null if the script ended by itself. */
  private @Nullable String failureOf(Setup setup) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Path folder = Objects.requireNonNull(setup.program().file().toAbsolutePath().getParent());
    try (Squirrel vm =
        setup
            .builder()
            .input(InputStream.nullInputStream())
            .output(OutputStream.nullOutputStream())
            .errorOutput(errors)
            .workingDirectory(folder)
            .open()) {
      // What others wrote is not to start programs or to delete files here.
      List.of("system", "remove", "rename").stream()
          .filter(name -> vm.root().has(name))
          .forEach(name -> vm.define(name, arguments -> 0));
      CompletableFuture<Void> timeOut =
          CompletableFuture.runAsync(
              vm::interrupt, CompletableFuture.delayedExecutor(patience, TimeUnit.SECONDS));
      int status = setup.run(vm);
      timeOut.cancel(false);
      List<String> lines =
          errors.toString(UTF_8).lines().filter(line -> line.contains("error: ")).toList();
      return status == 0
          ? null
          : lines.isEmpty() ? "status " + status : lines.get(lines.size() - 1);
    } catch (ScriptInterruptedException stuck) {
      return "still running after " + patience + " s";
    } catch (RuntimeException fault) {
      return "internal error: " + fault + " at " + fault.getStackTrace()[0];
    }
  }
}
