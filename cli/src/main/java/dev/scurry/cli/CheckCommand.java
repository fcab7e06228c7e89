package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.cli.process.ExitStatus;
import dev.scurry.lsp.checks.Report;
import dev.scurry.lsp.workspace.settings.PlatformChoice;
import dev.scurry.platform.PlatformException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reports what the editor would, for files and folders.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "text|json", description = "The default is text.")
  Format format = Format.TEXT;

  @Option(
      names = "--platform",
      paramLabel = "P",
      description = "auto, none, a name or a folder. The default is that of scurry.json, or auto.")
  @Nullable String platform;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A script, or a folder of them.")
  List<Path> paths = List.of();

  @Override
  public Integer call() throws IOException {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        System.err.println("scurry check: no such file or folder: " + path);
        return ExitStatus.BAD_USAGE;
      }
    }
    Report report;
    try {
      report = Report.on(paths, platform == null ? null : PlatformChoice.of(platform));
    } catch (PlatformException faulty) {
      System.err.println("scurry check: " + faulty.getMessage());
      return ExitStatus.BAD_USAGE;
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8));
    if (format == Format.JSON) {
      report.writeJson(out);
    } else {
      report.writeText(out);
    }
    out.flush();
    if (report.fileCount() == 0) {
      System.err.println("scurry check: found no .nut files to check");
    }
    return report.hasErrors() ? ExitStatus.ERRORS : ExitStatus.OK;
  }
}
