package dev.scurry.cli;

import dev.scurry.cli.process.ExitStatus;
import dev.scurry.lsp.format.Formatter;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.ParseOptions.Mode;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description = "Fixes indentation and spacing, and lists the files that it changed.")
final class FormatCommand implements Callable<Integer> {
  @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
  boolean check;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A script, or a folder of them.")
  List<Path> paths = List.of();

  private final Set<String> errors = new HashSet<>();

  @Override
  public Integer call() {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        System.err.println("scurry format: no such file or folder: " + path);
        return ExitStatus.BAD_USAGE;
      }
    }
    List<Path> files = ScriptFiles.under(paths);
    if (files.isEmpty()) {
      System.err.println("scurry format: found no .nut files to format");
    }
    boolean anyDiffers = false;
    for (Path file : files) {
      try {
        anyDiffers |= format(file);
      } catch (IOException fault) {
        report(shown(file) + ": error: not formatted: " + ScriptFiles.reason(fault));
      }
    }
    return !errors.isEmpty() || (check && anyDiffers) ? ExitStatus.ERRORS : ExitStatus.OK;
  }

  /** Returns whether the formatted text differs from what the file held. */
  private boolean format(Path file) throws IOException {
    Configuration configuration = Configuration.nearest(file);
    if (!configuration.problems().isEmpty()) {
      // Without its `exclude`, we might rewrite files that the user meant to protect.
      configuration.problems().forEach(problem -> report(configuration.describe(problem)));
      return false;
    }
    SourceText source = ScriptFiles.read(file);
    SyntaxTree tree = parse(file, source, configuration.dialect());
    List<SyntaxError> syntaxErrors = Script.of(tree).errors();
    if (!syntaxErrors.isEmpty()) {
      reportSyntaxError(file, tree, syntaxErrors.get(0));
      return false;
    }
    String formatted = Formatter.format(tree);
    if (formatted.equals(source.text())) {
      return false;
    }
    if (!check) {
      AtomicFile.replace(file, source.withText(formatted).encode());
    }
    System.out.println(shown(file));
    return true;
  }

  private static SyntaxTree parse(Path file, SourceText source, @Nullable Dialect dialect) {
    Mode mode = ScriptFiles.isDeclaration(file.toString()) ? Mode.DECLARATIONS : Mode.SCRIPT;
    ParseOptions options = new ParseOptions(Dialect.NEWEST, mode, source.encoding());
    return dialect == null
        ? AutoDialect.parse(source.text(), options)
        : SyntaxTree.parse(source.text(), options.with(dialect));
  }

  private void reportSyntaxError(Path file, SyntaxTree tree, SyntaxError error) {
    int line = tree.lines().line(error.start()) + 1;
    int column = tree.lines().column(error.start()) + 1;
    report(shown(file) + ":" + line + ":" + column + ": error: not formatted: " + error.message());
  }

  private void report(String error) {
    if (errors.add(error)) {
      System.err.println(error);
    }
  }

  private static Path shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return file.startsWith(here) ? here.relativize(file) : file;
  }
}
