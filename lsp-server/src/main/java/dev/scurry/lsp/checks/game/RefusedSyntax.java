package dev.scurry.lsp.checks.game;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import java.util.List;

/** A file that is valid Squirrel, but not in the dialect of the platform that was detected. */
public final class RefusedSyntax implements Check {
  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    Dialect expected = document.configuration().dialect();
    SyntaxTree tree = document.tree();
    if (expected == null || expected == tree.dialect() || !tree.errors().isEmpty()) {
      return;
    }
    List<SyntaxError> errors =
        SyntaxTree.parse(document.text(), tree.options().with(expected)).errors();
    if (!errors.isEmpty()) {
      SyntaxError first = errors.get(0);
      String message =
          "%s has Squirrel %s, and will refuse this file: %s"
              .formatted(
                  document.configuration().platform().title(), expected.label(), first.message());
      findings
          .report(Code.REFUSED_SYNTAX, new Span(first.start(), first.end()), message)
          .restsOnPlatform();
    }
  }
}
