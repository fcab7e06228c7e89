package dev.scurry.lsp.checks.hints;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import java.util.List;

/**
 * A file that {@code auto} could read only in an older dialect. If the author meant the newest,
 * this is the only sign of the mistake.
 */
public final class OlderDialect implements Check {
  private static final Derived<Document, List<SyntaxError>> ERRORS_IN_NEWEST =
      new Derived<>(
          document ->
              SyntaxTree.parse(document.text(), document.tree().options().with(Dialect.NEWEST))
                  .errors());

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    SyntaxTree tree = document.tree();
    if (document.configuration().dialect() != null
        || tree.dialect() == Dialect.NEWEST
        || !tree.errors().isEmpty()) {
      return;
    }
    List<SyntaxError> errors = document.derived(ERRORS_IN_NEWEST);
    if (!errors.isEmpty()) {
      SyntaxError first = errors.get(0);
      findings.report(
          Code.OLDER_DIALECT,
          new Span(first.start(), first.end()),
          "this file is read as Squirrel %s because %s refuses it here (%s); set \"dialect\" in scurry.json if that is intended"
              .formatted(tree.dialect().label(), Dialect.NEWEST.label(), first.message()));
    }
  }
}
