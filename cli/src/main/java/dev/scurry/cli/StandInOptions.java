package dev.scurry.cli;

import dev.scurry.platform.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code run} that say what to do once a script has loaded. */
final class StandInOptions {
  @Option(
      names = "--call",
      paramLabel = "NAME",
      description =
          "A function to call after loading, such as Bot.Think or 'OnHit(5)'. Arguments that are"
              + " left out get stand-ins.")
  @Nullable String call;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      converter = Seconds.class,
      description = "How much virtual time a run on a platform lasts.")
  @Nullable Double seconds;

  @Option(names = "--list-calls", description = "Prints each call of the game to standard error.")
  boolean listsCalls;

  RunOptions toRunOptions() {
    return new RunOptions(call, seconds, listsCalls);
  }

  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      Double seconds = RunOptions.secondsIn(text);
      if (seconds == null) {
        throw new TypeConversionException("'" + text + "' is not a number of seconds");
      }
      return seconds;
    }
  }
}
