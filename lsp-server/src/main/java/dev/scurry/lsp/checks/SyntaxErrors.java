package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Inclusions;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.include.IncludeSearch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Everything that stops compilation. */
final class SyntaxErrors implements Check {
  /** Beyond this many the file is probably not Squirrel, and more would only slow the editor. */
  private static final int LIMIT = 100;

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    JoinedText.errorsOf(findings.project(), document).stream()
        .limit(LIMIT)
        .forEach(error -> report(findings, error));
    Inclusions.in(document).forEach(line -> check(findings, line));
  }

  private static void check(Findings findings, Directive.Include line) {
    Project project = findings.project();
    Document document = findings.document();
    Span span = new Span(line.start(), line.end());
    if (Inclusions.isEndless(project, document, line)) {
      findings.report(
          Code.SYNTAX, span, "this leads back to this file, without end; write '@include once'");
    } else if (project.isComplete()
        && Inclusions.target(project, document, line).isEmpty()
        && !isOnDisk(document, line)) {
      findings.report(
          IncludeSearch.isRemote(line) ? Code.REMOTE_INCLUDE : Code.SYNTAX,
          span,
          IncludeSearch.absence(line));
    }
  }

  /** Any file can be included, also one that is no script. */
  private static boolean isOnDisk(Document document, Directive.Include line) {
    Path path = document.id().path();
    Path folder = path == null ? null : path.getParent();
    return folder != null
        && IncludeSearch.candidates(line, folder, List.of()).stream()
            .anyMatch(Files::isRegularFile);
  }

  private static void report(Findings findings, SyntaxError error) {
    findings.report(Code.SYNTAX, new Span(error.start(), error.end()), error.message());
  }
}
