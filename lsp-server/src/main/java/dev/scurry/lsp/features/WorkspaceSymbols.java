package dev.scurry.lsp.features;

import dev.scurry.lsp.features.Outline.Symbol;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds symbols in every project by a few of their letters. {@code pl.mv} finds Player.move. */
public final class WorkspaceSymbols {
  /** Editors ask again at each keystroke, so the best few are enough. */
  private static final int LIMIT = 256;

  /** How well a name fits the query, best first. */
  private enum Fit {
    WHOLE,
    PREFIX,
    PART,
    SCATTERED,
    NONE
  }

  public record Match(Document document, Symbol symbol) {}

  private record Ranked(Match match, Fit fit) {}

  private static final Comparator<Ranked> BEST_FIRST =
      Comparator.comparing(Ranked::fit)
          .thenComparing(ranked -> ranked.match().symbol().kind() == DeclarationKind.FIELD)
          .thenComparingInt(ranked -> ranked.match().symbol().name().length());

  private WorkspaceSymbols() {}

  public static List<Match> matching(List<Project> projects, String query) {
    String typed = query.strip().toLowerCase(Locale.ROOT).replace("::", ".");
    int dot = typed.lastIndexOf('.');
    String container = typed.substring(0, Math.max(dot, 0));
    String name = typed.substring(dot + 1);
    List<Ranked> found = new ArrayList<>();
    for (Document document : documentsOf(projects)) {
      Cancellation.check();
      for (Symbol symbol : Outline.flat(document)) {
        Fit fit = fit(symbol.name(), name);
        if (fit != Fit.NONE && fit(symbol.container(), container) != Fit.NONE) {
          found.add(new Ranked(new Match(document, symbol), fit));
        }
      }
    }
    return found.stream().sorted(BEST_FIRST).limit(LIMIT).map(Ranked::match).toList();
  }

  /** Projects may share a library, whose symbols should be listed once. */
  private static List<Document> documentsOf(List<Project> projects) {
    Set<DocumentId> seen = new HashSet<>();
    return projects.stream()
        .flatMap(project -> project.documents().stream())
        .filter(document -> seen.add(document.id()))
        .toList();
  }

  private static Fit fit(String name, String query) {
    int matched = 0;
    for (int i = 0; i < name.length() && matched < query.length(); i++) {
      matched += Character.toLowerCase(name.charAt(i)) == query.charAt(matched) ? 1 : 0;
    }
    if (matched < query.length()) {
      return Fit.NONE;
    }
    int at = name.toLowerCase(Locale.ROOT).indexOf(query);
    if (at == 0) {
      return name.length() == query.length() ? Fit.WHOLE : Fit.PREFIX;
    }
    return at > 0 ? Fit.PART : Fit.SCATTERED;
  }
}
