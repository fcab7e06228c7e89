package dev.scurry.tools;

import dev.scurry.tools.accuracy.CompilerAgreement;
import dev.scurry.tools.accuracy.CompletionRate;
import dev.scurry.tools.accuracy.FixedBugs;
import dev.scurry.tools.accuracy.MutationRate;
import dev.scurry.tools.accuracy.PlatformRuns;
import dev.scurry.tools.editor.IndexingBenchmark;
import dev.scurry.tools.editor.LaunchBenchmark;
import dev.scurry.tools.editor.ReparseBenchmark;
import dev.scurry.tools.editor.RequestSampling;
import dev.scurry.tools.editor.Soak;
import dev.scurry.tools.editor.TypingBenchmark;
import dev.scurry.tools.edits.EditSafety;
import dev.scurry.tools.importers.attract.AttractModeImporter;
import dev.scurry.tools.importers.brothers.BattleBrothersImporter;
import dev.scurry.tools.importers.imp.ImpImporter;
import dev.scurry.tools.importers.openttd.OpenTtdImporter;
import dev.scurry.tools.importers.simutrans.SimutransImporter;
import dev.scurry.tools.importers.source.SourceImporter;
import dev.scurry.tools.running.DebuggedBenchmark;
import dev.scurry.tools.running.LibraryBenchmark;
import dev.scurry.tools.running.ScriptBenchmark;
import dev.scurry.tools.running.StartupBenchmark;
import dev.scurry.tools.running.SteppingBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root command. A subcommand exits with 1 when it finds a fault, never for being slow. */
@Command(
    name = "bench",
    description = "Measures Scurry.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      LibraryBenchmark.class,
      ScriptBenchmark.class,
      StartupBenchmark.class,
      DebuggedBenchmark.class,
      SteppingBenchmark.class,
      TypingBenchmark.class,
      ReparseBenchmark.class,
      LaunchBenchmark.class,
      IndexingBenchmark.class,
      RequestSampling.class,
      PlatformRuns.class,
      Soak.class,
      EditSafety.class,
      CompletionRate.class,
      MutationRate.class,
      FixedBugs.class,
      CompilerAgreement.class,
      OpenTtdImporter.class,
      ImpImporter.class,
      SimutransImporter.class,
      AttractModeImporter.class,
      SourceImporter.class,
      BattleBrothersImporter.class,
    })
public final class Bench {
  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show help.")
  boolean help;

  private Bench() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Bench()).execute(args));
  }
}
