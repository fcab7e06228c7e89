package dev.scurry.tools.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.Severity;
import dev.scurry.tools.harness.Scratch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "fixed-bugs",
    description =
        "Checks projects as they were before commits that fixed a bug. A bug counts as found if"
            + " a file that the commit changes has a warning or an error that the commit cures.")
public final class FixedBugs implements Callable<Integer> {
  @Parameters(
      paramLabel = "LIST",
      description = "A file with a line for each bug: a git repository, a commit, and any note.")
  Path list = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> bugs = Files.readAllLines(list).stream().filter(line -> !line.isBlank()).toList();
    int found = 0;
    for (String bug : bugs) {
      List<String> fields = List.of(bug.strip().split("\\s+", 3));
      if (fields.size() < 2) {
        System.err.println(list + ": expected a repository and a commit, but found: " + bug);
        return 2;
      }
      List<String> cured = curedBy(fields.get(0), fields.get(1));
      System.out.println(
          cured.isEmpty() ? "missed " + bug : "found  " + bug + "  => " + cured.get(0));
      found += cured.isEmpty() ? 0 : 1;
    }
    System.out.printf("%d of %d found%n", found, bugs.size());
    return 0;
  }

  private static List<String> curedBy(String repository, String commit)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      extract(
          git(repository, "archive", "--format=zip", "-0", commit + "^", "*.nut"),
          scratch.folder());
      byte[] names =
          git(repository, "diff", "-z", "--name-only", "--diff-filter=M", commit + "^", commit);
      Set<String> changed = Set.of(new String(names, UTF_8).split("\0"));
      List<String> cured = new ArrayList<>();
      for (Selection selection : Selection.read(List.of(scratch.folder()))) {
        List<Document> before = new ArrayList<>();
        List<Document> after = new ArrayList<>();
        for (Document document : selection.documents()) {
          Path file = scratch.folder().relativize(Objects.requireNonNull(document.id().path()));
          String name = file.toString().replace('\\', '/');
          if (changed.contains(name)) {
            String fixed = new String(git(repository, "show", commit + ":" + name), UTF_8);
            before.add(document);
            after.add(document.withText(fixed.replace('\uFEFF', ' ')));
          }
        }
        List<String> gone = problems(selection.project(), before);
        problems(selection.project().with(after), after).forEach(gone::remove);
        cured.addAll(gone);
      }
      return cured;
    }
  }

  /** Without the numbers of lines, which a commit moves. */
  private static List<String> problems(Project project, List<Document> documents) {
    return documents.stream()
        .flatMap(document -> Checker.check(project, document).stream())
        .filter(found -> found.severity() == Severity.WARNING || found.severity() == Severity.ERROR)
        .map(found -> found.code().id() + ": " + found.message().replaceAll("line \\d+", "line N"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void extract(byte[] archive, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!entry.isDirectory() && file.startsWith(folder)) {
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
  }

  private static byte[] git(String repository, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("git", "-C", repository));
    command.addAll(List.of(arguments));
    Process git =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] output = git.getInputStream().readAllBytes();
    if (git.waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return output;
  }
}
