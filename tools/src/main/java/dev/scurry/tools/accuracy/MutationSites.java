package dev.scurry.tools.accuracy;

import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The places in a project where a change is surely a fault. They are found by name alone, so that
 * what inference understands has no say in what is measured.
 */
final class MutationSites {
  /** What is changed. */
  enum Target {
    /** The name in {@code x.name}, if the project declares such a member. */
    MEMBER,
    /** A bare or {@code ::} name that the project declares on the root table or {@code this}. */
    GLOBAL,
    LOCAL,
    /** A call that has no argument to spare for any of the project's functions of that name. */
    CALL
  }

  record Site(Document document, Node node) {}

  private final Map<Target, List<Site>> sites = new EnumMap<>(Target.class);
  private final Set<String> slots = new HashSet<>();
  private final Set<String> globals = new HashSet<>();
  private final Map<String, Integer> fewestArguments = new HashMap<>();

  MutationSites(Selection selection) {
    Catalog catalog = new Catalog(selection.project());
    List<Document> scripts =
        selection.documents().stream().filter(document -> !document.isDeclaration()).toList();
    for (Document script : scripts) {
      globals.addAll(catalog.keys(script, Relation.GLOBAL));
      slots.addAll(catalog.keys(script, Relation.MEMBER));
      slots.addAll(catalog.keys(script, Relation.ADDED));
      walk(script.tree().root(), this::noteFunction);
    }
    slots.addAll(globals);
    for (Document script : scripts) {
      if (script.tree().errors().isEmpty()) {
        walk(script.tree().root(), node -> noteSite(script, node));
      }
    }
  }

  List<Site> of(Target target) {
    return sites.getOrDefault(target, List.of());
  }

  private void noteFunction(Node node) {
    Node name = node.kind().isFunction() ? Holders.holder(node) : null;
    if (name != null) {
      long required =
          new Function(node)
              .parameters().stream().filter(each -> each.defaultValue() == null).count();
      fewestArguments.merge(NamePaths.text(name), (int) required, Math::min);
    }
  }

  private void noteSite(Document script, Node node) {
    Target target = targetOf(script, node);
    if (target != null) {
      sites.computeIfAbsent(target, unused -> new ArrayList<>()).add(new Site(script, node));
    }
  }

  private @Nullable Target targetOf(Document script, Node node) {
    if (node.is(Kind.CALL)) {
      int count = new Link.Call(node).arguments().size();
      return count > 0 && count == fewestArguments.getOrDefault(CallSites.calleeName(node), 0)
          ? Target.CALL
          : null;
    }
    if (node.is(Kind.NAME) && script.bindings().variable(node) != null) {
      return Target.LOCAL;
    }
    if (node.is(Kind.NAME) || (node.is(Kind.IDENTIFIER) && node.hasParent(Kind.ROOT_ACCESS))) {
      return globals.contains(node.text()) && !NameTokens.declares(node) ? Target.GLOBAL : null;
    }
    boolean isMember = node.is(Kind.IDENTIFIER) && node.hasParent(Kind.MEMBER_ACCESS);
    return isMember && slots.contains(node.text()) && !NameTokens.declares(node)
        ? Target.MEMBER
        : null;
  }

  private static void walk(Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      walk(child, visitor);
    }
  }
}
