package dev.scurry.tools.accuracy;

import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    description =
        "Erases the name at random x.name sites whose name the project declares, and counts how"
            + " often completion offers it.")
public final class CompletionRate implements Callable<Integer> {
  private record Site(Document document, Node name) {}

  /** {@code rank} counts from 0, and is -1 if the name was not offered. */
  private record Outcome(int rank, boolean isGuess, int listSize) {}

  @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "Each is one project.")
  List<Path> folders = List.of();

  @Option(names = "--sites", description = "Sites per project (default: ${DEFAULT-VALUE}).")
  int sites = 300;

  @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--game",
      description = "Sample the calls of methods that only the platform declares.")
  boolean samplesTheGame;

  @Option(
      names = "--misses",
      description = "List the sites where the name did not come from a type.")
  boolean listsMisses;

  @Override
  public Integer call() {
    System.out.printf(
        "%-42s %6s %8s %8s %10s %12s%n",
        "project", "sites", "offered", "by type", "in top 5", "median list");
    List<Outcome> all = new ArrayList<>();
    for (Path folder : folders) {
      List<Outcome> outcomes = new ArrayList<>();
      for (Selection selection : Selection.read(List.of(folder))) {
        for (Site site : sample(selection)) {
          outcomes.add(complete(selection.project(), site));
        }
      }
      print(String.valueOf(folder.getFileName()), outcomes);
      all.addAll(outcomes);
    }
    print("all", all);
    return 0;
  }

  private List<Site> sample(Selection selection) {
    Project project = selection.project();
    Set<String> own = namesIn(project, document -> project.apiFileOf(document) == null);
    Set<String> games = namesIn(project, document -> project.apiFileOf(document) != null);
    Predicate<Node> isSite =
        samplesTheGame
            ? name -> games.contains(name.text()) && !own.contains(name.text()) && isCalled(name)
            : name -> own.contains(name.text());
    List<Site> all = new ArrayList<>();
    for (Document document : selection.documents()) {
      collect(document, document.tree().root(), isSite, all);
    }
    Collections.shuffle(all, new Random(seed));
    return all.subList(0, Math.min(sites, all.size()));
  }

  private static Set<String> namesIn(Project project, Predicate<Document> test) {
    Catalog catalog = new Catalog(project);
    Set<String> names = new HashSet<>();
    for (Relation relation : List.of(Relation.MEMBER, Relation.ADDED, Relation.GLOBAL)) {
      project.documents().stream()
          .filter(test)
          .forEach(file -> names.addAll(catalog.keys(file, relation)));
    }
    return names;
  }

  private static boolean isCalled(Node name) {
    Node next = NamePaths.nextLink(NamePaths.expressionOf(name));
    return next != null && next.is(Kind.CALL);
  }

  /** A site that itself creates the slot is left out: erasing it would erase the answer. */
  private static void collect(
      Document document, Node node, Predicate<Node> isSite, List<Site> all) {
    Node name = node.is(Kind.MEMBER_ACCESS) ? node.child(Kind.IDENTIFIER) : null;
    if (name != null && isSite.test(name) && !NameTokens.declares(name)) {
      all.add(new Site(document, name));
    }
    node.children().forEach(child -> collect(document, child, isSite, all));
  }

  private Outcome complete(Project project, Site site) {
    Node name = site.name();
    String text = site.document().text();
    Document erased =
        site.document().withText(text.substring(0, name.start()) + text.substring(name.end()));
    List<Completion.Item> items = Completion.at(project.with(erased), erased, name.start()).items();
    int rank = items.stream().map(Completion.Item::label).toList().indexOf(name.text());
    boolean isGuess = rank >= 0 && items.get(rank).isGuess();
    if ((rank < 0 || isGuess) && listsMisses) {
      int line = site.document().lines().line(name.start());
      String code = site.document().lines().lineText(line).strip();
      String receiver = NamePaths.key(Objects.requireNonNull(NamePaths.receiverOf(name)));
      System.out.printf(
          "  %s:%d: %s.%s in %.100s%n", site.document(), line + 1, receiver, name.text(), code);
    }
    return new Outcome(rank, isGuess, items.size());
  }

  private static void print(String project, List<Outcome> outcomes) {
    if (outcomes.isEmpty()) {
      return;
    }
    int[] sizes = outcomes.stream().mapToInt(Outcome::listSize).sorted().toArray();
    System.out.printf(
        "%-42s %6d %7.0f%% %7.0f%% %9.0f%% %12d%n",
        project,
        outcomes.size(),
        percent(outcomes, outcome -> outcome.rank() >= 0),
        percent(outcomes, outcome -> outcome.rank() >= 0 && !outcome.isGuess()),
        percent(outcomes, outcome -> outcome.rank() >= 0 && outcome.rank() < 5),
        sizes[sizes.length / 2]);
  }

  private static double percent(List<Outcome> outcomes, Predicate<Outcome> test) {
    return 100.0 * outcomes.stream().filter(test).count() / outcomes.size();
  }
}
