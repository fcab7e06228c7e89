package dev.scurry.cli;

import dev.scurry.cli.process.ExitStatus;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command. Its subcommands inherit {@code --help} and {@code --version}. */
@Command(
    name = "scurry",
    description = "Runs, checks, formats and debugs Squirrel scripts.",
    mixinStandardHelpOptions = true,
    versionProvider = ScurryCommand.Version.class,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RunCommand.class,
      ReplCommand.class,
      CheckCommand.class,
      FormatCommand.class,
      DeclareCommand.class,
      LspCommand.class,
      DapCommand.class
    })
final class ScurryCommand {
  private ScurryCommand() {}

  static CommandLine commandLine() {
    CommandLine root = new CommandLine(new ScurryCommand());
    // What follows the script's name is the script's, even if it looks like an option.
    Objects.requireNonNull(root.getSubcommands().get("run")).setStopAtPositional(true);
    return root
        // An argument such as @name belongs to the script, or is a file of that name.
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(new BadUsage());
  }

  /** As a lambda, this would keep all of picocli out of the class-data archive. */
  private static final class BadUsage implements IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException problem, String[] args) {
      CommandLine command = problem.getCommandLine();
      PrintWriter err = command.getErr();
      String name = command.getCommandSpec().qualifiedName();
      err.println(name + ": " + problem.getMessage());
      UnmatchedArgumentException.printSuggestions(problem, err);
      err.println("Try '" + name + " --help'.");
      return ExitStatus.BAD_USAGE;
    }
  }

  /** Reads the version that the build wrote into the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Version.class.getPackage().getImplementationVersion();
      return new String[] {"scurry " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
