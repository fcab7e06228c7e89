package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Judges a call whose target inference can't be sure of, by all the functions of its name. The game
 * may have one more, but then other calls too would disagree with those that we know.
 */
final class Namesakes {
  private final Findings findings;
  private final Semantics semantics;
  private final Map<String, List<Signature>> byNameAndCount = new HashMap<>();

  Namesakes(Findings findings) {
    this.findings = findings;
    this.semantics = findings.semantics();
  }

  /**
   * The functions that the call's name may mean, if none accepts it and other calls show that there
   * are no more. {@code isLikely} says that inference reached one of them.
   */
  List<Signature> thatRefuse(Node call, int count, boolean isLikely) {
    Node name = Paths.nameToken(Paths.callee(call));
    if (name == null || findings.document().bindings().variable(name) != null) {
      return List.of();
    }
    String text = Paths.text(name);
    List<Signature> all =
        byNameAndCount.computeIfAbsent(text + "/" + count, unused -> allIfNoneAccepts(text, count));
    return !all.isEmpty() && isTheOddOneOut(name, all, isLikely ? 1 : 2) ? all : List.of();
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

  private boolean isTheOddOneOut(Node name, List<Signature> functions, int fewestAlike) {
    int alike = 0;
    int odd = 0;
    for (Occurrence other : semantics.catalog().find(Relation.CALLED, Paths.text(name))) {
      Node call = Paths.nextLink(Paths.expressionOf(other.token()));
      int count = call == null ? 0 : new Link.Call(call).arguments().size();
      if (functions.stream().noneMatch(function -> function.accepts(count))) {
        odd++;
      } else if (receiverOf(other.token()).equals(receiverOf(name))) {
        alike++;
      }
    }
    return odd == 1 && alike >= fewestAlike;
  }

  private static String receiverOf(Node name) {
    Node receiver = Paths.receiverOf(name);
    return receiver == null ? "" : "." + Paths.key(receiver);
  }
}
