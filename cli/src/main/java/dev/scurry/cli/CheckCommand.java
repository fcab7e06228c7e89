package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.lsp.checks.Report;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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
    Report report = Report.on(paths);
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
