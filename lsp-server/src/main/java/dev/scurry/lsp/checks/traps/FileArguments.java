package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;

/**
 * {@code vargv} in a function without {@code ...} is that of the file. A game passes a file none,
 * so the function's own were meant.
 */
public final class FileArguments implements Check {
  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    if (document.configuration().platform().isNone()) {
      return;
    }
    for (Node name : findings.nodes(Kind.NAME)) {
      LocalVariable variable = document.bindings().variable(name);
      if (variable != null
          && variable.origin() == LocalVariable.Origin.VARARGS
          && variable.function().node().is(Kind.FILE)
          && NamePaths.enclosingFunction(name).kind().isFunction()) {
        findings
            .report(
                Code.UNDECLARED_NAME,
                name,
                "this function has no '...', so 'vargv' holds the file's arguments")
            .restsOnPlatform();
      }
    }
  }
}
