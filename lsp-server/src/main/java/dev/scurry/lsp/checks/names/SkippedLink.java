package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.slots.SlotLookup;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Link;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code ::Const.ItemType} where the project writes {@code ::Const.Items.ItemType} everywhere else.
 */
public final class SkippedLink implements Check {
  @Override
  public void run(Findings findings) {
    for (Node access : findings.nodes(Kind.MEMBER_ACCESS)) {
      Node name = access.child(Kind.IDENTIFIER);
      if (name != null
          && startsAtANamespace(findings, access)
          && !NameTokens.declares(name)
          && !Uses.isTried(name)) {
        check(findings, name);
      }
    }
  }

  /** Only a path of names from a global or {@code this} leads to one value wherever it stands. */
  private static boolean startsAtANamespace(Findings findings, Node access) {
    Node root = Namespaces.rootOf(findings.document(), access);
    return root == null
        ? Objects.requireNonNull(access.previousSibling()).is(Kind.THIS)
        : root.is(Kind.ROOT_ACCESS) || Character.isUpperCase(root.text().charAt(0));
  }

  private static void check(Findings findings, Node name) {
    Semantics semantics = findings.semantics();
    String text = name.text();
    String receiver = Receivers.keyOf(name);
    Map<String, Integer> used = Receivers.membersOf(findings, receiver);
    int here = used.getOrDefault(text, 0);
    if (here > Clusters.MOST_SLIPS
        || semantics.catalog().has(Relation.TESTED, text)
        || semantics.isDeclared(findings.document(), name)
        || findings.hasReported(name)) {
      return;
    }
    Stream<String> usual =
        receiver.equals(Kind.THIS.spelling())
            ? ownTablesWith(findings, name)
            : used.keySet().stream()
                .filter(link -> used.getOrDefault(link, 0) >= Receivers.ESTABLISHED)
                .filter(
                    link ->
                        Receivers.membersOf(findings, link).getOrDefault(text, 0)
                            >= Receivers.ESTABLISHED * here)
                .filter(link -> isUsedThrough(findings, receiver, link, text));
    Stream.of(usual, soleHomeOf(findings, receiver, text).stream(), innerTablesWith(findings, name))
        .flatMap(links -> links)
        .sorted()
        .findFirst()
        .ifPresent(
            link ->
                findings.report(
                    Code.MISSPELT_MEMBER,
                    name,
                    "'%s' is not known to have a member '%s'%s"
                        .formatted(receiver, text, Spelling.suggestion(link + "." + text)),
                    Spelling.fix(name, link + "." + text)));
  }

  /** The namespace's own table that declares the member, if no other has one of that name. */
  private static Stream<String> innerTablesWith(Findings findings, Node name) {
    Semantics semantics = findings.semantics();
    List<Occurrence> members = semantics.catalog().find(Relation.MEMBER, name.text());
    if (members.size() != 1
        || SlotLookup.fallsBackToRoot(name)
        || semantics.absenceOf(findings.document(), name) == Absence.DOUBTFUL) {
      return Stream.empty();
    }
    Type owner = semantics.ownerOf(findings.document(), name);
    return semantics
        .containersOf(new Declaration(members.get(0).document(), members.get(0).token()))
        .stream()
        .filter(
            table ->
                !Collections.disjoint(
                    semantics.containersOf(table), semantics.declarationsOf(owner)))
        .map(Declaration::name);
  }

  /** The tables beside the method, such as {@code m}, that hold all this project's such members. */
  private static Stream<String> ownTablesWith(Findings findings, Node name) {
    Catalog catalog = findings.semantics().catalog();
    List<Occurrence> members = catalog.find(Relation.MEMBER, name.text());
    if (members.size() != 1 || new KnownSlots(findings.project()).isCreated(name.text())) {
      return Stream.empty();
    }
    Declaration member = new Declaration(members.get(0).document(), members.get(0).token());
    Node table = member.literal();
    Node method = NamePaths.enclosingFunction(name);
    Node holder = table == null ? null : table.parent();
    boolean isBeside =
        holder != null && holder.is(Kind.SLOT) && Objects.equals(holder.parent(), method.parent());
    return isBeside && !findings.document().text().contains("_get")
        ? Stream.of(member.containerName())
        : Stream.empty();
  }

  /** The receiver's member that gains such a slot in this file, if nothing else has one. */
  private static Optional<String> soleHomeOf(Findings findings, String receiver, String member) {
    Catalog catalog = findings.semantics().catalog();
    List<Occurrence> added = catalog.find(Relation.ADDED, member);
    if (added.size() != 1
        || added.get(0).document() != findings.document()
        || catalog.has(Relation.MEMBER, member)
        || catalog.has(Relation.GLOBAL, member)
        || !catalog.find(findings.document(), Relation.MEMBER, "_get").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(added.get(0).detail())
        .filter(link -> !link.equals(receiver) && isUsedThrough(findings, receiver, link, member));
  }

  private static boolean isUsedThrough(
      Findings findings, String receiver, String link, String member) {
    return findings.semantics().catalog().find(Relation.USED, link).stream()
        .filter(use -> use.detail().equals(member))
        .map(use -> NamePaths.receiverOf(use.token()))
        .anyMatch(
            access ->
                access != null
                    && access.is(Kind.MEMBER_ACCESS)
                    && NamePaths.key(new Link.Access(access).receiver()).equals(receiver));
  }
}
