package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which of two scripts is compiled first, where each is loaded from one place only. */
final class LoadOrder {
  enum Order {
    BEFORE,
    AFTER,
    UNKNOWN
  }

  /** A call that loads a script. */
  record Load(Document from, Node path) {
    boolean runsAtTopLevel() {
      return NamePaths.enclosingFunction(path).is(Kind.FILE);
    }
  }

  private static final int DEEPEST = 8;

  private static final Index LOADED_STEMS =
      new Index(
          document ->
              Loaders.referencesIn(document).stream()
                  .map(load -> stemOf(load.path()))
                  .collect(Collectors.toSet()));

  private final Project project;
  private final Map<Document, List<Load>> chains = new HashMap<>();

  LoadOrder(Project project) {
    this.project = project;
  }

  /** When {@code first} is compiled, relative to {@code second}. */
  Order of(Document first, Document second) {
    if (chainTo(first).stream().anyMatch(load -> load.from() == second)) {
      return Order.AFTER;
    }
    if (chainTo(second).stream().anyMatch(load -> load.from() == first)) {
      return Order.BEFORE;
    }
    for (Load toFirst : chainTo(first)) {
      for (Load toSecond : chainTo(second)) {
        if (toFirst.from() == toSecond.from()) {
          return order(toFirst, toSecond);
        }
        if (!toSecond.runsAtTopLevel()) {
          break;
        }
      }
      if (!toFirst.runsAtTopLevel()) {
        break;
      }
    }
    return Order.UNKNOWN;
  }

  private static Order order(Load first, Load second) {
    if (!first.runsAtTopLevel() || !second.runsAtTopLevel()) {
      return Order.UNKNOWN;
    }
    return first.path().start() < second.path().start() ? Order.BEFORE : Order.AFTER;
  }

  /** The load of a script, the load of the script that loads it, and so on. */
  private List<Load> chainTo(Document script) {
    return chains.computeIfAbsent(script, this::findChain);
  }

  private List<Load> findChain(Document script) {
    List<Load> chain = new ArrayList<>();
    for (Load load = soleLoadOf(script); load != null; load = soleLoadOf(load.from())) {
      if (chain.size() == DEEPEST) {
        return List.of();
      }
      chain.add(load);
    }
    return chain;
  }

  /** Null also for an {@code @include}, whose text is compiled with the file that it is in. */
  private @Nullable Load soleLoadOf(Document script) {
    List<Load> loads = new ArrayList<>();
    for (Document from : project.find(LOADED_STEMS, stemOf(script.id().name()))) {
      for (Loaders.Reference reference : Loaders.referencesIn(from)) {
        if (stemOf(reference.path()).equals(stemOf(script.id().name()))
            && project.resolveScript(from, reference.path()).orElse(null) == script) {
          Node path = from.tree().tokenAt(reference.span().start());
          if (path.start() > reference.span().start()) {
            return null;
          }
          loads.add(new Load(from, path));
        }
      }
    }
    return loads.size() == 1 ? loads.get(0) : null;
  }

  private static String stemOf(String path) {
    return CallSites.stem(path).toLowerCase(Locale.ROOT);
  }
}
