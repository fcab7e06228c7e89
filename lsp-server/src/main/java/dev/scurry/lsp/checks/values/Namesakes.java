package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Judges a call whose target inference can't be sure of, by all the functions of its name. The game
 * may have one more, but then other calls too would disagree with those that we know.
 */
final class Namesakes {
  private static final int SAMPLE = 200;

  private static final Derived<Project, Map<String, List<Signature>>> REFUSING =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private final Findings findings;
  private final Semantics semantics;

  Namesakes(Findings findings) {
    this.findings = findings;
    this.semantics = findings.semantics();
  }

  /**
   * The functions that the call's name may mean, if none accepts it and other calls show that there
   * are no more. {@code isLikely} says that inference reached one of them.
   */
  List<Signature> thatRefuse(Node call, int count, boolean isLikely) {
    Node name = NamePaths.nameToken(CallSites.callee(call));
    if (name == null || findings.document().bindings().variable(name) != null) {
      return List.of();
    }
    String text = NamePaths.text(name);
    Map<String, List<Signature>> known = findings.project().derived(REFUSING);
    String key = text + "/" + count + "/" + findings.document().dialect();
    List<Signature> all = known.get(key);
    if (all == null) {
      all = allIfNoneAccepts(text, count);
      all = all.isEmpty() || hasOneOddCall(text, all) ? all : List.of();
      known.put(key, all);
    }
    // The game's global function says nothing of a library's member that shares its name.
    boolean isAMemberOfAnother =
        NamePaths.receiverOf(name) != null
            && all.stream()
                .allMatch(
                    each ->
                        each.document().isDeclaration() && each.function().hasParent(Kind.FILE));
    return !isAMemberOfAnother
            && all.stream()
                .anyMatch(each -> findings.project().sees(findings.document(), each.document()))
            && hasCallsAlike(name, isLikely ? 1 : callsNeeded(all))
        ? all
        : List.of();
  }

  /** A partial API may list just one of several methods of a name, so it takes more to trust it. */
  private int callsNeeded(List<Signature> functions) {
    boolean isOfAPartialApi =
        findings.document().configuration().platform().isPartial()
            && functions.stream()
                .allMatch(each -> findings.project().apiFileOf(each.document()) != null);
    return isOfAPartialApi ? 2 * Clusters.MOST_SLIPS : 2;
  }

  /** A call that is made this way all over the project works, in some version of the game. */
  boolean isAHabit(Node call, int count) {
    Node name = NamePaths.nameToken(CallSites.callee(call));
    return name != null
        && !findings.document().configuration().platform().isNone()
        && semantics.catalog().find(Relation.CALLED, NamePaths.text(name)).stream()
            .limit(SAMPLE)
            .filter(
                other ->
                    Commonplace.argumentCountAt(other) == count
                        && receiverOf(other.token()).equals(receiverOf(name)))
            .skip(Clusters.MOST_SLIPS)
            .findAny()
            .isPresent();
  }

  private List<Signature> allIfNoneAccepts(String name, int count) {
    Catalog catalog = semantics.catalog();
    List<Signature> all = new ArrayList<>();
    for (Relation relation : List.of(Relation.MEMBER, Relation.ADDED, Relation.GLOBAL)) {
      Stream<Occurrence> builtIn =
          findings.project().standardLibrary(findings.document().dialect()).stream()
              .flatMap(library -> catalog.find(library, relation, name).stream());
      for (Iterator<Occurrence> slots =
              Stream.concat(catalog.find(relation, name).stream(), builtIn).iterator();
          slots.hasNext(); ) {
        Occurrence slot = slots.next();
        Type type = semantics.typeOf(new Declaration(slot.document(), slot.token()));
        List<Signature> own = semantics.signatures(type, findings.document());
        if (own.isEmpty()
            || own.stream().anyMatch(each -> each.accepts(count) || each.function().hasErrors())) {
          return List.of();
        }
        all.addAll(own);
      }
    }
    return all;
  }

  private boolean hasOneOddCall(String name, List<Signature> functions) {
    return semantics.catalog().find(Relation.CALLED, name).stream()
            .mapToInt(Commonplace::argumentCountAt)
            .filter(count -> functions.stream().noneMatch(function -> function.accepts(count)))
            .limit(2)
            .count()
        == 1;
  }

  private boolean hasCallsAlike(Node name, int fewest) {
    return semantics.catalog().find(Relation.CALLED, NamePaths.text(name)).stream()
            .map(Occurrence::token)
            .filter(other -> !other.equals(name) && receiverOf(other).equals(receiverOf(name)))
            .limit(fewest)
            .count()
        == fewest;
  }

  private static String receiverOf(Node name) {
    Node receiver = NamePaths.receiverOf(name);
    return receiver == null ? "" : "." + NamePaths.key(receiver);
  }
}
