package dev.scurry.cli;

import dev.scurry.cli.setup.RunSetup;
import dev.scurry.dap.session.SetupChoice.Wishes;
import dev.scurry.platform.run.RunOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that {@code run} and {@code repl} share. */
final class ScriptOptions {
  @Option(
      names = "--dialect",
      paramLabel = "D",
      converter = DialectName.class,
      description = "2.2, 3.0, 3.1, 3.2 or auto. The default is that of scurry.json, or auto.")
  @Nullable String dialect;

  @Option(
      names = "--platform",
      paramLabel = "P",
      description =
          "The game or device whose stand-ins to run on: auto, none, a name or a folder. The"
              + " default is that of scurry.json, or none.")
  @Nullable String platform;

  @Option(
      names = "--preload",
      paramLabel = "FILE",
      description = "A script to run first, such as stubs of a game's functions. Repeatable.")
  List<Path> preloads = new ArrayList<>();

  Wishes wishes(RunOptions options) {
    return new Wishes(dialect, platform, false, Path.of(""), options);
  }

  static final class DialectName implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      if (!RunSetup.isDialect(name)) {
        throw new TypeConversionException("'" + name + "' is not 2.2, 3.0, 3.1, 3.2 or auto");
      }
      return name;
    }
  }
}
