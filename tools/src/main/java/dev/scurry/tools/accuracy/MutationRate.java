package dev.scurry.tools.accuracy;

import dev.scurry.lsp.checks.Checker;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.tools.accuracy.MutationSites.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mutations",
    description =
        "Puts one fault at a time into real code, and counts how often a check warns of it: a"
            + " slip of one letter, a stale name, or a dropped argument.")
public final class MutationRate implements Callable<Integer> {
  private record Outcome(Mutation mutation, boolean isFlagged) {}

  @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "Each is one project.")
  List<Path> folders = List.of();

  @Option(names = "--sites", description = "Per project and kind (default: ${DEFAULT-VALUE}).")
  int sites = 30;

  @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(names = "--misses", description = "List the faults that no check found.")
  boolean listsMisses;

  @Override
  public Integer call() {
    System.out.printf("%-30s", "project");
    Arrays.stream(Mutation.values()).forEach(kind -> System.out.printf(" %16s", kind.label()));
    System.out.println();
    List<Outcome> all = new ArrayList<>();
    for (Path folder : folders) {
      List<Outcome> outcomes = measure(folder);
      print(String.valueOf(folder.getFileName()), outcomes);
      all.addAll(outcomes);
    }
    print("all", all);
    return 0;
  }

  private List<Outcome> measure(Path folder) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Selection selection : Selection.read(List.of(folder))) {
      Checker.prepare(selection.project());
      MutationSites candidates = new MutationSites(selection);
      for (Mutation mutation : Mutation.values()) {
        outcomes.addAll(measure(selection.project(), mutation, candidates.of(mutation.target())));
      }
    }
    return outcomes;
  }

  private List<Outcome> measure(Project project, Mutation mutation, List<Site> candidates) {
    Random random = new Random(seed * Mutation.values().length + mutation.label().hashCode());
    List<Site> shuffled = new ArrayList<>(candidates);
    Collections.shuffle(shuffled, random);
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < shuffled.size() && outcomes.size() < sites; i++) {
      Site site = shuffled.get(i);
      mutation
          .at(site.node(), random)
          .filter(edit -> project.find(Index.MENTIONS, edit.text()).isEmpty())
          .flatMap(edit -> tryOut(project, mutation, site, edit))
          .ifPresent(outcomes::add);
    }
    return outcomes;
  }

  /** Empty if the change doesn't compile, or the place had a warning already. */
  private Optional<Outcome> tryOut(Project project, Mutation mutation, Site site, Edit edit) {
    Document original = site.document();
    Document changed = original.withText(Edit.applyAll(original.text(), List.of(edit)));
    // A call is reported at the name before its parenthesis.
    int place = site.node().is(Kind.CALL) ? site.node().fullStart() : site.node().start();
    if (!changed.tree().errors().isEmpty() || warnsAt(project, original, place)) {
      return Optional.empty();
    }
    boolean isFlagged = warnsAt(project.with(changed), changed, place);
    if (!isFlagged && listsMisses) {
      int line = changed.lines().line(place);
      String code = changed.lines().lineText(line).strip();
      String name = site.node().is(Kind.CALL) ? CallSites.calleeName(site.node()) : edit.text();
      System.out.printf(
          "  %s %s:%d: %s in %.100s%n", mutation.label(), changed, line + 1, name, code);
    }
    return Optional.of(new Outcome(mutation, isFlagged));
  }

  private static boolean warnsAt(Project project, Document document, int offset) {
    return Checker.check(project, document).stream()
        .filter(found -> found.severity() == Severity.WARNING)
        .anyMatch(found -> found.span().touches(Span.at(offset)));
  }

  private static void print(String project, List<Outcome> outcomes) {
    System.out.printf("%-30s", project);
    for (Mutation mutation : Mutation.values()) {
      List<Outcome> own = outcomes.stream().filter(each -> each.mutation() == mutation).toList();
      double share = 100.0 * own.stream().filter(Outcome::isFlagged).count() / own.size();
      System.out.printf(" %16s", own.isEmpty() ? "-" : "%.0f%% of %d".formatted(share, own.size()));
    }
    System.out.println();
  }
}
