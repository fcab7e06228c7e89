package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.scurry.cli.process.ExitStatus;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.platform.draft.Draft;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "declare",
    description = "Drafts a declaration file from how a project uses names that it doesn't define.")
final class DeclareCommand implements Callable<Integer> {
  private static final String DEFAULT_NAME = "game.d.nut";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write, or - for standard output. Default: game.d.nut in the folder.")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace the file if it exists.")
  boolean force;

  @Option(
      names = "--platform",
      paramLabel = "P",
      description = "Leave out what this platform declares: a name, a folder, auto or none.")
  @Nullable String platform;

  @Parameters(paramLabel = "PATH", description = "A project's folder, or one script.")
  Path path = Path.of("");

  @Override
  public Integer call() {
    if (!Files.exists(path)) {
      return refuse("no such file or folder: " + path, ExitStatus.BAD_USAGE);
    }
    Path target = output != null ? output : defaultTarget();
    boolean prints = target.toString().equals("-");
    if (!prints && !ScriptFiles.isDeclaration(target.toString())) {
      return refuse("the output's name must end in .d.nut: " + target, ExitStatus.BAD_USAGE);
    }
    Draft draft;
    try {
      DraftSources sources = new DraftSources(path, target);
      if (!sources.hasScripts()) {
        return refuse("found no .nut files to learn from", ExitStatus.ERRORS);
      }
      draft = sources.draft(platform);
    } catch (IOException fault) {
      return refuse(String.valueOf(fault.getMessage()), ExitStatus.BAD_USAGE);
    }
    draft.doubted().forEach((name, why) -> System.err.println("left out: '" + name + "' " + why));
    if (draft.learned().isEmpty()) {
      System.err.println("scurry declare: there is nothing to declare");
    } else if (prints) {
      System.out.print(draft.text());
    } else {
      return write(draft, target);
    }
    return ExitStatus.OK;
  }

  private Path defaultTarget() {
    return Files.isDirectory(path) ? path.resolve(DEFAULT_NAME) : path.resolveSibling(DEFAULT_NAME);
  }

  private int write(Draft draft, Path target) {
    byte[] content = draft.text().getBytes(UTF_8);
    try {
      if (force && Files.exists(target)) {
        AtomicFile.replace(target, content);
      } else {
        Files.write(target, content, CREATE_NEW);
      }
    } catch (FileAlreadyExistsException exists) {
      return refuse(
          target + " exists: replace it with --force, or name another file with --output",
          ExitStatus.ERRORS);
    } catch (NoSuchFileException noFolder) {
      return refuse("cannot write " + target + ": its folder does not exist", ExitStatus.ERRORS);
    } catch (IOException fault) {
      return refuse("cannot write " + target + ": " + ScriptFiles.reason(fault), ExitStatus.ERRORS);
    }
    int count = draft.learned().size();
    System.out.println(target + ": declared " + count + (count == 1 ? " name" : " names"));
    return ExitStatus.OK;
  }

  private static int refuse(String reason, int status) {
    System.err.println("scurry declare: " + reason);
    return status;
  }
}
