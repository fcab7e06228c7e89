package dev.scurry.lsp.features;

import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Diagnostic;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.Silencers;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The quick fixes for the diagnostics in a span: cures first, then comments that silence them. */
public final class CodeActions {
  public record Action(Diagnostic diagnostic, Fix fix, boolean isPreferred) {}

  private CodeActions() {}

  public static List<Action> in(Project project, Document document, Span span) {
    List<Action> cures = new ArrayList<>();
    List<Action> silencers = new ArrayList<>();
    for (Diagnostic diagnostic : Checker.check(project, document)) {
      if (!diagnostic.span().touches(span)) {
        continue;
      }
      Fix preferred = diagnostic.preferredFix().orElse(null);
      for (Fix fix : diagnostic.fixes()) {
        cures.add(new Action(diagnostic, fix, fix.equals(preferred)));
      }
      if (diagnostic.code() != Code.SYNTAX && diagnostic.code() != Code.SKIPPED_FILE) {
        silencers.add(new Action(diagnostic, Silencers.fixFor(document, diagnostic), false));
      }
    }
    cures.addAll(silencers);
    return cures;
  }
}
