package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Loader;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A loader's path that names no script. The game has scripts of its own, so it takes evidence that
 * this one should be known: the kind of loader, its other paths, or a file with a near name.
 */
public final class MissingScript implements Check {
  /** Loaders that read from the disk, and not from a game's archives. */
  private static final Set<String> FROM_DISK = Set.of("dofile", "loadfile");

  private static final int SAMPLE = 100;
  private static final int FEWEST_FOUND = 3;

  /** A file's side decides which declarations it sees. */
  private record Asked(Set<String> loaders, @Nullable String side) {}

  private static final Derived<Project, Map<Asked, Set<String>>> OF_THE_GAME =
      new Derived<>(project -> new ConcurrentHashMap<>());

  @Override
  public void run(Findings findings) {

    for (Node call : findings.nodes(Kind.CALL)) {
      Node path = CallSites.argument(call, 0);
      String name = path != null && path.is(Kind.STRING) ? CallSites.calleeName(call) : "";
      Loader loader = findings.document().configuration().loader(name);
      if (path != null
          && loader != null
          && !Uses.isTried(call)
          && isMissing(findings, findings.document(), NamePaths.text(path))) {
        check(findings, path, name, loader);
      }
    }
  }

  private static void check(Findings findings, Node path, String name, Loader loader) {
    Set<String> ofTheGame = scriptsOfTheGame(findings, name, loader);
    String written = NamePaths.text(path);
    List<String> spellings =
        Stream.concat(
                Stream.of(written), loader.under().stream().map(folder -> folder + "/" + written))
            .toList();
    if (spellings.stream().anyMatch(ofTheGame::contains)
        || isOnDisk(findings.document(), written)) {
      return;
    }
    String folder = written.substring(0, written.lastIndexOf('/') + 1);
    String stem = CallSites.stem(written);
    Stream<String> ofTheProject =
        findings.project().scriptPaths(findings.document(), written).stream().map(CallSites::stem);
    Stream<String> neighbours =
        ofTheGame.stream()
            .filter(
                other ->
                    spellings.stream()
                        .anyMatch(
                            own ->
                                own.lastIndexOf('/') == other.lastIndexOf('/')
                                    && own.regionMatches(0, other, 0, own.lastIndexOf('/') + 1)))
            .map(CallSites::stem);
    Optional<String> meant =
        Stream.concat(ofTheProject, neighbours.sorted())
            .filter(
                other ->
                    Spelling.isSlip(stem, other)
                        || (Words.areRestyled(stem, other) && !stem.equalsIgnoreCase(other)))
            .findFirst()
            .map(other -> folder + other + (written.endsWith(".nut") ? ".nut" : ""));
    if (meant.isPresent()
        || ((FROM_DISK.contains(name) || loadsOnlyTheProject(findings, name))
            && !isLoadedOften(findings, name, stem))) {
      findings
          .report(
              Code.MISSING_SCRIPT,
              path,
              "there is no script "
                  + Layout.quote(path)
                  + meant.map(Spelling::suggestion).orElse(""),
              meant.stream().map(other -> Spelling.fix(path, other)).toArray(Fix[]::new))
          .restsOnPlatform();
    }
  }

  /** What many files load is a library that is installed beside the project. */
  private static boolean isLoadedOften(Findings findings, String loader, String stem) {
    return findings.semantics().catalog().find(Relation.CALLED, loader).stream()
            .filter(call -> call.detail().equals(stem))
            .count()
        > Clusters.MOST_SLIPS;
  }

  private static boolean isMissing(Findings findings, Document from, String path) {
    return !path.isEmpty() && findings.project().resolveScript(from, path).isEmpty();
  }

  /** It may be excluded, compiled, have another extension, or lie outside the project. */
  private static boolean isOnDisk(Document from, String written) {
    Path file = from.id().path();
    try {
      Path path = Path.of(written.replace('\\', '/'));
      if (file == null || path.isAbsolute()) {
        return true;
      }
      return Stream.concat(
              Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent),
              from.configuration().includePaths().stream())
          .flatMap(
              base ->
                  Stream.of("", ".nut", ".cnut", ".nuc")
                      .map(extension -> base.resolve(path + extension)))
          .anyMatch(Files::exists);
    } catch (InvalidPathException notForThisSystem) {
      return true;
    }
  }

  /**
   * The set that a declaration gives the loader's first parameter. One whose paths start in a
   * folder can't name such a set, so those of the other loaders serve.
   */
  private static Set<String> scriptsOfTheGame(Findings findings, String name, Loader loader) {
    Configuration configuration = findings.document().configuration();
    Set<String> loaders =
        loader.under().isEmpty() ? Set.of(name) : configuration.platform().loaders().keySet();
    return findings
        .project()
        .derived(OF_THE_GAME)
        .computeIfAbsent(
            new Asked(loaders, configuration.side()), unused -> pathsTakenBy(findings, loaders));
  }

  private static Set<String> pathsTakenBy(Findings findings, Set<String> loaders) {
    Semantics semantics = findings.semantics();
    return Stream.of(Relation.GLOBAL, Relation.MEMBER, Relation.ADDED)
        .flatMap(
            relation ->
                loaders.stream().flatMap(each -> semantics.catalog().find(relation, each).stream()))
        .filter(slot -> slot.document().isDeclaration())
        .map(slot -> semantics.typeOf(new Declaration(slot.document(), slot.token())))
        .flatMap(type -> semantics.signatures(type, findings.document()).stream())
        .flatMap(signature -> Stream.ofNullable(signature.declaredType(0)))
        .flatMap(type -> type.alternatives().stream())
        .distinct()
        .flatMap(type -> semantics.stringsOf(type, findings.document()).stream())
        .collect(Collectors.toSet());
  }

  /** Whether this path is the only one, of those that the loader is given, to name nothing. */
  private static boolean loadsOnlyTheProject(Findings findings, String loader) {
    List<Occurrence> calls = findings.semantics().catalog().find(Relation.CALLED, loader);
    int found = 0;
    Set<String> missing = new HashSet<>();
    for (int i = 0; i < calls.size(); i += 1 + calls.size() / SAMPLE) {
      Node call = NamePaths.nextLink(NamePaths.expressionOf(calls.get(i).token()));
      Node path = call == null ? null : CallSites.argument(call, 0);
      if (path != null && path.is(Kind.STRING)) {
        if (isMissing(findings, calls.get(i).document(), NamePaths.text(path))) {
          missing.add(NamePaths.text(path));
        } else {
          found++;
        }
      }
    }
    return found >= FEWEST_FOUND && missing.size() <= 1;
  }
}
