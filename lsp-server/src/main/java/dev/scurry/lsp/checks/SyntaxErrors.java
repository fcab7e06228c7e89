package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.binding.Script;

/** Everything that stops compilation. */
final class SyntaxErrors implements Check {
  /** Beyond this many the file is probably not Squirrel, and more would only slow the editor. */
  private static final int LIMIT = 100;

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    new Script(document.tree(), document.bindings())
        .errors().stream().limit(LIMIT).forEach(error -> report(findings, error));
  }

  private static void report(Findings findings, SyntaxError error) {
    findings.report(Code.SYNTAX, new Span(error.start(), error.end()), error.message());
  }
}
