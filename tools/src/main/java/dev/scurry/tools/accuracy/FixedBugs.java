package dev.scurry.tools.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Diagnostic;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.settings.Severity;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "fixed-bugs",
    description =
        "Checks projects as they were before commits that fixed a bug. A bug counts as found if the"
            + " commit cures a syntax error in its file, or a warning that is on its line or quotes a name from there.")
public final class FixedBugs implements Callable<Integer> {
  private static final Pattern ENTRY = Pattern.compile("(\\S+)\\s+(\\S+)\\s+(.+?):(\\d+)(\\s.*)?");
  private static final Pattern QUOTED = Pattern.compile("'(\\w+)'");

  /** {@code line} counts from 1, in the file as it was before the commit. */
  private record Bug(String repository, String commit, String file, int line) {}

  @Parameters(
      paramLabel = "LIST",
      description =
          "A file with a line for each bug: a git repository, the commit that fixed it, the FILE:LINE where it was, and any note.")
  Path list = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> entries =
        Files.readAllLines(list).stream().filter(line -> !line.isBlank()).toList();
    int found = 0;
    for (String entry : entries) {
      Matcher fields = ENTRY.matcher(entry.strip());
      if (!fields.matches()) {
        System.err.println(
            list + ": expected a repository, a commit and FILE:LINE, but found: " + entry);
        return 2;
      }
      List<String> cured =
          curedBy(
              new Bug(
                  fields.group(1),
                  fields.group(2),
                  fields.group(3),
                  Integer.parseInt(fields.group(4))));
      System.out.println(
          cured.isEmpty() ? "missed " + entry : "found  " + entry + "  => " + cured.get(0));
      found += cured.isEmpty() ? 0 : 1;
    }
    System.out.printf("%d of %d found%n", found, entries.size());
    return 0;
  }

  private static List<String> curedBy(Bug bug) throws IOException, InterruptedException {
    String repository = bug.repository();
    String commit = bug.commit();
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
        Document faulty = null;
        for (Document document : selection.documents()) {
          Path file = scratch.folder().relativize(Objects.requireNonNull(document.id().path()));
          String name = file.toString().replace('\\', '/');
          if (changed.contains(name)) {
            String fixed = new String(git(repository, "show", commit + ":" + name), UTF_8);
            before.add(document);
            after.add(document.withText(fixed.replace('\uFEFF', ' ')));
            faulty = name.equals(bug.file()) ? document : faulty;
          }
        }
        if (faulty != null) {
          List<Problem> gone = problems(selection.project(), before);
          List<Problem> left = problems(selection.project().with(after), after);
          for (Problem problem : gone) {
            if (problem.isAbout(faulty, bug.line())
                && problem.countIn(left) < problem.countIn(gone)) {
              cured.add(problem.text());
            }
          }
        }
      }
      return cured;
    }
  }

  private static List<Problem> problems(Project project, List<Document> documents) {
    return documents.stream()
        .flatMap(
            document ->
                Checker.check(project, document).stream()
                    .filter(
                        found ->
                            found.severity() == Severity.WARNING
                                || found.severity() == Severity.ERROR)
                    .map(found -> new Problem(document, found)))
        .toList();
  }

  private record Problem(Document document, Diagnostic diagnostic) {
    /** Without the numbers of lines, which a commit moves. */
    String text() {
      return diagnostic.code().id() + ": " + diagnostic.message().replaceAll("line \\d+", "line N");
    }

    long countIn(List<Problem> problems) {
      return problems.stream().filter(other -> other.text().equals(text())).count();
    }

    boolean isAbout(Document file, int line) {
      boolean isSyntax =
          diagnostic.code() == Code.SYNTAX || diagnostic.code() == Code.REFUSED_SYNTAX;
      if (document == file
          && (isSyntax || file.lines().line(diagnostic.span().start()) + 1 == line)) {
        return true;
      }
      List<String> names =
          List.of(file.text().lines().skip(line - 1L).findFirst().orElse("").split("\\W+"));
      return QUOTED
          .matcher(diagnostic.message())
          .results()
          .anyMatch(quote -> names.contains(quote.group(1)));
    }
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
