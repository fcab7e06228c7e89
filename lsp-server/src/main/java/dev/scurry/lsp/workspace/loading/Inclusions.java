package dev.scurry.lsp.workspace.loading;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.Directive.Include;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.include.IncludeSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** How {@code @include} joins a project's files into longer texts. */
public final class Inclusions {

  private static final Derived<Document, List<Include>> LINES =
      new Derived<>(document -> Directive.includesIn(document.tree()));

  /** Documents by the names of the files that they include. */
  private static final Index INCLUDERS =
      new Index(
          document -> Set.copyOf(in(document).stream().map(line -> keyOf(pathOf(line))).toList()));

  /** A line that includes a file, in its document. */
  private record Site(Document document, Include line) {}

  private Inclusions() {}

  public static List<Include> in(Document document) {
    return document.derived(LINES);
  }

  /** The path as a loader would be given it. */
  static String pathOf(Include line) {
    if (IncludeSearch.isRemote(line)) {
      return IncludeSearch.bareName(line);
    }
    return line.isBeside() ? "." + line.path() : line.path();
  }

  public static Optional<Document> target(Project project, Document from, Include line) {
    return project.resolveScript(from, pathOf(line));
  }

  /** The file that leads to this one by the first place that includes each; itself if none does. */
  public static Document outermost(Project project, Document document) {
    Set<Document> passed = new HashSet<>();
    Document outer = document;
    while (passed.add(outer)) {
      List<Site> sites = sitesOf(project, outer);
      if (!sites.isEmpty()) {
        outer = sites.get(0).document;
      }
    }
    return outer;
  }

  /** Whether a file is included in a class, a table or an array, and so holds no statements. */
  public static boolean holdsMembers(Project project, Document document) {
    for (Site site : sitesOf(project, document)) {
      Node around = site.document.tree().tokenAt(site.line.start());
      while (around != null && around.start() > site.line.start()) {
        around = around.parent();
      }
      if (around != null
          && (around.is(Kind.CLASS_BODY) || around.is(Kind.TABLE) || around.is(Kind.ARRAY))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a file that shares this one's locals, being in one text with it, mentions a name. */
  public static boolean isMentionedBeside(Project project, Document document, String name) {
    return joinedWith(project, document).stream()
        .anyMatch(other -> Index.MENTIONS.keysOf(other).contains(name));
  }

  /** Whether such a file declares a local of that name. */
  public static boolean isLocalBeside(Project project, Document document, String name) {
    return joinedWith(project, document).stream()
        .flatMap(other -> other.bindings().variables().stream())
        .anyMatch(variable -> variable.name().equals(name));
  }

  private static Set<Document> joinedWith(Project project, Document document) {
    Set<Document> joined = new LinkedHashSet<>(List.of(document));
    close(joined, next -> sitesOf(project, next).stream().map(Site::document).toList());
    close(joined, next -> targetsOf(project, next, true));
    joined.remove(document);
    return joined;
  }

  /** Whether following a line leads back to its own file, with no {@code once} on the way. */
  public static boolean isEndless(Project project, Document from, Include line) {
    Set<Document> reached = new HashSet<>();
    target(project, from, line).filter(unused -> !line.isOnce()).ifPresent(reached::add);
    close(reached, next -> targetsOf(project, next, false));
    return reached.contains(from);
  }

  private static List<Document> targetsOf(Project project, Document from, boolean countsOnce) {
    return in(from).stream()
        .filter(line -> countsOnce || !line.isOnce())
        .flatMap(line -> target(project, from, line).stream())
        .toList();
  }

  private static List<Site> sitesOf(Project project, Document included) {
    List<Site> sites = new ArrayList<>();
    for (Document includer : project.find(INCLUDERS, keyOf(included.id().name()))) {
      for (Include line : in(includer)) {
        if (target(project, includer, line)
            .filter(found -> found.id().equals(included.id()))
            .isPresent()) {
          sites.add(new Site(includer, line));
        }
      }
    }
    return sites;
  }

  /** Adds all that the documents lead to, in any number of steps. */
  private static void close(Set<Document> documents, Function<Document, List<Document>> step) {
    Deque<Document> waiting = new ArrayDeque<>(documents);
    while (!waiting.isEmpty()) {
      step.apply(waiting.remove()).stream().filter(documents::add).forEach(waiting::add);
    }
  }

  private static String keyOf(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase(Locale.ROOT);
  }
}
